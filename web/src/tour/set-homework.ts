// The lecturer's dialog, web/partials/homework-dialog.html.
import { pageUrl } from "../shell/address.ts";
import { create, find, findAll } from "../shell/dom.ts";
import { challengeNames, titleOf } from "./lesson.ts";
import { offerLink } from "./link-box.ts";

export function connectSetHomework(): void {
  const dialog = find<HTMLDialogElement>("#homework-dialog");
  const choices = find("fieldset", dialog);
  const open = find<HTMLAnchorElement>("#open-homework");
  const choice = (name: string) =>
    create("label", { class: "field" }, create("input", { type: "checkbox", value: name, checked: "" }), titleOf(name));
  choices.append(...challengeNames.map(choice));

  const showLink = () => {
    const ticked = findAll<HTMLInputElement>(":checked", choices).map((box) => box.value);
    const fragment = `homework=${ticked.join()}`;
    find("#homework-link").hidden = ticked.length === 0;
    find("#nothing-ticked").hidden = ticked.length > 0;
    offerLink(find("#homework-link"), fragment);
    open.href = pageUrl("tour", fragment);
  };
  choices.onchange = showLink;
  open.onclick = () => dialog.close();
  const opener = find<HTMLButtonElement>("#set-homework");
  opener.disabled = false;
  opener.onclick = () => {
    showLink();
    dialog.showModal();
  };
}
