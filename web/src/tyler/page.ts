// Keeps the controls in step with the study asked for, and solves it.

import type { SettingsReading, TylerMovedRow } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { Cancelled } from "../core/worker.ts";
import { withSettings } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, find, findAll } from "../shell/dom.ts";
import type { Exports, Figure, FigureState } from "../shell/figure.ts";
import { clearError, messageOf, showError, showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { changed } from "../shell/shell.ts";
import { Controls } from "./controls.ts";
import { Engine } from "./engine.ts";
import { filesOf, originOf } from "./exports.ts";
import { fitting } from "./fitting.ts";
import { clearRemarks, remark, revealError } from "./messages.ts";
import { OfferList, undoOffers } from "./offers.ts";
import { type Entry, OwnTables } from "./own-tables.ts";
import { TablePreview } from "./preview.ts";
import { onOwnData, ownSource, publicSource, type Source } from "./sources.ts";
import {
  consequences,
  differ,
  estimateKeys,
  nameOf,
  only,
  type Study,
  sourceKeys,
  typedCenter,
  withoutTable,
  withPageSettings,
} from "./study.ts";
import { Viewer } from "./viewer.ts";
import { ignoredChoices } from "./workbook.ts";

export class TylerPage implements Figure {
  private readonly engine = new Engine();
  private readonly controls = new Controls({
    change: (changes) => this.change(changes),
    changePlot: (changes) => this.changePlot(changes),
    chooseOwn: () => this.reopen(this.ownTables.selected()),
    typeCenter: () => this.change(typedCenter(this.asked)),
  });
  private readonly preview = new TablePreview((changes) => this.change(changes));
  private readonly taken = new OfferList(find("#taken"), (changes) => this.change(changes));
  private readonly offers = new OfferList(find("#view-offers"), (changes) => {
    if (this.asked.source !== this.shown?.source) this.goBack(); // the offer is about the table on screen
    this.change(changes);
  });
  private readonly ownTables: OwnTables;
  private readonly viewer: Viewer;

  /** The controls above the figures show this one. It differs from `shown` while it is running or has failed. */
  private asked: Study;
  private solving = false;

  constructor(private readonly core: Core) {
    const choices = this.read("");
    this.asked = { source: publicSource(core, choices.settings), choices };
    this.ownTables = new OwnTables(core, ({ name }) =>
      remark(`This browser would not store ${name}, so you will have to open it again if you leave this page.`),
    );
    this.viewer = new Viewer(core, this.engine, ({ source, view, choices }) => {
      if (view) this.controls.showPlot(view, choices.settings);
      this.offers.show(view?.offers ?? []);
      this.ownTables.keep(source, choices.fragment, view?.moves ?? [], this.state().fragment);
    });
    find("#cancel").onclick = () => (this.solving ? this.goBack() : this.engine.cancel());
    find("#close-table").onclick = () => this.closeTable();
    onOwnData((name, content) => {
      const source = ownSource(core, name, async () => content);
      this.begin(source, this.afresh({ data: "" }));
      if (!isEmbedded()) this.preview.open();
    });
  }

  open(fragment: string): void {
    const choices = this.read(fragment);
    const left = this.ownTables.resume(choices.fragment);
    const { source, choices: before } = this.asked;
    if (left) this.begin(left.source, this.read(left.fragment), left.moves);
    else if (source.own || differ(sourceKeys, choices, before))
      this.begin(publicSource(this.core, choices.settings), choices);
    else this.revise(choices);
  }

  change(changes: Changes): void {
    const { asked } = this;
    const { fragment } = asked.choices;
    const namesOther =
      sourceKeys.some((key) => key in changes) &&
      (asked.source.own || differ(sourceKeys, this.read(fragment, { csv: "", ...changes }), asked.choices));
    if (namesOther) {
      const choices = this.afresh(changes);
      this.begin(publicSource(this.core, choices.settings), choices);
      return;
    }
    const follow = consequences(asked, this.read(fragment, changes));
    this.revise(this.read(fragment, { ...follow.changes, ...changes }));
    if (follow.note) remark(follow.note);
  }

  state(): FigureState {
    const { choices } = this.asked;
    if (this.holdsOwnData())
      return { ...this.read(withoutTable(choices.fragment)), values: this.asked.source.own ? {} : undefined };
    return { ...choices, values: this.asked === this.shown ? this.viewer.values : undefined };
  }

  svg(changes: Changes): string {
    const { panels, theme } = this.read(this.asked.choices.fragment, changes).settings;
    return this.viewer.results.picture(panels as string[], { dark: theme === "dark" });
  }

  exports(): Exports {
    const study = this.shown ?? this.asked;
    const shownPanels = this.asked.choices.settings.panels as string[];
    return {
      isFinished: !this.solving,
      panels: findAll("#results [data-panel]:not([hidden])"),
      picture: (panel) => ({
        ...originOf(study, panel || "figures"),
        draw: (print) => this.viewer.results.picture(panel ? [panel] : shownPanels, print),
      }),
      files: filesOf(study, this.engine),
    };
  }

  sharingCaveat(): string {
    if (this.holdsOwnData()) {
      return "Your data is never put in a link, so this one opens a sample. To share a table, host it beside the site and add csv=its/path.csv to the link.";
    }
    return this.shown?.view?.moves.length
      ? "A link shows the points where the data has them, not where you moved them."
      : "";
  }

  preferredHeight(): number | undefined {
    return this.shown ? fitting.naturalHeight() : undefined;
  }

  standsAlone(): boolean {
    return this.holdsOwnData();
  }

  holdsOwnData(): boolean {
    return Boolean(this.asked.source.own || this.shown?.source.own);
  }

  private get shown(): Study | undefined {
    return this.viewer.shown;
  }

  private read(fragment: string, changes: Changes = {}): SettingsReading {
    return this.core.call("tyler.settings", { fragment, changes });
  }

  /** The choices to start another table with. */
  private afresh(changes: Changes): SettingsReading {
    return this.read(withSettings(withoutTable(this.asked.choices.fragment), { csv: "" }), changes);
  }

  private reopen(entry: Entry | undefined): void {
    if (!entry) return;
    if (entry.source === this.shown?.source) this.goBack();
    else
      this.begin(entry.source, this.read(withPageSettings(entry.fragment, this.asked.choices.fragment)), entry.moves);
  }

  private closeTable(): void {
    const entry = this.ownTables.entryOf(this.asked.source);
    if (!entry) return;
    if (entry.source === this.shown?.source) this.viewer.clear();
    this.ownTables.remove(entry);
    this.change({ data: "" });
    find("[name=data]").focus();
  }

  /** Does as little as new choices for the same table need. */
  private revise(choices: SettingsReading): void {
    const { asked, shown } = this;
    const isUntried = !shown && !this.solving;
    if (isUntried || differ(estimateKeys, choices, asked.choices)) {
      this.begin(asked.source, choices);
      return;
    }
    asked.choices = choices;
    if (shown && shown !== asked) shown.choices = this.read(withPageSettings(shown.choices.fragment, choices.fragment));
    showProblems(choices.problems);
    this.refresh();
  }

  private changePlot(changes: Changes): void {
    const { asked, shown } = this;
    if (!shown) return;
    shown.choices = this.read(shown.choices.fragment, changes);
    if (asked !== shown && asked.source === shown.source) {
      const lasting = only(changes, (key) => key === "axes" || key === "zoom");
      asked.choices = this.read(asked.choices.fragment, lasting);
    }
    this.refresh();
  }

  /** `moves` are the points that the reader had moved, if this table was open before. */
  private begin(source: Source, choices: SettingsReading, moves: TylerMovedRow[] = []): void {
    const { asked } = this;
    const study: Study = { source, choices };
    if (source !== asked.source) this.preview.show(study);
    this.asked = study;
    showProblems(choices.problems);
    clearError();
    clearRemarks();
    this.setSolving(true);
    void this.solve(study, moves);
    this.refresh();
  }

  private async solve(study: Study, moves: TylerMovedRow[]): Promise<void> {
    const { source, choices } = study;
    try {
      study.view = await this.engine.solve(`Estimating: ${source.name}`, study, (report) => {
        study.preview = report.preview ?? study.preview;
        if (report.preview) this.preview.show(study);
        this.engine.showProgress(report.text ?? "starting the iteration");
      });
      if (moves.length > 0)
        study.view = (await this.engine.ask("tyler.restore", { fragment: choices.fragment, moves })).result;
      if (this.asked !== study) return; // the reader has moved on meanwhile
      if (this.shown?.view?.moves.length && this.shown.source === source)
        remark("This is a new estimate, so the points that you moved are back where the data has them.");
      this.viewer.enter(study, choices);
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.showFailure(study, error);
    }
    const ignored = ignoredChoices(study);
    if (ignored) remark(ignored);
    this.preview.show(study);
    this.setSolving(false);
    this.refresh();
  }

  private setSolving(solving: boolean): void {
    this.solving = solving;
    this.viewer.race.allow(!solving);
    find("#results").ariaBusy = String(solving);
  }

  /** The failed study keeps the controls, so that the reader can mend it. The figures stay as they were. */
  private showFailure(study: Study, error: unknown): void {
    const { source, preview } = study;
    const message = `${nameOf(study)}: ${messageOf(error).replace(/\.$/, "")}.`;
    const back = create("button", { type: "button" }, "Go back to it");
    back.onclick = () => {
      find("#main").focus({ preventScroll: true });
      this.goBack();
    };
    if (this.shown) showError(`${message} The figures still show the last result, for ${nameOf(this.shown)}.`, back);
    else showError(message);
    if (preview) this.preview.open();
    if (source.own || !isEmbedded() || document.hasFocus()) revealError(); // a guest does not scroll its host unasked
  }

  /** Abandons the study asked for, and returns the controls to the one on screen. */
  private goBack(): void {
    const { shown } = this;
    if (this.solving) this.engine.cancel();
    this.setSolving(false);
    clearError();
    clearRemarks();
    if (!shown) {
      showError("Cancelled. Choose other data, or change a setting, to start again.");
      return;
    }
    shown.choices = this.read(withPageSettings(shown.choices.fragment, this.asked.choices.fragment));
    this.asked = shown;
    this.preview.show(shown);
    this.refresh();
  }

  /** Brings the page in line with everything that needs no new estimate. */
  private refresh(): void {
    const { asked, shown } = this;
    if (shown) {
      this.viewer.refresh();
      if (!this.solving && String(asked.choices.settings.panels).includes("race")) this.viewer.race.start();
    }
    this.taken.show(undoOffers(asked));
    this.controls.showChoices(asked, this.ownTables.entryOf(asked.source)?.option);
    changed();
  }
}
