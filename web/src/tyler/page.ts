// Keeps the settings, the data and the result in step.

import type { SettingsReading, TylerPreview, TylerView } from "../core/calls.ts";
import type { Core, In } from "../core/core.ts";
import { Cancelled } from "../core/worker.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, find } from "../shell/dom.ts";
import { clearError, messageOf, showError, showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { changed, type Figure, type FigureState } from "../shell/shell.ts";
import { Controls } from "./controls.ts";
import { Engine, latestOnly } from "./engine.ts";
import { enableExports } from "./exports.ts";
import { TablePreview } from "./preview.ts";
import { Race } from "./race.ts";
import { Results } from "./results.ts";
import { onOwnData, ownSource, publicSource, type Source } from "./sources.ts";

// The settings, by what a change to them calls for.
const sourceKeys = ["data", "csv"];
const tableKeys = ["separator", "decimal", "header", "columns", "center"];
const estimateKeys = [...sourceKeys, ...tableKeys, "n", "p", "seed"];
const viewKeys = ["flag", "axes", "x", "y", "zoom"];

/** Restores the settings that suit only one table. */
const afresh: Changes = Object.fromEntries([...tableKeys, "csv", "x", "y", "k", "zoom"].map((key) => [key, ""]));

const differ = (keys: string[], a: SettingsReading, b: SettingsReading) =>
  keys.some((key) => String(a.settings[key]) !== String(b.settings[key]));

export class TylerPage implements Figure {
  private readonly engine = new Engine();
  private readonly controls = new Controls((changes) => this.change(changes));
  private readonly preview = new TablePreview((columns) => this.change({ columns: columns.join(), x: "", y: "" }));
  private readonly results: Results;
  private readonly race: Race;
  private readonly nextView = latestOnly();

  /** What has been asked for. */
  private current: SettingsReading;
  private source: Source | undefined;
  private solving = false;
  /** What is on screen: the last request that succeeded. */
  private shown:
    | { read: SettingsReading; source: Source; preview: TylerPreview | undefined; view: TylerView }
    | undefined;

  constructor(private readonly core: Core) {
    this.current = this.read({}, "");
    const nextMove = latestOnly();
    this.results = new Results(core, (index, to) =>
      nextMove(() => this.updateView("tyler.move", { fragment: this.current.fragment, index, to })),
    );
    this.race = new Race(this.engine, this.results);
    find("#unmove").onclick = () => nextMove(() => this.updateView("tyler.unmove", this.current.fragment));
    find("#cancel").onclick = () => (this.solving ? this.goBack() : this.engine.cancel());
    onOwnData((name, content) => {
      this.request(this.read({ ...afresh, data: "" }), ownSource(core, name, content));
      if (!isEmbedded()) this.preview.open();
    });
    enableExports({
      file: async (kind) => (await this.engine.ask("tyler.export", { fragment: this.current.fragment, kind })).bytes,
      picture: (panel, dark) => this.results.svg(panel ? [panel] : (this.current.settings.panels as string[]), dark),
    });
  }

  open(fragment: string): void {
    const read = this.read({}, fragment);
    this.request(read, this.source?.own || differ(sourceKeys, read, this.current) ? undefined : this.source);
  }

  change(changes: Changes): void {
    const namesSource = sourceKeys.some((key) => key in changes);
    const isOther =
      namesSource && (this.source?.own || differ(sourceKeys, this.read({ csv: "", ...changes }), this.current));
    if (isOther) this.request(this.read({ ...afresh, ...changes }), undefined);
    else this.request(this.read(changes), this.source);
  }

  state(): FigureState {
    if (!this.hasOwnData()) return { ...this.current, values: this.solving ? {} : (this.shown?.view.values ?? {}) };
    return { ...this.read({ ...afresh, csv: String(this.current.settings.csv ?? "") }), values: {} };
  }

  svg(changes: Changes): string {
    const { panels, theme } = this.read(changes).settings;
    return this.results.svg(panels as string[], theme === "dark");
  }

  sharingCaveat(): string {
    if (this.hasOwnData()) {
      return "Your data is never put in a link, so this one opens a sample. To share a table, host it beside the site and add csv=its/path.csv to the link.";
    }
    return this.shown?.view.moved ? "A link shows the points where the data has them, not where you moved them." : "";
  }

  preferredHeight(): number {
    return document.body.getBoundingClientRect().height + this.results.missingHeight();
  }

  private hasOwnData(): boolean {
    return Boolean(this.source?.own || this.shown?.source.own);
  }

  private read(changes: Changes, fragment = this.current.fragment): SettingsReading {
    return this.core.call("tyler.settings", { fragment, changes });
  }

  /** Does as little as the new settings need. Without a source, they name it. */
  private request(read: SettingsReading, given: Source | undefined): void {
    const source = given ?? publicSource(this.core, read.settings);
    const needsEstimate = source !== this.source || differ(estimateKeys, read, this.current);
    [this.current, this.source] = [read, source];
    showProblems(read.problems);
    this.controls.showSettings(read.settings, source);
    if (needsEstimate) void this.solve(read, source);
    else this.refresh();
    changed();
  }

  private async solve(read: SettingsReading, source: Source): Promise<void> {
    let preview: TylerPreview | undefined;
    this.setSolving(true);
    clearError();
    try {
      const view = await this.engine.solve(`Estimating: ${source.name}`, read.fragment, source.read, (report) => {
        preview = report.preview ?? preview;
        if (report.preview) this.preview.show(preview);
        this.engine.showProgress(report.text ?? "");
      });
      this.shown = { read, source, preview, view };
      this.results.showSource(source);
      this.race.enter(source, read.fragment);
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.showFailure(source, error);
      if (preview) this.preview.open();
    }
    this.preview.show(preview);
    this.setSolving(false);
    this.refresh();
    changed();
  }

  private setSolving(solving: boolean): void {
    this.solving = solving;
    this.race.allow(!solving);
    find("#results").ariaBusy = String(solving);
  }

  /** The failed request keeps the controls, so that the reader can mend it. The figures stay as they were. */
  private showFailure(source: Source, error: unknown): void {
    const message = `${source.name}: ${messageOf(error).replace(/\.$/, "")}.`;
    const back = create("button", { type: "button" }, "Go back to it");
    back.onclick = () => {
      find("#main").focus({ preventScroll: true });
      this.goBack();
    };
    if (this.shown)
      showError(`${message} The figures still show the last result, for ${this.shown.source.name}.`, back);
    else showError(message);
  }

  /** Abandons the request, and returns the controls to what is on screen. */
  private goBack(): void {
    const { shown } = this;
    this.engine.cancel();
    this.setSolving(false);
    clearError();
    if (!shown) {
      this.source = undefined;
      showError("Cancelled. Choose other data, or change a setting, to start again.");
      return;
    }
    this.current = this.read(
      Object.fromEntries(estimateKeys.map((key) => [key, String(shown.read.settings[key] ?? "")])),
    );
    this.source = shown.source;
    this.request(this.current, shown.source);
    this.preview.show(shown.preview);
  }

  /** Brings the figures in line with the settings that need no new estimate. */
  private refresh(): void {
    const { shown, current } = this;
    if (!shown) return;
    this.draw(shown.view);
    if (differ(viewKeys, current, shown.read))
      void this.nextView(() => this.updateView("tyler.view", this.current.fragment));
    if (!this.solving && String(current.settings.panels).includes("race")) this.race.start();
  }

  private draw(view: TylerView): void {
    const step = Number(this.current.settings.k ?? -1);
    this.controls.showView(view, step);
    this.results.showView(view, step);
  }

  private async updateView<N extends "tyler.view" | "tyler.move" | "tyler.unmove">(
    name: N,
    args: In<N>,
  ): Promise<void> {
    const { shown, current } = this;
    if (!shown) return;
    const viewSettings = Object.fromEntries(viewKeys.map((key) => [key, current.settings[key] ?? ""]));
    shown.read = { ...shown.read, settings: { ...shown.read.settings, ...viewSettings } };
    try {
      shown.view = (await this.engine.ask(name, args)).result;
    } catch (error) {
      if (!(error instanceof Cancelled))
        showProblems([{ key: "plot", cause: messageOf(error), remedy: "It stays as it was." }]);
      return;
    }
    this.draw(shown.view);
    if (name !== "tyler.view") {
      showProblems([]);
      this.race.afterMove();
    }
    changed();
  }
}
