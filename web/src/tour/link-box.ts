// A link to the tour with a button that copies it: an element with a textarea, a button, a status and a caveat.
import { isLocal, pageUrl } from "../shell/address.ts";
import { copyField } from "../shell/clipboard.ts";
import { find, setText } from "../shell/dom.ts";

export function offerLink(box: HTMLElement, fragment: string): void {
  const [field, status] = [find<HTMLTextAreaElement>("textarea", box), find("[role=status]", box)];
  field.value = pageUrl("tour", fragment);
  setText(status, "");
  find(".caveat", box).hidden = !isLocal();
  find("button", box).onclick = async () => setText(status, await copyField(field));
}
