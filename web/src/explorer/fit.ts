// Fits the panels into a box of fixed size: an embed's frame, or the tour's stage.
import type { Core } from "../core/core.ts";
import type { Stage } from "../stage/stage.ts";

const rem = () => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

/** The stylesheet decides where the figure is fitted. */
const isFitted = (stage: Stage) => getComputedStyle(stage.element).getPropertyValue("--fitted") !== "";

const chosenPanels = (stage: Stage) => stage.panels.filter((p) => !p.element.hidden).map((p) => p.name);

/** The height that the controls leave to the panels. */
function roomForPanels({ element }: Stage): number {
  const rows = [...element.querySelectorAll<HTMLElement>(":scope > .wide")];
  return rows.reduce((room, row) => room - row.offsetHeight, element.clientHeight);
}

export function fitPanels(core: Core, stage: Stage): void {
  const room = { width: stage.element.clientWidth / rem(), height: roomForPanels(stage) / rem() };
  const grid = isFitted(stage) ? core.call("explorer.arrange", { panels: chosenPanels(stage), ...room }) : undefined;
  stage.element.style.gridTemplateColumns = grid ? `repeat(${grid.columns}, minmax(0, 1fr))` : "";
  stage.element.style.gridTemplateRows = grid?.rows.map((share) => `minmax(0, ${share}fr)`).join(" ") ?? "";
  for (const { element, name } of stage.panels) {
    element.classList.toggle("crowded-out", grid?.names.includes(name) === false);
    const isLast = grid && name === grid.names.at(-1);
    element.style.gridColumn = isLast ? `span ${grid.columns * grid.rows.length - grid.names.length + 1}` : "";
  }
}

/** The height at which an embed of the present width shows all its panels well. */
export function preferredHeight(core: Core, stage: Stage): number {
  const width = stage.element.clientWidth / rem();
  const panels = core.call("explorer.naturalHeight", { panels: chosenPanels(stage), width, height: 0 });
  return innerHeight - roomForPanels(stage) + panels * rem();
}
