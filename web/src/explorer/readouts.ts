// The numbers and sentences that follow the run.
import { debounce, find, findAll, setText } from "../shell/dom.ts";
import type { Explorer } from "./explorer.ts";

export function connectReadouts(explorer: Explorer): void {
  const bars = findAll("[data-length]").map((bar) => [bar, `${bar.dataset.length}-share`] as const);

  // Remarks take room, so one that holds only in passing must not shake the page.
  const remarks = find("#remarks");
  let remarksText: string | undefined;
  const showRemarks = debounce(250, () => setText(remarks, remarksText ?? ""));

  const root = find(".explorer");
  explorer.onFrame(({ texts = {}, remarks: text, skewed = false }) => {
    root.toggleAttribute("data-skewed", skewed);
    for (const [bar, name] of bars) if (texts[name] !== undefined) bar.style.scale = `${texts[name]} 1`;
    if (remarksText === undefined) setText(remarks, text);
    else if (remarksText !== text) showRemarks();
    remarksText = text;
  });

  // One announcement after the reader has stopped, and none on arrival.
  const summary = find("#summary");
  const announce = debounce(700, () => {
    setText(summary, explorer.ask("explorer.summary", {}));
    setTimeout(() => summary.setAttribute("aria-live", "polite"), 500);
    explorer.describe();
  });
  explorer.onSettled(announce);
}
