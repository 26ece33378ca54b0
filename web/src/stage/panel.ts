// One panel on the page: its caption, its SVG and its handles.

import type { ExplorerGesture, ExplorerHandleFrame, ExplorerPanelFrame } from "../core/calls.ts";
import { create, find, setAttribute, setText } from "../shell/dom.ts";
import { showLabels } from "./labels.ts";

const arrows: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  PageUp: [0, 10],
  PageDown: [0, -10],
};

export class Panel {
  readonly name: string;
  readonly plot: HTMLElement;
  /** Where the plot is on the stage, in CSS pixels. */
  box = { left: 0, top: 0, width: 0, height: 0 };
  /** CSS pixels to one of the panel's units. Above 1 where the page's text is large. */
  scale = 1;
  private readonly svg: SVGSVGElement;
  private readonly shapes: SVGElement;
  private readonly labels: SVGElement;
  private readonly remark: HTMLElement;
  private shown: ExplorerPanelFrame | undefined;
  private picked: string | undefined;
  private readonly handles = new Map<string, HTMLElement>();

  constructor(
    readonly element: HTMLElement,
    private readonly gesture: (gesture: ExplorerGesture) => void,
  ) {
    this.name = element.dataset.panel ?? "";
    this.plot = find(".plot", element);
    this.svg = find<SVGSVGElement>("svg.live", element);
    this.shapes = find<SVGElement>(".shapes", element);
    this.labels = find<SVGElement>(".labels", element);
    this.remark = find(".remark", element);
    this.svg.addEventListener("click", (event) => this.click(event));
    addEventListener("pointerdown", ({ target }) => this.plot.contains(target as Node) || this.pick(undefined));
    addEventListener("keydown", () => this.pick(undefined));
  }

  get size() {
    return { name: this.name, width: this.box.width / this.scale, height: this.box.height / this.scale };
  }

  measure(stage: DOMRect, scale: number): void {
    const { left, top, width, height } = this.plot.getBoundingClientRect();
    this.box = { left: left - stage.left, top: top - stage.top, width, height };
    this.scale = scale;
    this.shown = undefined;
    setAttribute(this.svg, "viewBox", `0 0 ${width / scale} ${height / scale}`);
  }

  /** Touches only what has changed, since even reading the DOM shows in a frame's time. */
  show(frame: ExplorerPanelFrame): void {
    const { shown } = this;
    this.shown = frame;
    if (frame.remark !== shown?.remark) setText(this.remark, frame.remark);
    if (frame.svg !== undefined) this.shapes.innerHTML = frame.svg;
    showLabels(this.labels, frame);

    const names = (of?: ExplorerPanelFrame) => of?.handles.map(({ name }) => name).join();
    if (names(frame) !== names(shown)) {
      for (const [name, element] of this.handles)
        element.hidden = !frame.handles.some((handle) => handle.name === name);
    }
    for (const handle of frame.handles)
      this.showHandle(
        handle,
        shown?.handles.find(({ name }) => name === handle.name),
      );
  }

  describe(description: string): void {
    setAttribute(this.svg, "aria-label", description);
  }

  private showHandle(handle: ExplorerHandleFrame, old: ExplorerHandleFrame | undefined): void {
    const element = this.handles.get(handle.name) ?? this.addHandle(handle);
    if (handle.x !== old?.x) element.style.left = `${(100 * handle.x) / this.size.width}%`;
    if (handle.y !== old?.y) element.style.top = `${(100 * handle.y) / this.size.height}%`;
    if (handle.idle !== old?.idle) element.toggleAttribute("data-idle", Boolean(handle.idle));
    ["min", "max", "now", "text"].forEach((key, i) => {
      if (handle.values[i] !== old?.values[i]) element.setAttribute(`aria-value${key}`, handle.values[i] ?? "");
    });
  }

  /** For those who cannot drag: a click picks a handle up, and the next click puts it down. */
  private pick(name: string | undefined): void {
    this.picked = name;
    for (const [other, element] of this.handles) element.classList.toggle("picked", other === name);
  }

  private click(event: MouseEvent): void {
    const detail = { panel: this.name, ...this.locate(event) };
    if (this.picked) {
      this.gesture({ kind: "drag", ...detail, handle: this.picked });
      this.gesture({ kind: "release", ...detail });
    } else this.gesture({ kind: "click", ...detail });
    this.pick(undefined);
  }

  private locate({ clientX, clientY }: { clientX: number; clientY: number }) {
    const { left, top, width, height } = this.plot.getBoundingClientRect();
    return { x: ((clientX - left) / width) * this.size.width, y: ((clientY - top) / height) * this.size.height };
  }

  private addHandle({ name, label, color, clickThrough }: ExplorerHandleFrame): HTMLElement {
    const element = create("div", {
      class: "handle",
      role: "slider",
      tabindex: "0",
      "aria-label": label,
      "data-handle": name,
    });
    element.style.color = color;
    const target = { panel: this.name, handle: name };

    let grip: { x: number; y: number } | undefined; // from the handle's centre, so that it does not jump
    let press: PointerEvent | undefined; // until it has become a drag
    element.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      const { left, top, width, height } = element.getBoundingClientRect();
      grip = { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
      press = event;
      element.setPointerCapture(event.pointerId);
    });
    element.addEventListener("pointerup", (event) => {
      if (press && clickThrough) this.click(event);
      else this.pick(press && this.picked !== name ? name : undefined);
    });
    element.addEventListener("pointermove", ({ clientX, clientY }) => {
      if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) < 2) return;
      press = undefined;
      if (grip)
        this.gesture({
          kind: "drag",
          ...target,
          ...this.locate({ clientX: clientX - grip.x, clientY: clientY - grip.y }),
        });
    });
    element.addEventListener("lostpointercapture", () => {
      grip = undefined;
      this.gesture({ kind: "release", ...target });
    });
    element.addEventListener("keydown", (event) => {
      const arrow = arrows[event.key];
      if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const stride = event.shiftKey ? 10 : 1;
      this.gesture({ kind: "nudge", ...target, x: stride * arrow[0], y: stride * arrow[1] });
    });

    this.handles.set(name, element);
    this.plot.append(element);
    return element;
  }
}
