// A figure that the core lays out afresh, in SVG, for the size of its element.

/** Returns the inside of an `<svg>` of this size. The core escapes all its text. */
export type Draw = (width: number, height: number) => string;

export class Drawing {
  private readonly svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  private draw: Draw | undefined;

  constructor(private readonly element: HTMLElement) {
    element.classList.add("drawing");
    element.prepend(this.svg);
    this.svg.setAttribute("role", "img");
    new ResizeObserver(() => this.refresh()).observe(element);
  }

  show(description: string, draw: Draw): void {
    this.draw = draw;
    this.svg.setAttribute("aria-label", description);
    this.refresh();
  }

  private refresh(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.draw || width === 0) return;
    this.svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.svg.innerHTML = this.draw(width, height);
  }
}
