// Notes with a remedy in one click, and the remedies taken, each with a way back.

import type { TylerOffer } from "../core/calls.ts";
import { create, find } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";
import type { Study } from "./study.ts";

export class OfferList {
  private content = "";

  constructor(
    private readonly list: HTMLElement,
    private readonly take: (changes: Changes) => void,
  ) {}

  show(offers: TylerOffer[] | null | undefined): void {
    const content = JSON.stringify(offers ?? []);
    if (content === this.content) return; // so that a button keeps the focus
    this.content = content;
    if (this.list.contains(document.activeElement)) find("#main").focus({ preventScroll: true });
    this.list.replaceChildren(...(offers ?? []).map((offer, i) => this.item(offer, `${this.list.id}-${i}`)));
  }

  private item({ note, label, changes }: TylerOffer, id: string): HTMLElement {
    const button = create("button", { type: "button", "aria-describedby": id }, label);
    button.onclick = () => this.take(changes);
    return create("li", {}, create("span", { id }, note), " ", button);
  }
}

/** An offer to undo each choice that has no control of its own. */
export function undoOffers({ choices: { settings }, preview }: Study): TylerOffer[] {
  const column = (number: string) => preview?.columns[Number(number) - 1]?.name ?? `column ${number}`;
  const notes: Record<string, (item: string) => string> = {
    table: (number) => `You chose table ${number} of the file.`,
    missing: (code) => `${code} counts as a missing value.`,
    keep: (rows) => `You kept ${rows}.`,
    log: (number) => `The logarithm stands in for ${column(number)}.`,
  };
  return Object.entries(notes).flatMap(([key, note]) => {
    const items = [settings[key] ?? []].flat().map(String);
    return items.map((item) => ({
      note: note(item),
      label: "Undo",
      changes: { [key]: items.filter((other) => other !== item).join() },
    }));
  });
}
