// One panel on the page: its caption, its SVG and its handles.

import type { ExplorerPanelFrame, ModelGesture } from "../core/calls.ts";
import { Handles, type Plot } from "../page/handle.ts";
import { find, setAttribute, setText } from "../shell/dom.ts";
import { showLabels } from "./labels.ts";

export class Panel implements Plot {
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
  private readonly handles: Handles;

  constructor(
    readonly element: HTMLElement,
    gesture: (gesture: ModelGesture) => void,
  ) {
    this.name = element.dataset.panel ?? "";
    this.plot = find(".plot", element);
    this.svg = find<SVGSVGElement>("svg.live", element);
    this.shapes = find<SVGElement>(".shapes", element);
    this.labels = find<SVGElement>(".labels", element);
    this.remark = find(".remark", element);
    this.handles = new Handles(this, gesture);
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
    this.handles.show(frame.handles);
  }

  describe(description: string): void {
    setAttribute(this.svg, "aria-label", description);
  }
}
