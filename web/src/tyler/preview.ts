// How the table was read: its first rows, and a tick box for each column.

import type { TylerPreview, TylerView } from "../core/calls.ts";
import { create, find, findAll, whenChanged } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";

export class TablePreview {
  private readonly table = find<HTMLTableElement>("#preview");
  private rounds = 0;
  private wasSolving = false;

  constructor(change: (changes: Changes) => void) {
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
  show({ preview, shown, solving }: TylerView): void {
    if (this.wasSolving && !solving) this.rounds++; // a tick may have been cancelled
    this.wasSolving = solving;
    if (!preview) return;
    for (const select of findAll<HTMLSelectElement>("#reading select"))
      select.ariaInvalid = String(select.name === preview.unclear);
    find("#first-rows").hidden = preview.columns.length === 0;
    const focused = this.boxes().find((box) => box === document.activeElement)?.value;
    if (!whenChanged(this.table, [preview, this.rounds], () => rowsOf(preview, shown?.sheet ? "Sheet row" : "Line")))
      return;
    const again = this.boxes().find((box) => box.value === focused);
    this.setTabStop(again ?? this.boxes()[0]);
    again?.focus({ preventScroll: true });
  }

  open(): void {
    find<HTMLDetailsElement>("#reading details").open = true;
  }

  private boxes(): HTMLInputElement[] {
    return findAll<HTMLInputElement>("input:enabled", this.table);
  }

  private setTabStop(stop: unknown): void {
    for (const box of this.boxes()) box.tabIndex = box === stop ? 0 : -1;
  }
}

function rowsOf({ columns, rows }: TylerPreview, place: string): HTMLElement[] {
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
      ...cells.map((cell, j) => create("td", leftOut || !columns[j]?.chosen ? { class: "left-out" } : {}, cell)),
    ),
  );
  const head = create("tr", {}, create("th", { scope: "col" }, place), ...headings);
  return [create("thead", {}, head), create("tbody", {}, ...body)];
}
