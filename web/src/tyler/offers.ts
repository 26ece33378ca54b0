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

/** An offer to undo each choice that has no control of its own, unless the preview makes that offer already. */
export function undoOffers({ choices: { settings }, preview }: Study): TylerOffer[] {
  const isOffered = (key: string, item: string) =>
    preview?.offers.some(
      ({ changes }) => Object.keys(changes).join() === key && !changes[key]?.split(",").includes(item),
    );
  const listed = (key: string) => [settings[key] ?? []].flat().map(String);
  const undo = (note: string, key: string, rest: string[] = []) => ({
    note,
    label: "Undo",
    changes: { [key]: rest.join() },
  });
  const undoEach = (key: string, note: (item: string) => string) =>
    listed(key)
      .filter((item) => !isOffered(key, item))
      .map((item) =>
        undo(
          note(item),
          key,
          listed(key).filter((other) => other !== item),
        ),
      );

  const column = (number: string) => preview?.columns[Number(number) - 1]?.name ?? number;
  const kept = listed("keep").filter((line) => !isOffered("keep", line));
  const lines = kept.length === 1 ? `Line ${kept[0]} is` : `${kept.length} lines, from line ${kept[0]}, are`;
  return [
    ...undoEach("table", (number) => `You chose table ${number} of the file.`),
    ...undoEach("missing", (code) => `${code.replace("-", "−")} counts as a missing value.`),
    ...(kept.length > 0 ? [undo(`${lines} kept as data.`, "keep")] : []),
    ...undoEach("log", (number) => `Column “${column(number)}” is replaced by its logarithm.`),
  ];
}
