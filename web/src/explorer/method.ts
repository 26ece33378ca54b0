// Keeps Method, and what a preset changes, in view.
import { isEmbedded } from "../shell/display.ts";
import { find, findAll } from "../shell/dom.ts";
import { reveal } from "../shell/tabs.ts";
import type { Explorer } from "./explorer.ts";

/** Scrolls back to the figure that a control changes, if it has left the screen. */
function showFigure(): void {
  const figure = document.querySelector(".stage > [data-panel]:not([hidden])");
  if (figure && figure.getBoundingClientRect().top < 0 && !isEmbedded()) figure.scrollIntoView();
}

export function connectMethod(explorer: Explorer): void {
  const method = find<HTMLDetailsElement>("#method");
  const keys = findAll<HTMLInputElement>("input[name]", method).map(({ name }) => name);
  // A link's run would be a puzzle with its cause folded away. An embed says it in its remarks, and has no room.
  explorer.onOpen(() => {
    const given = new URLSearchParams(explorer.state().fragment);
    if (keys.some((key) => given.has(key)) && !isEmbedded()) method.open = true;
  });
  const fillLists = () => {
    if (explorer.wantsLists) return;
    explorer.wantsLists = true;
    explorer.stage.refresh();
    explorer.draw(); // the toggle event may come after the first key
  };
  method.addEventListener("toggle", fillLists);
  find("summary", method).addEventListener("click", () => {
    fillLists();
    requestAnimationFrame(() => {
      if (!method.open || isEmbedded()) return;
      showFigure();
      method.scrollIntoView({ block: "nearest" });
    });
  });

  for (const box of findAll<HTMLInputElement>("#ideas input"))
    box.addEventListener("change", () => box.checked && reveal(find(`[data-panel=${box.value}]`)));
  for (const button of findAll("[data-preset]")) {
    button.addEventListener("click", () => {
      const panel = button.dataset.shows && !isEmbedded() && find(`[data-panel=${button.dataset.shows}]`);
      if (panel) requestAnimationFrame(() => panel.scrollIntoView({ block: "nearest" }));
      else showFigure();
    });
  }
}
