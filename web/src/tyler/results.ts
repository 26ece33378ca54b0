// The figures, readouts and tables of an estimate.

import type { TylerLane, TylerStandings, TylerView } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { pageUrl } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { debounce, fillTable, find, findAll, setText } from "../shell/dom.ts";
import { Drawing } from "../shell/drawing.ts";
import type { Print } from "../shell/figure.ts";
import { fillList } from "./preview.ts";
import { type Position, Scatter } from "./scatter.ts";
import type { Source } from "./sources.ts";

export class Results {
  private readonly scatter: Scatter;
  private readonly race: Drawing;
  private readonly shape: Drawing;
  private view: TylerView | undefined;
  private source = { name: "", credit: "" };
  private step = -1;
  private standings: TylerStandings | undefined;
  private lanes: TylerLane[] = [];
  /** Waits for a pause, so that a drag is announced once. */
  private readonly announce = debounce(900, () => {
    const { size = "", scatter = "" } = this.view?.texts ?? {};
    setText(find("#announcement"), `${size}. ${scatter}`);
  });

  constructor(
    private readonly core: Core,
    onMove: (index: number, to: Position) => void,
  ) {
    this.scatter = new Scatter(core, find("#scatter"), onMove);
    this.race = new Drawing(find("#race"));
    this.shape = new Drawing(find("#shape"));
    for (const details of findAll(".numbers")) details.addEventListener("toggle", () => this.fillOpenTables());
  }

  /** Names the data that the next view is of. */
  showSource({ name, about, own }: Source): void {
    find("#results").hidden = false;
    find("#results").toggleAttribute("data-own", own);
    setText(find("#source"), name);
    setText(find("#about"), about);
    this.source = { name, credit: own ? "" : about };
    this.scatter.reset();
  }

  showView(view: TylerView, step: number): void {
    const isNew = view !== this.view;
    if (!isNew && step === this.step) return;
    const hasNewBound = view.values.bound !== this.view?.values.bound;
    [this.view, this.step] = [view, step];
    if (hasNewBound) this.showRace(this.standings);
    if (isNew) {
      for (const element of findAll("[data-text]")) setText(element, view.texts[element.dataset.text ?? ""] ?? "");
      fillList(find("#cautions"), view.cautions);
      find(".figures").ariaBusy = String(view.spectrumPending);
      this.linkToExplorer(view);
      this.shape.show(
        view.texts.shape ?? "",
        (width, height) => this.core.call("tyler.draw", { panel: "shape", heat: view.heat, width, height }).svg,
      );
      this.listFlagged(view);
      this.fillOpenTables();
      if (!isEmbedded() || document.hasFocus()) this.announce(); // a guest speaks when spoken to
    }
    this.scatter.show(view, step);
  }

  showRace(standings: TylerStandings | undefined): void {
    this.standings = standings;
    this.lanes = standings?.lanes ?? [];
    const content = { panel: "race", lanes: this.lanes, bound: this.view?.values.bound };
    this.race.show(
      standings?.description ?? "No race yet.",
      (width, height) => this.core.call("tyler.draw", { ...content, width, height }).svg,
    );
    const table = find<HTMLTableElement>("#standings");
    table.hidden = !standings;
    if (standings) fillTable(table, standings.table.columns, standings.table.rows);
  }

  /** A file of some panels. */
  picture(panels: string[], print: Print): string {
    const { view, step, lanes } = this;
    const content = { plot: view?.plot, heat: view?.heat, bound: view?.values.bound, step, lanes };
    const caption = view && { ...view.caption, ...this.source };
    return this.core.call("tyler.svg", { ...content, caption, panels, ...print });
  }

  private linkToExplorer(view: TylerView): void {
    const link = find<HTMLAnchorElement>("#explore");
    link.style.visibility = view.explorer ? "" : "hidden"; // it keeps its room, so that the figures hold still
    link.href = pageUrl("index", view.explorer);
    link.target = "_blank"; // coming back would mean estimating again
  }

  private listFlagged({ tables: { distances }, values: { flagged, n } }: TylerView): void {
    // The farthest rows come first, and the last column only says whether each is flagged.
    const rows = distances?.rows.slice(0, flagged).map((row) => row.slice(0, -1)) ?? [];
    const extent = rows.length < flagged ? `. These are the ${rows.length} farthest; the export has them all` : "";
    setText(find("#flagged-count"), `${flagged || "none"} of ${n}${extent}`);
    find("#flagged .scroll").hidden = rows.length === 0;
    fillTable(find("#flagged table"), distances?.columns.slice(0, -1) ?? [], rows);
  }

  private fillOpenTables(): void {
    for (const element of findAll<HTMLTableElement>("details[open] [data-table]")) {
      const table = this.view?.tables[element.dataset.table ?? ""];
      if (!table) continue;
      setText(element.createCaption(), table.caption);
      fillTable(element, table.columns, table.rows);
    }
  }
}
