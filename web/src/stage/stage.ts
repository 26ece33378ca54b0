// The stage: measures the panels, and hands each frame to a painter, SVG or the canvas.

import type { ExplorerFrame, ExplorerRequest, ModelGesture } from "../core/calls.ts";
import { isDark, remScale } from "../shell/display.ts";
import { debounce, findAll, setAttribute } from "../shell/dom.ts";
import { isVisible } from "../shell/visibility.ts";
import { Canvas } from "./canvas.ts";
import { Panel } from "./panel.ts";

const forcedColors = matchMedia("(forced-colors: active)");

export class Stage {
  readonly panels: Panel[];
  /** Whether the settings allow the canvas. */
  allowsCanvas = false;
  private readonly canvas: Canvas;
  private stale = true;
  /** The panels that are scrolled out of sight. During a drag they wait, and catch up at its first pause. */
  private readonly unseen = new Set<string>();
  private catchingUp = false;
  private readonly catchUpSoon = debounce(150, () => this.catchUp());
  private longestSide = 1;

  /** The stage calls `redraw` when it needs a new frame. */
  constructor(
    readonly element: HTMLElement,
    gesture: (gesture: ModelGesture) => void,
    private readonly redraw: () => void,
  ) {
    this.panels = findAll("[data-panel]", element).map((panel) => new Panel(panel, gesture));
    this.canvas = new Canvas(element, () => this.refresh());

    const resized = new ResizeObserver(() => this.refresh());
    for (const part of [element, ...element.children, ...this.panels.map((panel) => panel.plot)]) resized.observe(part);
    for (const query of [forcedColors, matchMedia("(prefers-color-scheme: dark)")]) {
      query.addEventListener("change", () => this.refresh());
    }
    this.watchDensity();
    for (const { element, name } of this.panels) {
      new IntersectionObserver((entries) => {
        if (!entries.at(-1)?.isIntersecting && !element.hidden) this.unseen.add(name);
        else if (this.unseen.delete(name)) this.catchUp();
      }).observe(element);
    }
  }

  private catchUp(): void {
    this.catchingUp = true;
    this.redraw();
  }

  /** Has the next frame measured and painted from scratch. */
  refresh(): void {
    this.stale = true;
    this.redraw();
  }

  get isStale(): boolean {
    return this.stale;
  }

  private get painter() {
    return this.canvas.state === "on" ? "ebiten" : "svg";
  }

  /** What to ask the core for. It remembers the last fresh request. */
  request(): ExplorerRequest {
    if (this.stale) this.measure();
    // The canvas cannot follow forced colours. A browser has few WebGL contexts, so an unseen embed gives its back.
    const wanted = this.allowsCanvas && !forcedColors.matches && isVisible();
    if (wanted || !document.hidden) this.canvas.want(wanted, this.longestSide);
    const skip = this.catchingUp || this.stale ? [] : [...this.unseen];
    this.catchingUp = false;
    if (skip.length > 0) this.catchUpSoon();
    if (!this.stale) return { fresh: false, skip };
    this.stale = false;
    return {
      sizes: this.panels.map((panel) => panel.size).filter(({ width, height }) => width > 0 && height > 0),
      svg: this.painter === "svg",
      quads: this.canvas.state !== "off",
      dark: isDark(),
      cores: navigator.hardwareConcurrency,
      fresh: true,
    };
  }

  /** Shows the answer to `request`. */
  show(frame: ExplorerFrame, bytes: Uint8Array, fresh: boolean): void {
    const parts = this.panels.map((panel) => frame.panels.find(({ name }) => name === panel.name));
    if (this.canvas.state !== "off") {
      const tiles = this.panels.flatMap(({ box, scale }, index) => {
        const range = parts[index]?.quads;
        return range || fresh ? [{ index, ...box, scale, quads: bytes.subarray(...(range ?? [0, 0])) }] : [];
      });
      this.canvas.paint(tiles);
    }
    parts.forEach((part, index) => {
      if (part) this.panels[index]?.show(part);
    });
    setAttribute(this.element, "data-painter", this.painter);
  }

  private measure(): void {
    const box = this.element.getBoundingClientRect();
    const scale = remScale();
    for (const panel of this.panels) panel.measure(box, scale);
    this.longestSide = Math.max(1, box.width, box.height);
  }

  private watchDensity(): void {
    const changed = () => {
      this.refresh();
      this.watchDensity();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
