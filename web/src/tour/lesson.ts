// The tour's text: which step is on show, and the way to the others.
import { pageUrl } from "../shell/address.ts";
import { create, find, findAll } from "../shell/dom.ts";

const sections = findAll("[data-step]");
const contents = find<HTMLSelectElement>("#contents");
const [back, forward] = [find<HTMLAnchorElement>("#back"), find<HTMLAnchorElement>("#forward")];

export const sectionNamed = (step: unknown) =>
  sections.find((section) => section.dataset.step === step) ?? find("[data-step]");

export function showSection(shown: HTMLElement): void {
  const index = sections.indexOf(shown);
  for (const section of sections) section.classList.toggle("current", section === shown);
  contents.selectedIndex = index;
  for (const [link, target] of [
    [back, sections[index - 1]],
    [forward, sections[index + 1]],
  ] as const) {
    link.hidden = !target;
    link.dataset.target = target?.dataset.step ?? "";
    link.href = pageUrl("tour", `step=${link.dataset.target}`);
  }
}

export function markSolved(step: string): void {
  const option = contents.options[sections.indexOf(sectionNamed(step))];
  if (option && !option.text.endsWith("✓")) option.text += " ✓";
}

/** Calls `go` when the reader asks for another step. */
export function connectNavigation(go: (step: string) => void): void {
  contents.append(
    ...sections.map((section, i) => {
      const heading = find("h2", section);
      heading.dataset.position = `${i + 1} of ${sections.length}`;
      return create("option", { value: section.dataset.step ?? "" }, `${i + 1}. ${heading.textContent}`);
    }),
  );
  contents.hidden = false;
  contents.onchange = () => go(contents.value);
  for (const link of [back, forward]) {
    link.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      go(link.dataset.target ?? "");
      find(".current h2").focus(); // reading starts again from the top
    };
  }
}
