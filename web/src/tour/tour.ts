// The tour as a figure: the explorer, under the settings of a step. Its links hold the step, and
// only what the reader has changed since.
import type { ModelState, TourVerdict } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import type { Explorer } from "../explorer/explorer.ts";
import { withSettings } from "../shell/address.ts";
import { find } from "../shell/dom.ts";
import type { ExportFile, Figure, Print } from "../shell/figure.ts";
import { showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { showVerdict } from "./challenges.ts";
import { Guests } from "./guests.ts";
import { Homework } from "./homework.ts";
import { keptWork } from "./kept-work.ts";
import { challengeNames, listSteps, markSolved, sectionNamed, showSection, summaryStep } from "./lesson.ts";
import { foldedName, isHomeworkKey, lasting, split, withoutAnswers } from "./links.ts";
import type { Score } from "./progress.ts";
import { noteRenaming } from "./summary.ts";

export class Tour implements Figure {
  /** Only a host takes a tick back, so an older address cannot lose one. Homework has no use for them. */
  private readonly ticks = new Set<string>();
  /** How the reader left each step. */
  private readonly left = new Map<string, string>();
  /** The step whose settings the explorer has. */
  step = "";
  /** The explorer's settings as the step sets them. */
  private base: Changes = {};
  private readonly guests: Guests;
  private readonly homework: Homework;
  private readonly kept = keptWork();
  readonly readersOwn = ["solved"];

  constructor(
    private readonly core: Core,
    private readonly explorer: Explorer,
  ) {
    this.guests = new Guests(
      core,
      (name, isSolved, status) => {
        if (isSolved && !this.ticks.has(name)) {
          this.ticks.add(name);
          markSolved(this.solved);
          explorer.edit({}); // so that the address and a course hear of it
        }
        showVerdict(find(`[data-practice=${name}]`), isSolved, this.ticks.has(name), status);
      },
      // The explorer is out of sight then, and keeps the guest's start for the link.
      (x0) => x0 === (split(explorer.state().fragment).x0 ?? "") || explorer.edit({ x0 }),
    );
    this.homework = new Homework(explorer);
  }

  open(address: string): void {
    this.keepWork();
    this.show(this.kept.resume(address));
  }

  show(fragment: string): void {
    const { homework } = this;
    homework.open(fragment);
    const own = this.core.call("tour.settings", fragment);
    const { step, problems } = homework.isSet ? homework.marked : { step: own.settings.step, problems: own.problems };
    this.step = String(step);
    if (!homework.isSet) for (const name of own.settings.solved as string[]) this.ticks.add(name);
    listSteps(homework.route);
    markSolved(this.solved);
    const section = sectionNamed(step);
    showSection(section);
    this.showExhibit(split(fragment).x0);

    const [usual, dealt] = [section.dataset.settings ?? "", homework.task?.settings ?? ""];
    this.explorer.open(usual);
    this.base = split(this.explorer.state().fragment);
    this.explorer.open(`${usual}&${fragment}&${dealt}`);
    if (problems.length > 0) showProblems(problems);
  }

  get solved(): ReadonlySet<string> {
    return this.homework.isSet ? this.homework.solved : this.ticks;
  }

  get score(): Score {
    const { isSet, marked } = this.homework;
    const counted = isSet ? marked.challenges : challengeNames;
    return { solved: counted.filter((name) => this.solved.has(name)).length, total: counted.length };
  }

  /** Judges the figure against this step's challenge, and keeps the tick or the answer. */
  judge(): TourVerdict {
    const verdict = this.homework.answer() ?? this.explorer.ask("tour.judge", this.step);
    if (verdict.solved && !this.homework.isSet) this.ticks.add(this.step);
    markSolved(this.solved);
    return verdict;
  }

  /** Remembers this step as it is, and returns the settings for another as it was left. */
  leaveFor(step: string): string {
    const fragment = this.partingFragment();
    if (this.homework.isSet) return withSettings(lasting(fragment), { step });
    this.left.set(this.step, fragment);
    return withSettings(this.left.get(step) ?? "", { step, ...split(lasting(fragment)) });
  }

  change({ solved, ...changes }: Changes): void {
    const entries = Object.entries(changes);
    const own = entries.filter(([key]) => key === "step" || isHomeworkKey(key));
    const others = entries.filter((entry) => !own.includes(entry));
    const present = new URLSearchParams(this.state().fragment);
    present.set("step", this.step);
    if (own.some(([key, value]) => value !== (present.get(key) ?? ""))) {
      const escaped = Object.fromEntries(own.map(([key, value]) => [key, encodeURIComponent(value)]));
      const before = withSettings(lasting(this.partingFragment()), { step: this.step });
      // The host's new student is somebody else, with answers of their own.
      const isOther =
        changes.student !== undefined && foldedName(changes.student) !== foldedName(present.get("student"));
      const start = isOther ? this.kept.enter(withSettings(withoutAnswers(before), escaped), false) : before;
      this.show(withSettings(start, escaped));
    }
    if (others.length > 0) this.explorer.change(Object.fromEntries(others));
    if (solved !== undefined) this.setTicks(solved);
  }

  /** Takes the name that the student has typed. Their answers stay. */
  rename(student: string): void {
    const before = this.homework.marked;
    const named = withSettings(lasting(this.partingFragment()), { student: encodeURIComponent(student) });
    this.show(this.kept.enter(named, true));
    noteRenaming(this.homework.marked, before);
  }

  keepWork(): void {
    if (this.homework.isSet) this.kept.keep(this.homework.fragment);
  }

  private setTicks(solved: string): void {
    const { settings, problems } = this.core.call("tour.settings", `solved=${encodeURIComponent(solved)}`);
    const names = settings.solved as string[];
    if (names.length === this.solved.size && names.every((name) => this.solved.has(name)) && !problems.length) return;
    if (this.homework.isSet)
      problems.push({
        id: "fixed-by-homework",
        key: "solved",
        text: "homework is marked from its answers",
        outcome: "Leaving it out.",
      });
    if (problems.length > 0) {
      showProblems(problems);
      return;
    }
    this.ticks.clear();
    for (const name of names) this.ticks.add(name);
    this.explorer.edit({}); // so that the step's verdict is shown afresh
    markSolved(this.solved);
  }

  /** Any origin may hear the settings and the values, so a student's name is only in the fragment. */
  state(): ModelState {
    const { homework, step } = this;
    const state = this.explorer.state();
    const now = split(state.fragment);
    const dealt = split(homework.task?.settings ?? "");
    const changed = Object.keys({ ...this.base, ...now })
      .filter((key) => now[key] !== this.base[key] && !(key in dealt))
      .map((key) => `${key}=${now[key] ?? ""}`);
    const solved = [...this.solved];
    const fragment = homework.isSet
      ? [homework.fragment, ...changed].join("&")
      : withSettings([`step=${step}`, ...changed].join("&"), { solved: solved.join() });
    const { student } = homework.marked;
    const caveat = `This holds the name “${student}” and its answers. For a class, use the link that Set homework gave you.`;
    return {
      ...state,
      fragment,
      stem: "tour",
      alone: homework.isSet,
      caveat: homework.isSet && student ? caveat : "",
      unfinished: (this.guests.present?.figure.state() ?? state).unfinished,
      settings: { step, solved, ...(homework.isSet && { homework: homework.marked.challenges }), ...state.settings },
      // The score waits for the figure to be judged.
      values: this.explorer.isSettled ? state.values && { ...state.values, score: this.score } : undefined,
    };
  }

  embeddingNote(withPicture: boolean): string {
    if (this.step === summaryStep)
      return withPicture
        ? "The summary has no figure, so the picture is a general one, with no student’s numbers."
        : "";
    return this.guests.present
      ? ""
      : "The ticks apply to this step. Each other step shows its own panels and controls.";
  }

  picture(panels: string[], print: Print): string {
    const guest = this.guests.present;
    return guest ? guest.figure.picture(guest.panels, print) : this.explorer.picture(panels, print);
  }

  files(): ExportFile[] {
    return this.guests.present ? [] : this.explorer.files();
  }

  pause(): void {
    this.explorer.pause();
  }

  /** A clicker turns the steps. */
  turn(forward: boolean): boolean {
    const link = find(forward ? "#forward" : "#back");
    if (link.hidden) return false;
    link.click();
    return true;
  }

  preferredHeight(): number {
    return innerWidth < 700 ? 860 : 620;
  }

  /** The step's fragment, with an answer that is too new to have been drawn. */
  private partingFragment(): string {
    this.homework.answer();
    this.keepWork();
    return this.state().fragment;
  }

  private showExhibit(x0?: string): void {
    const hasGuest = this.guests.show(this.step, x0);
    const isAbsent = hasGuest || this.step === summaryStep;
    find(".explorer").hidden = hasGuest;
    find(".explorer").toggleAttribute("data-absent", isAbsent);
    find("#numbers").hidden = find("#symbols").hidden = isAbsent;
    find("#open-export").hidden = this.step === summaryStep;
  }
}
