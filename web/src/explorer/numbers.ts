// The figure in words and in tables.
import { debounce, find, scrollingTable, setText } from "../shell/dom.ts";
import type { Explorer } from "./explorer.ts";

export function connectNumbers(explorer: Explorer): void {
  const details = find<HTMLDetailsElement>("#numbers");
  const showTables = () => {
    if (!details.open) return;
    find("div", details).replaceChildren(...explorer.ask("explorer.tables", {}).map(scrollingTable));
  };
  details.addEventListener("toggle", showTables);

  // One announcement after the reader has stopped, and none on arrival.
  const summary = find("#summary");
  const announce = debounce(700, () => {
    setText(summary, explorer.ask("explorer.summary", {}));
    setTimeout(() => summary.setAttribute("aria-live", "polite"), 500);
    explorer.describe();
    showTables();
  });
  explorer.onSettled(announce);
}
