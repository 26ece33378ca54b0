// A link to the tour with a button that copies it: an element with a textarea, a button, a status and a caveat.
import { pageUrl } from "../shell/address.ts";
import { find, setText } from "../shell/dom.ts";

export function offerLink(box: HTMLElement, fragment: string): void {
  const [field, status] = [find<HTMLTextAreaElement>("textarea", box), find("[role=status]", box)];
  field.value = pageUrl("tour", fragment);
  setText(status, "");
  const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  find(".caveat", box).hidden = !isLocal;
  find("button", box).onclick = async () => {
    field.select();
    // The clipboard needs HTTPS and permission. The old command often works without.
    const copied = await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    );
    setText(status, copied || document.execCommand("copy") ? "Copied." : "Selected: copy it with the keyboard.");
  };
}
