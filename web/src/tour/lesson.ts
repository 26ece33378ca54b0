// The tour's text: which step is on show, and the way to the others.
import { pageUrl } from "../shell/address.ts";
import { create, find, findAll, setText } from "../shell/dom.ts";

/** Homework begins and ends on this step, which the tour itself lacks. */
export const summaryStep = "summary";

export const challengeNames = findAll("[data-challenge]").map(({ dataset }) => dataset.challenge ?? "");

const tourSteps = findAll("[data-step]").map(({ dataset }) => dataset.step ?? "");
const contents = find<HTMLSelectElement>("#contents");
const [back, forward] = [find<HTMLAnchorElement>("#back"), find<HTMLAnchorElement>("#forward")];

/** The steps on offer, in order. */
let route: string[] = [];

const sectionOf = (step: string) => find(step === summaryStep ? "#homework" : `[data-step="${step}"]`);

export const titleOf = (step: string) => find("h2", sectionOf(step)).textContent;

export const sectionNamed = (step: unknown) => sectionOf(route.find((name) => name === step) ?? route[0] ?? "");

/** Offers the steps of some homework, or else those of the whole tour. */
export function listSteps(steps = tourSteps): void {
  if (steps.join() === route.join()) return;
  route = steps;
  document.documentElement.toggleAttribute("data-homework", route.includes(summaryStep));
  const numbered = route.filter((step) => step !== summaryStep);
  const options = route.map((step) => {
    const number = numbered.indexOf(step) + 1;
    if (number > 0) find("h2", sectionOf(step)).dataset.position = `${number} of ${numbered.length}`;
    const title = number > 0 ? `${number}. ${titleOf(step)}` : "Summary";
    return create("option", { value: step, "data-title": title }, title);
  });
  contents.replaceChildren(...options);
  contents.hidden = route.length < 2;
}

export function showSection(shown: HTMLElement): void {
  const index = route.map(sectionOf).indexOf(shown);
  for (const section of findAll(".lesson section")) section.classList.toggle("current", section === shown);
  contents.selectedIndex = index;
  const next = route[index + 1] ?? (index > 0 && route[0] === summaryStep ? summaryStep : undefined);
  setText(forward, next === summaryStep ? "Finish" : "Next");
  for (const [link, target] of [
    [back, route[index - 1]],
    [forward, next],
  ] as const) {
    link.hidden = !target;
    link.dataset.target = target ?? "";
    link.href = pageUrl("tour", `step=${link.dataset.target}`);
  }
}

export function markSolved(solved: ReadonlySet<string>): void {
  for (const option of contents.options) setText(option, option.dataset.title + (solved.has(option.value) ? " ✓" : ""));
}

/** Calls `go` when the reader asks for another step, from the list or by a link with a data-target. */
export function connectNavigation(go: (step: string) => void): void {
  contents.onchange = () => go(contents.value);
  find(".lesson").addEventListener("click", (event) => {
    const link = (event.target as Element).closest<HTMLElement>("a[data-target]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(link.dataset.target ?? "");
    find(".current h2").focus(); // reading starts again from the top
  });
}
