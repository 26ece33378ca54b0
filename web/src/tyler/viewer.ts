// Keeps the figures in step with the study on screen: the choices and moves that need no new estimate.
import type { SettingsReading } from "../core/calls.ts";
import type { Core, In } from "../core/core.ts";
import { Cancelled } from "../core/worker.ts";
import { find } from "../shell/dom.ts";
import { messageOf, showProblems } from "../shell/notices.ts";
import { changed } from "../shell/shell.ts";
import { type Engine, latestOnly } from "./engine.ts";
import { Race } from "./race.ts";
import { Results } from "./results.ts";
import { differ, type Study, viewKeys } from "./study.ts";

type Question = "tyler.view" | "tyler.spectrum" | "tyler.move" | "tyler.unmove";

export class Viewer {
  readonly results: Results;
  readonly race: Race;
  /** The last study that succeeded. */
  shown: Study | undefined;
  /** The choices that its view was last asked for with, and those that the view on screen answers. */
  private requested: SettingsReading | undefined;
  private answered: SettingsReading | undefined;
  private readonly nextView = latestOnly();

  /** `onDraw` shows the controls that belong to the plot. */
  constructor(
    private readonly core: Core,
    private readonly engine: Engine,
    private readonly onDraw: (study: Study) => void,
  ) {
    const nextMove = latestOnly();
    this.results = new Results(core, (index, to) =>
      nextMove(() => this.ask("tyler.move", (fragment) => ({ fragment, index, to }))),
    );
    this.race = new Race(core, engine, this.results);
    find("#unmove").onclick = () => nextMove(() => this.ask("tyler.unmove", (fragment) => fragment));
  }

  /** The numbers on screen, unless they are incomplete or belong to earlier choices. */
  get values(): object | undefined {
    const { shown, answered } = this;
    if (!shown?.view || !answered || shown.view.spectrumPending || differ(viewKeys, shown.choices, answered))
      return undefined;
    return shown.view.values;
  }

  /** Takes on a study that has just been solved with some choices. */
  enter(study: Study, choices: SettingsReading): void {
    this.shown = study;
    this.requested = this.answered = choices;
    this.results.showSource(study.source);
    this.race.enter(study, Boolean(study.view?.large));
    if (study.view?.spectrumPending) void this.ask("tyler.spectrum", (fragment) => fragment);
  }

  clear(): void {
    this.shown = undefined;
    find("#results").hidden = true;
  }

  refresh(): void {
    const { shown, requested } = this;
    if (!shown || !requested) return;
    this.draw(shown);
    if (differ(viewKeys, shown.choices, requested))
      void this.nextView(() => this.ask("tyler.view", (fragment) => fragment));
  }

  private draw(study: Study): void {
    if (!study.view) return;
    this.onDraw(study);
    this.results.showView(study.view, Number(study.choices.settings.k ?? -1));
  }

  private async ask<N extends Question>(name: N, args: (fragment: string) => In<N>): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const { choices } = shown;
    this.requested = choices;
    try {
      shown.view = (await this.engine.ask(name, args(choices.fragment))).result;
    } catch (error) {
      const key = name === "tyler.spectrum" ? "spectrum" : "plot";
      if (!(error instanceof Cancelled))
        showProblems([{ key, cause: messageOf(error), remedy: "It stays as it was." }]);
      return;
    }
    this.answered = choices;
    if (name === "tyler.move" || name === "tyler.unmove") {
      // The steps are those of another iteration.
      shown.choices = this.core.call("tyler.settings", { fragment: shown.choices.fragment, changes: { k: "" } });
      showProblems([]);
      this.race.afterMove();
    }
    this.draw(shown);
    changed();
  }
}
