// The scatter plot's points. One handle visits them, so that the whole plot is a single tab stop.
import type { ModelGesture, ModelHandle } from "../core/calls.ts";
import { type HandleLayer, Handles, type Plot } from "../page/handle.ts";
import { create } from "../shell/dom.ts";

// In the plot's units.
const reach = 22; // within which the pointer finds a point
const stride = 6;

export class Scatter implements HandleLayer {
  private readonly handles: Handles;
  private readonly tip = create("div", { class: "point-tip", "aria-hidden": "true", hidden: "" });
  private points: ModelHandle[] = [];
  /** The row under the handle. */
  private name: string | undefined;
  /** Whether the reader is attending to that row, so that it should be named. */
  private isActive = false;
  private hasMoved = false;
  /** Where the arrow keys are taking it, since they can come faster than estimates. */
  private heading: { x: number; y: number } | undefined;

  constructor(
    private readonly of: Plot,
    private readonly move: (gesture: ModelGesture) => void,
  ) {
    const { plot } = of;
    this.handles = new Handles(
      of,
      (gesture) => this.answer(gesture),
      () => {
        this.heading = undefined;
        if (this.point?.idle) this.handles.pick(undefined);
        this.attend(true);
      },
    );
    plot.append(this.tip);
    plot.addEventListener("pointermove", (event) => {
      if (event.pointerType === "mouse" && !event.buttons && !this.handles.picked)
        this.attendToNearest(this.handles.locate(event));
    });
    plot.addEventListener("pointerleave", ({ pointerType }) => pointerType === "mouse" && this.attend(this.hasFocus));
    plot.addEventListener("focusin", ({ target }) => this.attend(target === this.element));
    plot.addEventListener("focusout", () => this.attend(false));
    addEventListener("keydown", ({ key }) => key === "Escape" && this.attend(false));
  }

  private get point(): ModelHandle | undefined {
    return this.points.find(({ name }) => name === this.name);
  }

  private get element(): HTMLElement | undefined {
    return this.handles.elements.get("point");
  }

  private get hasFocus(): boolean {
    return this.element?.matches(":focus-visible") ?? false;
  }

  show(points: ModelHandle[]): void {
    this.points = points;
    // The rightmost has room beside it for an invitation.
    const rightmost = () => points.reduce((best, point) => (point.x > best.x ? point : best));
    if (!this.point) this.name = (points.every(({ idle }) => idle) ? points[0] : rightmost())?.name;
    this.attend(this.isActive);
  }

  /** Forgets the chosen point, before other data is shown. */
  reset(): void {
    this.handles.pick(undefined);
    [this.name, this.isActive] = [undefined, false];
  }

  /** The keys go from point to point, until one has been picked up. */
  private answer(gesture: ModelGesture): void {
    const { point, points } = this;
    const { kind, x = 0, y = 0 } = gesture;
    if (kind === "click") this.attendToNearest({ x, y });
    if (!point || kind === "click" || kind === "release") return;
    if (kind !== "drag" && !this.handles.picked) {
      const rank = kind === "jump" ? x * points.length : points.indexOf(point) + x + y;
      this.attend(true, points[Math.max(0, Math.min(rank, points.length - 1))]);
    } else if (!point.idle) {
      const from = this.heading ?? point;
      const across = kind === "jump" ? (this.of.size.width * (x + 1)) / 2 : from.x + stride * x;
      this.heading = kind === "drag" ? { x, y } : { x: across, y: from.y - stride * y };
      this.hasMoved = true;
      this.move({ ...gesture, ...this.heading, kind: "drag", handle: point.name });
    }
  }

  private attendToNearest({ x, y }: { x: number; y: number }): void {
    const distance = (point?: ModelHandle) => (point ? Math.hypot(point.x - x, point.y - y) : reach);
    let nearest: ModelHandle | undefined;
    for (const point of this.points) if (distance(point) < distance(nearest)) nearest = point;
    this.attend(nearest !== undefined || this.hasFocus, nearest);
  }

  private attend(isActive: boolean, point = this.point): void {
    const { tip, handles } = this;
    [this.isActive, this.name] = [isActive, point?.name];
    tip.hidden = !point || !(isActive || handles.picked);
    if (!point) return;
    const [least, most, rank, detail] = point.values;
    const label = `Points, the farthest first${point.idle ? "" : ". Enter picks one up for the arrow keys to move"}`;
    const text = `${handles.picked ? "Holding " : ""}${point.label}, ${detail}`;
    handles.show([{ ...point, name: "point", label, values: [least, most, rank, text] }]);
    this.element?.toggleAttribute("data-active", isActive);
    this.element?.toggleAttribute("data-inviting", !point.idle && !this.hasMoved && !isActive);
    if (tip.hidden) return;

    const hint = handles.picked
      ? "Click a place, or use the arrow keys"
      : !point.idle && this.hasFocus && "Enter picks it up";
    tip.replaceChildren(
      create("strong", {}, point.label),
      create("span", {}, detail),
      create("span", { class: "muted" }, hint || ""),
    );
    // It goes above the point if there is room, and never outside the plot.
    const { offsetLeft: left = 0, offsetTop: top = 0, offsetHeight: gap = 0 } = this.element ?? {};
    const above = top - 0.65 * gap - tip.offsetHeight;
    tip.style.left = `${Math.max(0, Math.min(left - tip.offsetWidth / 2, this.of.plot.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${above < 0 ? top + 0.65 * gap : above}px`;
  }
}
