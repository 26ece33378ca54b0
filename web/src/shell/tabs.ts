// Tabs, for the parts of a page that do not all fit its box.
import { isEmbedded } from "./display.ts";
import { create, find } from "./dom.ts";

export interface Tab {
  title: string;
  parts: HTMLElement[];
}

let lastId = 0;

export class Tabs {
  readonly element = create("div", { class: "tabs", role: "tablist", "aria-label": "Panels", hidden: "" });
  private tabs: Tab[] = [];
  /** The reader's choice outlasts the tabs, which come and go with the box's size. */
  private chosen = "";

  constructor(private readonly onChoose: () => void = () => {}) {
    this.element.addEventListener("keydown", (event) => {
      const [at, count] = [this.tabs.indexOf(this.current as Tab), this.tabs.length];
      const to = { ArrowRight: (at + 1) % count, ArrowLeft: (at + count - 1) % count, Home: 0, End: count - 1 }[
        event.key
      ];
      if (to === undefined) return;
      event.preventDefault();
      const button = this.element.children[to] as HTMLElement;
      button.click();
      button.focus();
    });
  }

  private get current(): Tab | undefined {
    return this.tabs.find(({ title }) => title === this.chosen) ?? this.tabs[0];
  }

  /** Puts these parts behind tabs, and brings out any others. A lone tab is no tab. */
  show(tabs: Tab[]): void {
    for (const { parts } of this.tabs) for (const part of parts) part.classList.remove("behind-tab");
    this.tabs = tabs.length > 1 ? tabs : [];
    this.element.hidden = this.tabs.length === 0;
    if (this.element.hidden) return; // the buttons stay, and so may keep the focus through a measurement
    const titles = (of: Iterable<{ textContent: string }>) => Array.from(of, (tab) => tab.textContent).join();
    const buttons = tabs.map((tab) => this.buttonFor(tab));
    const hadFocus = this.element.contains(document.activeElement);
    if (titles(buttons) !== titles(this.element.children)) this.element.replaceChildren(...buttons);
    this.mark();
    if (hadFocus) find("[aria-selected=true]", this.element).focus({ preventScroll: true });
  }

  private buttonFor({ title, parts }: Tab): HTMLElement {
    for (const part of parts) part.id ||= `part-${++lastId}`;
    const controls = parts.map(({ id }) => id).join(" ");
    const button = create("button", { type: "button", role: "tab", "aria-controls": controls }, title);
    button.onclick = () => {
      this.chosen = title;
      this.mark();
      this.onChoose();
    };
    return button;
  }

  private mark(): void {
    const { current } = this;
    this.tabs.forEach((tab, i) => {
      const button = this.element.children[i] as HTMLElement;
      button.ariaSelected = String(tab === current);
      button.tabIndex = tab === current ? 0 : -1;
      for (const part of tab.parts) part.classList.toggle("behind-tab", !current?.parts.includes(part));
    });
  }
}

/** Brings a part into sight: from behind its tab, or from down the page. A guest does not scroll its host. */
export function reveal(part: HTMLElement): void {
  if (part.id) document.querySelector<HTMLElement>(`[role=tab][aria-controls~="${part.id}"]`)?.click();
  if (!isEmbedded()) part.scrollIntoView({ block: "nearest" });
}
