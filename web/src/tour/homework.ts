// Homework: a student's own numbers in the tour's challenges. internal/page/tour deals and marks it.
import type { TourHomework, TourTask, TourVerdict } from "../core/calls.ts";
import type { Explorer } from "../explorer/explorer.ts";
import { pageUrl, withSettings } from "../shell/address.ts";
import { findAll, setText } from "../shell/dom.ts";
import { showProblems } from "../shell/notices.ts";
import { summaryStep } from "./lesson.ts";
import { split } from "./links.ts";
import { showSummary } from "./summary.ts";

/** The words that depend on the numbers, with what they are in the tour itself. */
const words = findAll("[data-word]").map((element) => ({
  element,
  step: element.closest<HTMLElement>("[data-step]")?.dataset.step,
  usual: element.textContent,
}));

export class Homework {
  marked: TourHomework;
  /** The controls of the numbers that are given. */
  private locked: HTMLElement[] = [];

  constructor(private readonly explorer: Explorer) {
    this.marked = explorer.ask("tour.homework", "");
    explorer.onFrame(() => this.refreshControls()); // a handle appears only once it is drawn
  }

  get isSet(): boolean {
    return this.marked.challenges.length > 0;
  }

  get route(): string[] | undefined {
    return this.isSet ? [summaryStep, ...this.marked.tasks.map(({ name }) => name)] : undefined;
  }

  /** The challenge on show, if one is. */
  get task(): TourTask | undefined {
    return this.marked.tasks.find(({ name }) => name === this.marked.step);
  }

  get solved(): Set<string> {
    return new Set(this.marked.tasks.filter(({ verdict }) => verdict.solved).map(({ name }) => name));
  }

  /** On the summary, this is the hand-in link's. */
  get fragment(): string {
    return withSettings(this.marked.handIn, { step: this.task?.name ?? "" });
  }

  open(fragment: string): void {
    this.marked = this.explorer.ask("tour.homework", fragment);
    for (const { element, step, usual } of words) {
      const task = this.marked.tasks.find(({ name }) => name === step);
      setText(element, task?.words?.[element.dataset.word ?? ""] ?? usual);
    }
    if (this.isSet) showSummary(this.marked);
  }

  /** Takes the figure as the answer to the challenge on show. If it is no answer, it is put back. */
  answer(): TourVerdict | undefined {
    if (!this.task) return;
    this.marked = this.explorer.ask("tour.answer", this.fragment);
    if (this.marked.problems.length > 0) {
      this.explorer.change(split(this.task.settings));
      showProblems(this.marked.problems);
    }
    return this.task.verdict;
  }

  private refreshControls(): void {
    const selectors = this.task?.fixed.map(
      (key) => `input[name="${key}"], [data-key="${key}"], [data-handle="${key}"]`,
    );
    const locked = selectors ? findAll(`.explorer :is(${selectors})`) : [];
    for (const control of new Set([...this.locked, ...locked])) {
      control.toggleAttribute(control instanceof HTMLInputElement ? "disabled" : "inert", locked.includes(control));
    }
    this.locked = locked;
    // A link that is opened in a new tab must take the answers along.
    for (const link of this.isSet ? findAll<HTMLAnchorElement>(".lesson a[data-target]") : []) {
      link.href = pageUrl("tour", withSettings(this.marked.handIn, { step: link.dataset.target ?? "" }));
    }
  }
}
