// Fits the panels into a box of fixed size: an embed's frame, the presenter view, or the tour's stage.
import type { Core } from "../core/core.ts";
import { remScale } from "../shell/display.ts";
import { find, findAll } from "../shell/dom.ts";
import { type Tab, Tabs } from "../shell/tabs.ts";
import type { Stage } from "../stage/stage.ts";

export class Fit {
  private readonly tabs = new Tabs(() => this.stage.refresh());

  constructor(
    private readonly core: Core,
    private readonly stage: Stage,
  ) {
    stage.element.prepend(this.tabs.element);
  }

  /** Lays out the grid. The panels that it has no cells for share the last one, behind tabs. */
  arrange(): void {
    const { element, panels } = this.stage;
    const chosen = panels.filter((panel) => !panel.element.hidden);
    const grid = this.styled("--fitted") ? this.core.call("explorer.arrange", this.room()) : undefined;
    const sharing = grid ? chosen.slice(grid.cells - 1).map((panel) => panel.element) : [];
    const tabs = [
      ...sharing.map((panel) => ({ title: panel.dataset.tabTitle ?? "", parts: [panel] })),
      ...this.controlsTab(),
    ];
    this.tabs.show(tabs);

    element.style.gridTemplateColumns = grid ? `repeat(${grid.columns}, minmax(0, 1fr))` : "";
    element.style.gridTemplateRows = grid?.rows.map((share) => `minmax(0, ${share}fr)`).join(" ") ?? "";
    const lastCell = grid ? `${grid.rows.length} / ${((grid.cells - 1) % grid.columns) + 1} / span 1 / -1` : "";
    element.style.setProperty("--last-cell", lastCell);
    for (const part of element.children) {
      part.classList.toggle(
        "in-last-cell",
        tabs.some(({ parts }) => parts[0] === part),
      );
    }
    element.style.setProperty("--tabs-height", `${this.tabs.element.offsetHeight}px`);
  }

  /** The height at which an embed of the present width shows all its panels well. */
  preferredHeight(): number {
    if (document.documentElement.hasAttribute("data-present")) return (innerWidth * 9) / 16;
    // A short box hides some prose and puts the steps behind a tab. Measure a tall one, or the answer would
    // depend on the present height.
    const [box, steps] = [find(".explorer"), find(".steps", this.stage.element)];
    const [outside, { className }] = [innerHeight - box.offsetHeight, steps];
    box.style.height = "60rem";
    steps.classList.remove("in-last-cell", "behind-tab");
    const room = this.room();
    const controls = box.offsetHeight - room.height * remScale();
    box.style.height = "";
    steps.className = className;
    return outside + controls + this.core.call("explorer.naturalHeight", room) * remScale();
  }

  /** The stylesheet decides where the figure is fitted, and when its box is too short for the steps' controls. */
  private styled(property: "--fitted" | "--short"): boolean {
    return getComputedStyle(this.stage.element).getPropertyValue(property) !== "";
  }

  private controlsTab(): Tab[] {
    const parts = this.styled("--short") ? findAll(".steps:not([hidden])", this.stage.element) : [];
    return parts.length > 0 ? [{ title: "Steps", parts }] : [];
  }

  /** The chosen panels, and the box that the controls leave to them. */
  private room() {
    const { element, panels } = this.stage;
    const rows = findAll(":scope > .wide:not(.in-last-cell)", element);
    return {
      panels: panels.filter((panel) => !panel.element.hidden).map(({ name }) => name),
      width: element.clientWidth / remScale(),
      height: rows.reduce((room, row) => room - row.offsetHeight, element.clientHeight) / remScale(),
    };
  }
}
