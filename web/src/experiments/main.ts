// The page that reruns the paper's experiments.

import type { ExperimentsAccount, ExperimentsOutline, SettingsReading } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, findAll } from "../shell/dom.ts";
import type { Exports, Figure } from "../shell/figure.ts";
import { clearError, messageOf, retryButton, showError, showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { refreshPicturePreview } from "../shell/share.ts";
import { changed, start } from "../shell/shell.ts";
import { enableChoice, enableForm, showSettings } from "./controls.ts";
import { exportsOf } from "./exports.ts";
import { preferredHeight, showCharts, showFindings, showPlan, showProgress } from "./results.ts";
import { Trial } from "./trial.ts";

const identity = ({ name, seed, runs, plainRuns }: ExperimentsOutline) => [name, seed, runs, plainRuns].join();

class Experiments implements Figure {
  // The shell opens the address's settings before anything else, which sets these three.
  private read!: SettingsReading;
  private trial!: Trial;
  private account!: ExperimentsAccount;
  /** Each experiment's latest trial, so that going back to a finished one costs nothing. */
  private readonly kept = new Map<string, Trial>();
  private nextRefresh: number | undefined;
  private refreshCost = 0;
  private runsShown = 0;

  readonly preferredHeight = preferredHeight;

  constructor(private readonly core: Core) {
    enableChoice(core.call("experiments.list", {}), (changes) => this.change(changes));
    enableForm(
      () => this.trial.plan,
      (changes) => this.change(changes),
      (changes) => this.apply(this.read.fragment, changes, true),
    );
    find("#cancel").onclick = () => this.trial.cancel();
    find("#again").onclick = () => {
      this.runAgain();
      find("#cancel").focus(); // this button has gone
    };
  }

  open(fragment: string): void {
    this.apply(fragment, {});
  }

  change(changes: Changes): void {
    this.apply(this.read.fragment, changes);
  }

  state() {
    const { verdict, bound, methods } = this.account;
    const { fragment, settings } = this.read;
    return { fragment, settings, values: { state: this.trial.state, verdict, bound, methods } };
  }

  svg(changes: Changes): string {
    const { panels, theme } = this.core.call("experiments.settings", {
      fragment: this.read.fragment,
      changes,
    }).settings;
    return this.trial.picture(panels as string[], { dark: theme === "dark" });
  }

  exports(): Exports {
    return exportsOf(this.trial, this.read);
  }

  sharingCaveat(): string {
    return this.trial.state === "stopped"
      ? "The link runs the whole experiment, not only the runs that finished here."
      : "";
  }

  private apply(fragment: string, changes: Changes, again = false): void {
    const layout = () => [this.read?.settings.embed, this.read?.settings.panels].join();
    const layoutBefore = layout();
    this.read = this.core.call("experiments.settings", { fragment, changes });
    showProblems(this.read.problems);
    if (layout() !== layoutBefore) queueMicrotask(foldNumbers); // once the shell has hidden the panels
    const plan = this.core.call("experiments.plan", this.read.fragment);
    if (again || !this.trial || identity(plan) !== identity(this.trial.plan)) this.begin(plan, again);
    changed();
  }

  private runAgain(): void {
    this.apply(this.read.fragment, {}, true);
  }

  private begin(plan: ExperimentsOutline, again: boolean): void {
    this.trial?.cancel();
    clearError();
    const kept = this.kept.get(plan.name);
    const reusable = !again && kept?.state === "finished" && identity(kept.plan) === identity(plan);
    this.trial = reusable ? kept : new Trial(this.core, plan, this.read.fragment);
    this.kept.set(plan.name, this.trial);
    showSettings(plan);
    showPlan(plan);
    this.refresh(true);
    if (!reusable) void this.follow(this.trial);
  }

  private async follow(trial: Trial): Promise<void> {
    try {
      await trial.run(() => this.refreshSoon());
    } catch (error) {
      const retry = retryButton(() => this.runAgain());
      if (trial === this.trial) showError(`The experiment stopped: ${messageOf(error)}.`, retry);
    }
    if (trial !== this.trial) return;
    this.refresh(true);
    changed();
  }

  /** Drawing takes at most a fifth of the time, however many runs there are. */
  private refreshSoon(): void {
    this.nextRefresh ??= window.setTimeout(() => this.refresh(false), Math.max(250, 4 * this.refreshCost));
  }

  private refresh(everything: boolean): void {
    clearTimeout(this.nextRefresh);
    this.nextRefresh = undefined;
    const started = performance.now();
    showProgress(this.trial);
    if (everything || this.runsShown !== this.trial.finishedRuns) {
      this.runsShown = this.trial.finishedRuns;
      this.account = this.trial.account();
      showFindings(this.trial, this.account);
      showCharts(this.trial, this.account);
      refreshPicturePreview(this);
    }
    this.refreshCost = performance.now() - started;
  }
}

/** An embed gives its room to the charts, if it has any. */
function foldNumbers(): void {
  find<HTMLDetailsElement>("#numbers").open = !isEmbedded() || findAll("#charts figure").every((chart) => chart.hidden);
}

void start((core) => new Experiments(core));
