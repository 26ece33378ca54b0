// The handle that moves the start, in a picture of one or two variables.
import type { FigurePoint, ProblemsDrag } from "../core/calls.ts";
import { create } from "../shell/dom.ts";
import { oncePerFrame } from "./frame.ts";

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export class Handle {
  private readonly element = create("button", {
    type: "button",
    class: "handle",
    "aria-label": "The start. Drag it, or move it with the arrow keys.",
    title: "Drag the start",
    hidden: "",
  });
  private at: FigurePoint = { x: 0, y: 0 };
  /** Where the start has been moved to, until it is let go. */
  private moved: FigurePoint | undefined;

  constructor(name: string, box: HTMLElement, drag: (drag: ProblemsDrag) => void) {
    const { element } = this;
    box.append(element);
    const send = (done: boolean) => {
      const point = this.moved;
      if (done) this.moved = undefined;
      if (point) drag({ name, width: box.clientWidth, height: box.clientHeight, ...point, done });
    };
    const sendSoon = oncePerFrame(send);
    const move = (x: number, y: number) => {
      this.moved = { x: Math.max(0, Math.min(x, box.clientWidth)), y: Math.max(0, Math.min(y, box.clientHeight)) };
      sendSoon(false);
    };

    element.onpointerdown = (down) => {
      if (down.button !== 0) return;
      const from = this.at;
      element.setPointerCapture(down.pointerId);
      element.onpointermove = ({ pageX, pageY }) => move(from.x + pageX - down.pageX, from.y + pageY - down.pageY);
    };
    element.addEventListener("lostpointercapture", () => {
      element.onpointermove = null;
      send(true);
    });
    element.onkeydown = (event) => {
      const arrow = arrows[event.key];
      if (!arrow || event.altKey || event.metaKey) return;
      event.preventDefault();
      const [{ x, y }, pixels] = [this.moved ?? this.at, event.shiftKey ? 24 : 6];
      move(x + pixels * arrow[0], y + pixels * arrow[1]);
    };
    element.onkeyup = element.onblur = () => send(true);
  }

  place(at: FigurePoint | undefined): void {
    this.element.hidden = !at;
    if (!at) return;
    this.at = at;
    Object.assign(this.element.style, { left: `${at.x}px`, top: `${at.y}px` });
  }
}
