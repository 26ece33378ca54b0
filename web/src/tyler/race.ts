// Runs the race for the estimate on screen, whenever someone can see it.

import type { TylerStandings } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { Cancelled } from "../core/worker.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, setText } from "../shell/dom.ts";
import { messageOf, showError } from "../shell/notices.ts";
import { onVisibilityChange } from "../shell/visibility.ts";
import type { Engine } from "./engine.ts";
import type { Results } from "./results.ts";
import type { Study } from "./study.ts";

export class Race {
  private readonly button = find<HTMLButtonElement>("#run-race");
  private entry: Study | undefined;
  private state: "due" | "running" | "over" = "over";
  private paused = false;
  private moveTimer: number | undefined;

  constructor(
    private readonly core: Core,
    private readonly engine: Engine,
    private readonly results: Results,
  ) {
    this.button.onclick = () => {
      find("#main").focus({ preventScroll: true }); // the button is about to go
      void this.run();
    };
    onVisibilityChange((visible) => {
      if (visible && this.paused) void this.run();
      else if (!visible && isEmbedded() && this.state === "running") {
        this.paused = true;
        engine.cancel();
      }
    });
  }

  /** Clears the last race, to make way for one on other data. A large table's waits to be asked for. */
  enter(study: Study, large: boolean): void {
    clearTimeout(this.moveTimer);
    this.entry = study;
    this.state = large ? "over" : "due";
    this.offer(large ? "It solves this large table four more times, so it waits for you." : "");
    this.results.showRace(undefined);
  }

  /** Starts the race if it is yet to be run. */
  start(): void {
    if (this.state === "due") void this.run();
  }

  /** Races again with the points where the reader has moved them, once they rest. */
  afterMove(): void {
    clearTimeout(this.moveTimer);
    // The study's own race reads the data afresh, so it is now of the wrong points.
    if (this.state === "running") this.engine.cancel();
    this.entry = undefined;
    this.state = "over";
    this.paused = false;
    this.offer("");
    this.moveTimer = window.setTimeout(() => {
      this.engine.ask("tyler.raceHeld", {}).then(({ result }) => this.results.showRace(result), report);
    }, 250);
  }

  /** While a new estimate is being made, a race would take its worker. */
  allow(allowed: boolean): void {
    this.button.disabled = !allowed;
    this.paused &&= allowed;
  }

  /** Shows the button with the reason that there is no finished race, or neither. */
  private offer(reason: string): void {
    this.button.hidden = !reason;
    setText(find("#race-state"), reason);
  }

  private async run(): Promise<void> {
    const { entry } = this;
    if (!entry) return;
    this.state = "running";
    this.paused = false;
    this.offer("");
    let latest: TylerStandings | undefined;
    const show = (standings: TylerStandings) => {
      latest = standings;
      this.results.showRace(standings);
      this.engine.showProgress(standings.table.rows[0]?.slice(0, 2).join(": ") ?? "");
    };
    try {
      show(await this.engine.run("Running the race", "tyler.race", entry, show));
    } catch (error) {
      if (entry !== this.entry) return;
      if (latest) this.results.showRace(this.core.call("tyler.stopped", latest));
      this.offer("Stopped before the finish.");
      report(error);
    }
    this.state = "over";
  }
}

function report(error: unknown): void {
  if (!(error instanceof Cancelled)) showError(`The race stopped: ${messageOf(error)}.`);
}
