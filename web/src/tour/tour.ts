// The tour as a figure: the explorer, under the settings of a step. Its links hold the step, and
// only what the reader has changed since.
import type { Core } from "../core/core.ts";
import type { Explorer } from "../explorer/explorer.ts";
import { withSettings } from "../shell/address.ts";
import { find } from "../shell/dom.ts";
import { showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import type { Figure, FigureState } from "../shell/shell.ts";
import { markSolved, sectionNamed, showSection } from "./lesson.ts";
import { Stars } from "./stars.ts";

const split = (fragment: string): Changes =>
  Object.fromEntries(fragment.split("&").flatMap((pair) => (pair ? [pair.split("=")] : [])));

/** The settings that belong to the reader rather than to a step. */
export function lasting(fragment: string): string {
  return fragment
    .split("&")
    .filter((pair) => /^(embed|theme|painter|solved)=/.test(pair))
    .join("&");
}

export class Tour implements Figure {
  /** A tick is never taken back, so an older address cannot lose one. */
  readonly solved = new Set<string>();
  /** How the reader left each step. */
  private readonly left = new Map<string, string>();
  /** The step whose settings the explorer has. The text turns its page a moment sooner. */
  step = "";
  /** The explorer's settings as the step sets them. */
  private base: Changes = {};
  private readonly stars: Stars;

  constructor(
    private readonly core: Core,
    private readonly explorer: Explorer,
  ) {
    this.stars = new Stars(core);
  }

  open(fragment: string): void {
    const { settings, problems } = this.core.call("tour.settings", { fragment, changes: {} });
    const section = sectionNamed(settings.step);
    this.step = String(settings.step);
    for (const name of settings.solved as string[]) this.tick(name);
    showSection(section);
    this.showStars(this.step === "tyler");

    this.explorer.open(section.dataset.settings ?? "");
    this.base = split(this.explorer.state().fragment);
    this.explorer.open(`${section.dataset.settings}&${fragment}`);
    if (problems.length > 0) showProblems(problems);
  }

  tick(challenge: string): void {
    this.solved.add(challenge);
    markSolved(challenge);
  }

  /** Remembers this step as it is, and returns the settings for another as it was left. */
  leaveFor(step: string): string {
    const { fragment } = this.state();
    this.left.set(this.step, fragment);
    return withSettings(this.left.get(step) ?? "", { step, ...split(lasting(fragment)) });
  }

  change({ step, ...changes }: Changes): void {
    if (step !== undefined) this.open(withSettings(lasting(this.state().fragment), { step: encodeURIComponent(step) }));
    if (Object.keys(changes).length > 0) this.explorer.change(changes);
  }

  state(): FigureState {
    const state = this.explorer.state();
    const now = split(state.fragment);
    const changed = Object.keys({ ...this.base, ...now }).filter((key) => now[key] !== this.base[key]);
    const own = [`step=${this.step}`, ...changed.map((key) => `${key}=${now[key] ?? ""}`)].join("&");
    const solved = [...this.solved];
    const fragment = withSettings(own, { solved: solved.join() });
    return { ...state, fragment, settings: { step: this.step, solved, ...state.settings } };
  }

  svg(changes: Changes): string {
    return this.step === "tyler" ? this.stars.svg(changes.theme === "dark") : this.explorer.svg(changes);
  }

  preferredHeight(): number {
    return innerWidth < 700 ? 860 : 620;
  }

  private showStars(shown: boolean): void {
    find(".explorer").hidden = shown;
    find("#numbers").hidden = find("#symbols").hidden = shown;
    find("#open-export").hidden = shown;
    find("#stars").hidden = !shown;
    if (shown) void this.stars.load();
  }
}
