// The scatter plot. One handle visits the points, so that the whole plot is a single tab stop.

import type { TylerMark, TylerPicture, TylerTilts, TylerView } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { create } from "../shell/dom.ts";
import { Drawing } from "../shell/drawing.ts";

/** Shares of the axes. */
export type Position = [across: number, up: number];

const reach = 22; // pixels, within which the pointer finds a point

const arrows: Record<string, Position> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export class Scatter {
  private readonly drawing: Drawing;
  private readonly handle = create("div", { class: "point-handle", role: "slider", tabindex: "0", hidden: "" });
  private readonly tip = create("div", { class: "point-tip", "aria-hidden": "true", hidden: "" });
  private marks: TylerMark[] = [];
  private movable = false;
  private picture: TylerPicture | undefined;
  /** The row under the handle. */
  private index = -1;
  /** Whether the reader is attending to that row, so that it should be named. */
  private active = false;
  /** Where the point is going, while it has been picked up for the arrow keys or a second click. */
  private held: Position | undefined;
  private press: { x: number; y: number; dragged: boolean } | undefined;
  private hasMoved = false;

  constructor(
    private readonly core: Core,
    private readonly element: HTMLElement,
    private readonly onMove: (index: number, to: Position) => void,
  ) {
    this.drawing = new Drawing(element);
    element.append(this.handle, this.tip);
    element.addEventListener("pointerdown", (event) => this.pointerDown(event));
    element.addEventListener("pointermove", (event) => this.pointerMove(event));
    element.addEventListener("pointerup", (event) => this.pointerUp(event));
    element.addEventListener("pointercancel", () => this.letGo());
    element.addEventListener(
      "pointerleave",
      ({ pointerType }) => pointerType === "mouse" && this.attend(this.hasFocus()),
    );
    this.handle.addEventListener("keydown", (event) => this.keyDown(event));
    this.handle.addEventListener("focus", () => this.attend(true));
    this.handle.addEventListener("blur", () => this.press || this.letGo());
    addEventListener("keydown", ({ key }) => key === "Escape" && this.letGo());
  }

  /** Draws a view, with Tyler's ellipse at a step of the iteration or, by default, at its end. */
  show(view: TylerView, step = -1): void {
    ({ marks: this.marks, movable: this.movable } = view.plot);
    if (!this.movable) this.held = undefined;
    if (this.rank() < 0) this.index = this.marks[this.movable ? this.marks.length >> 1 : 0]?.index ?? -1;
    this.drawing.show(view.texts.scatter ?? "", (width, height) => {
      this.picture = this.core.call("tyler.draw", { panel: "scatter", plot: view.plot, step, width, height });
      this.placeHandle();
      return this.picture.svg;
    });
  }

  /** Forgets the chosen point, before other data is shown. */
  reset(): void {
    this.index = -1;
    this.letGo();
  }

  tilts(): TylerTilts | undefined {
    return this.picture?.tilts;
  }

  private rank(): number {
    return this.marks.findIndex((mark) => mark.index === this.index);
  }

  private hasFocus(): boolean {
    return this.handle.matches(":focus-visible");
  }

  private attend(active: boolean, rank?: number): void {
    if (rank !== undefined) this.index = this.marks[rank]?.index ?? this.index;
    this.active = active;
    this.placeHandle();
  }

  private letGo(): void {
    this.press = this.held = undefined;
    this.attend(false);
  }

  private move(to: Position): void {
    this.hasMoved = true;
    this.onMove(this.index, to);
  }

  private pointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !(this.held || (this.movable && event.target === this.handle))) return;
    this.press = { x: event.clientX, y: event.clientY, dragged: false };
    this.handle.setPointerCapture(event.pointerId);
  }

  private pointerMove(event: PointerEvent): void {
    const { press } = this;
    if (press) {
      press.dragged ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > 4;
      if (press.dragged) this.move(this.positionOf(event));
    } else if (event.pointerType === "mouse" && !this.held) this.attendToNearest(event);
  }

  /** A click picks the point up and a second puts it down, for those who cannot drag. */
  private pointerUp(event: PointerEvent): void {
    const { press, held } = this;
    this.press = this.held = undefined;
    if (!press) this.attendToNearest(event);
    else if (held || press.dragged) this.move(this.positionOf(event));
    else this.held = this.marks[this.rank()]?.at;
    if (press) this.attend(true);
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const arrow = arrows[event.key];
    const last = this.marks.length - 1;
    if (this.movable && (event.key === "Enter" || event.key === " ")) {
      this.held = this.held ? undefined : this.marks[this.rank()]?.at;
      this.attend(true);
    } else if (arrow && this.held) {
      const stride = event.shiftKey ? 0.15 : 0.03;
      this.held = [this.held[0] + stride * arrow[0], this.held[1] + stride * arrow[1]];
      this.move(this.held);
    } else if (arrow) this.attend(true, Math.max(0, Math.min(this.rank() + arrow[0] + arrow[1], last)));
    else if (!this.held && (event.key === "Home" || event.key === "End"))
      this.attend(true, event.key === "Home" ? 0 : last);
    else return;
    event.preventDefault();
  }

  private pixelOf({ clientX, clientY }: PointerEvent): Position {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private positionOf(event: PointerEvent): Position {
    const [x, y] = this.pixelOf(event);
    const { x: left = 0, y: top = 0, width = 1, height = 1 } = this.picture?.frame ?? {};
    return [(x - left) / width, 1 - (y - top) / height];
  }

  private attendToNearest(event: PointerEvent): void {
    const [x, y] = this.pixelOf(event);
    let nearest: number | undefined;
    let least = reach;
    this.picture?.points.forEach((point, rank) => {
      const distance = Math.hypot(point.x - x, point.y - y);
      if (distance < least) [nearest, least] = [rank, distance];
    });
    this.attend(nearest !== undefined || this.hasFocus(), nearest);
  }

  private placeHandle(): void {
    const { handle } = this;
    const rank = this.rank();
    const [mark, point] = [this.marks[rank], this.picture?.points[rank]];
    handle.hidden = !mark || !point;
    if (!mark || !point) return;
    const name = `${mark.name}${mark.outlier ? ", flagged" : ""}`;
    handle.style.left = `${point.x}px`;
    handle.style.top = `${point.y}px`;
    handle.toggleAttribute("data-active", this.active);
    handle.toggleAttribute("data-movable", this.movable);
    handle.toggleAttribute("data-inviting", this.movable && !this.hasMoved && !this.active);
    handle.toggleAttribute("data-held", this.held !== undefined);
    handle.ariaLabel = `Points, the farthest first${this.movable ? ". Enter picks one up for the arrow keys to move" : ""}`;
    handle.ariaValueMin = "1";
    handle.ariaValueMax = String(this.marks.length);
    handle.ariaValueNow = String(rank + 1);
    handle.ariaValueText = `${this.held ? "Holding " : ""}${name}, ${mark.detail}`;

    const hint = this.held
      ? "Click a place, or use the arrow keys"
      : this.movable && this.hasFocus() && "Enter picks it up";
    if (this.active || this.held) {
      const lines = [create("strong", {}, name), create("span", {}, mark.detail)];
      this.showTip(point, ...lines, ...(hint ? [create("span", { class: "muted" }, hint)] : []));
    } else this.tip.hidden = true;
  }

  /** Puts the tip above the point if there is room, and never outside the plot. */
  private showTip(point: { x: number; y: number }, ...content: (Node | string)[]): void {
    const { tip } = this;
    tip.replaceChildren(...content);
    tip.hidden = false;
    const above = point.y - 17 - tip.offsetHeight;
    tip.style.left = `${Math.max(0, Math.min(point.x - tip.offsetWidth / 2, this.element.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${above < 0 ? point.y + 17 : above}px`;
  }
}
