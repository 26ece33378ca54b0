// How the table was read: its first rows, a tick box for each column, and what was left out.

import type { TylerPreview, WorkbookSheet } from "../core/calls.ts";
import { create, find, findAll, setText } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";
import { OfferList } from "./offers.ts";
import type { Study } from "./study.ts";

export function fillList(list: Element, items: string[]): void {
  if (list.textContent !== items.join("")) list.replaceChildren(...items.map((item) => create("li", {}, item)));
}

/** A workbook has a choice of sheets, and none of how its text is written. */
function showSheet(sheet: WorkbookSheet | undefined): void {
  find("#sheets").hidden = !sheet;
  for (const field of findAll("[data-text-only]")) field.hidden = Boolean(sheet);
  const select = find<HTMLSelectElement>("[name=sheet]");
  select.replaceChildren(...(sheet?.sheets ?? []).map((name) => create("option", { value: name }, name)));
  select.value = sheet?.name ?? "";
}

export class TablePreview {
  private readonly table = find<HTMLTableElement>("#preview");
  private readonly offers: OfferList;

  constructor(change: (changes: Changes) => void) {
    this.offers = new OfferList(find("#table-offers"), change);
    this.table.onchange = ({ target }) => {
      const ticked = this.boxes().filter((box) => box.checked);
      if (ticked.length > 0) change({ columns: ticked.map((box) => box.value).join() });
      else (target as HTMLInputElement).checked = true; // no list would mean every column
    };
    // The boxes share one tab stop, since there may be hundreds.
    this.table.onkeydown = (event) => {
      const boxes = this.boxes();
      const at = boxes.indexOf(event.target as HTMLInputElement);
      const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: boxes.length - 1 }[event.key];
      if (to === undefined || at < 0) return;
      event.preventDefault();
      boxes[to]?.focus();
    };
    this.table.addEventListener("focusin", ({ target }) => this.setTabStop(target));
  }

  /** A model has no preview. */
  show({ preview, sheet }: Study): void {
    showSheet(sheet);
    find("#reading").hidden = !preview;
    if (!preview) return;
    setText(find("#read-summary"), preview.summary);
    fillList(find("#account"), [...(sheet?.notes ?? []), ...preview.notes]);
    this.offers.show(preview.offers);
    this.listEncodings(preview.encodings);
    for (const select of findAll<HTMLSelectElement>("#reading select")) {
      const found = select.value === "auto" && Reflect.get(preview.format, select.name);
      if (select.name !== "encoding") setText(find("option", select), found ? `detect (${found})` : "detect");
      select.ariaInvalid = String(select.name === preview.unclear);
    }
    this.fill(preview, sheet ? "Sheet row" : "Line");
  }

  open(): void {
    find<HTMLDetailsElement>("#reading details").open = true;
  }

  private listEncodings(words: string[]): void {
    const select = find<HTMLSelectElement>("[name=encoding]");
    if (select.length === 1)
      select.append(...words.filter((word) => word !== "auto").map((word) => create("option", { value: word }, word)));
  }

  private boxes(): HTMLInputElement[] {
    return findAll<HTMLInputElement>("input:enabled", this.table);
  }

  private setTabStop(stop: unknown): void {
    for (const box of this.boxes()) box.tabIndex = box === stop ? 0 : -1;
  }

  private fill({ columns, rows }: TylerPreview, place: string): void {
    const { table } = this;
    const focused = this.boxes().find((box) => box === document.activeElement)?.value;
    const headings = columns.map(({ name, kind, usable, chosen, reason }, j) => {
      const box = create("input", { type: "checkbox", value: String(j + 1) });
      box.checked = chosen;
      box.disabled = !usable;
      return create("th", { scope: "col" }, create("label", {}, box, name), create("small", {}, reason || kind));
    });
    const body = rows.map(({ cells: [number, ...cells], leftOut, reason }) =>
      create(
        "tr",
        {},
        create("th", { scope: "row" }, `${number}`, ...(leftOut ? [create("small", {}, reason || "left out")] : [])),
        ...cells.map((cell, j) => create("td", leftOut || !columns[j]?.chosen ? { class: "unused" } : {}, cell)),
      ),
    );
    const head = create("tr", {}, create("th", { scope: "col" }, place), ...headings);
    table.replaceChildren(create("thead", {}, head), create("tbody", {}, ...body));
    find("#first-rows").hidden = columns.length === 0;
    const again = this.boxes().find((box) => box.value === focused);
    this.setTabStop(again ?? this.boxes()[0]);
    again?.focus({ preventScroll: true });
  }
}
