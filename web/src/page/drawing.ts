// A figure that the model lays out afresh, in SVG, for the size of its element.
import type { ModelDrawing } from "../core/calls.ts";
import { remScale } from "../shell/display.ts";
import type { HandleLayer, Plot } from "./handle.ts";
import type { Source } from "./view.ts";

export type Room = Pick<ModelDrawing, "width" | "height">;

/** An element's size in the model's units. Asking for it after any change lays the page out again. */
export function roomIn(plot: HTMLElement): Room {
  const scale = remScale();
  return { width: plot.clientWidth / scale, height: plot.clientHeight / scale };
}

export class Drawing implements Plot {
  readonly svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  size: ModelDrawing;
  private readonly handles: HandleLayer;
  private edition = "";

  constructor(
    readonly plot: HTMLElement,
    name: string,
    private readonly source: Source,
  ) {
    this.size = { name, width: 0, height: 0 };
    this.handles = source.handles(this);
    plot.prepend(this.svg);
    this.svg.setAttribute("role", "img");
    new ResizeObserver(() => this.show(this.edition, roomIn(plot))).observe(plot);
  }

  show(edition: string, { width, height }: Room): void {
    if (edition === this.edition && width === this.size.width && height === this.size.height) return;
    [this.edition, this.size] = [edition, { ...this.size, width, height }];
    if (width === 0) return;
    const { svg, handles } = this.source.draw(this.size);
    this.svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.svg.innerHTML = svg; // Go has escaped its text
    this.handles.show(handles);
  }
}
