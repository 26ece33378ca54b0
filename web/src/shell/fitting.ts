// Fits a page that flows, such as Tyler's, into an embed's frame or the presenter view. While it overflows, it is folded a stage further:
// "panels" shows one panel at a time, behind tabs, and "controls" puts the controls and the prose behind a tab too.
import { isFitted, remScale } from "./display.ts";
import { find, findAll } from "./dom.ts";
import { type Tab, Tabs } from "./tabs.ts";

const root = document.documentElement;
const stages = ["whole", "panels", "controls"] as const;

export interface Layout {
  /** The tabs stand before this. */
  first: HTMLElement;
  /** The panels that get a tab, by name: its title, and a selector for any parts that go with the panel. */
  panels: Record<string, { title: string; companions?: string }>;
  /** The tabs that a small frame adds: a selector for their parts, by title. */
  rest: Record<string, string>;
}

export class Fitting {
  private readonly tabs = new Tabs(() => this.fold());
  private stage = 0;
  private situation = "";

  constructor(private readonly layout: Layout) {
    layout.first.before(this.tabs.element);
    // An observer may not resize what it observes.
    const foldSoon = () => isFitted() && requestAnimationFrame(() => this.fold());
    new ResizeObserver(foldSoon).observe(document.body);
    addEventListener("resize", () => this.fold());
    const watcher = new MutationObserver(() => this.fold());
    watcher.observe(root, { attributeFilter: ["data-fitted", "data-present"] });
    for (const part of findAll("main :is([data-panel], [data-control])")) {
      watcher.observe(part, { attributeFilter: ["hidden", "class"] });
    }
  }

  /** The height of the page unfolded, with each figure at a size that does not depend on the frame's. */
  naturalHeight(): number {
    if (root.hasAttribute("data-present")) return (innerWidth * 9) / 16;
    const { scrollY } = window;
    this.enter(0);
    root.dataset.fit = "natural";
    const { height } = document.body.getBoundingClientRect();
    this.enter(this.stage);
    scrollTo(0, scrollY);
    return height;
  }

  /** It unfolds only for a new size or a new choice of parts, so that tabs never come and go under a drag. */
  private fold(): void {
    const parts = findAll("main :is([data-panel], [data-control])").map((part) => isChosen(part));
    const situation = [isFitted(), remScale(), innerWidth, innerHeight, parts].join();
    if (situation !== this.situation) {
      // An audience should see one large figure.
      [this.situation, this.stage] = [situation, root.hasAttribute("data-present") ? stages.length - 1 : 0];
      this.enter(this.stage);
    } else if (document.activeElement?.closest("details[open]")) return; // it was opened to be read, so it scrolls
    const overflows = () => isFitted() && document.body.offsetHeight > innerHeight + 1;
    while (this.stage < stages.length - 1 && overflows()) this.enter(++this.stage);
  }

  private enter(stage: number): void {
    const { panels, rest } = this.layout;
    const apart = stage > 1 ? Object.entries(rest).map(([title, parts]) => ({ title, parts: findAll(parts) })) : [];
    const tabs = Object.entries(panels).flatMap(([name, { title, companions }]): Tab[] => {
      const panel = find(`main [data-panel=${name}]`);
      const parts = [panel, ...(companions ? findAll(companions) : [])].filter(
        (part) => !apart.some((tab) => tab.parts.includes(part)),
      );
      return stage > 0 && isChosen(panel) ? [{ title, parts }] : [];
    });
    tabs.push(...apart.filter(({ parts }) => parts.some(isChosen)));
    root.dataset.fit = stages[stage];
    this.tabs.show(tabs);
  }
}

const isChosen = (part: HTMLElement) => !part.hidden && !part.classList.contains("unused");
