// The points of a plot that the reader can move: by dragging, by two clicks, or by the keys.
import type { ModelDrawing, ModelGesture, ModelHandle } from "../core/calls.ts";
import { create } from "../shell/dom.ts";

export interface Plot {
  readonly plot: HTMLElement;
  /** In the model's units. */
  readonly size: ModelDrawing;
}

export interface HandleLayer {
  show(handles: ModelHandle[]): void;
}

type Move = Pick<ModelGesture, "kind" | "handle" | "x" | "y">;

const keys: Record<string, Move> = {
  ArrowLeft: { kind: "nudge", x: -1 },
  ArrowRight: { kind: "nudge", x: 1 },
  ArrowUp: { kind: "nudge", y: 1 },
  ArrowDown: { kind: "nudge", y: -1 },
  PageUp: { kind: "nudge", y: 10 },
  PageDown: { kind: "nudge", y: -10 },
  Home: { kind: "jump", x: -1 },
  End: { kind: "jump", x: 1 },
};

export class Handles implements HandleLayer {
  /** For those who cannot drag: a click picks a handle up, and the next click puts it down. */
  picked: string | undefined;
  readonly elements = new Map<string, HTMLElement>();
  private shown: ModelHandle[] = [];
  private shownSize = "";

  constructor(
    private readonly of: Plot,
    private readonly onGesture: (gesture: ModelGesture) => void,
    private readonly onPick: () => void = () => {},
  ) {
    const { plot } = of;
    plot.addEventListener("click", (event) => (event.target as Element).closest("svg") && this.click(event));
    addEventListener("pointerdown", ({ target }) => plot.contains(target as Node) || this.pick(undefined));
    addEventListener("keydown", ({ key }) => (key === "Escape" || key === "Tab") && this.pick(undefined));
  }

  /** Touches only what has changed, since even reading the DOM shows in a frame's time. */
  show(handles: ModelHandle[]): void {
    const { width, height } = this.of.size;
    const isResized = this.shownSize !== `${width} ${height}`;
    for (const { name } of this.shown) {
      if (!handles.some((handle) => handle.name === name)) this.elements.get(name)?.toggleAttribute("hidden", true);
    }
    for (const handle of handles) {
      const element = this.elements.get(handle.name) ?? this.add(handle);
      const old = this.shown.find(({ name }) => name === handle.name);
      if (!old) element.hidden = false;
      if (handle.x !== old?.x || isResized) element.style.left = `${(100 * handle.x) / width}%`;
      if (handle.y !== old?.y || isResized) element.style.top = `${(100 * handle.y) / height}%`;
      if (handle.label !== old?.label) element.ariaLabel = handle.label;
      if (handle.idle !== old?.idle) element.toggleAttribute("data-idle", Boolean(handle.idle));
      ["min", "max", "now", "text"].forEach((key, i) => {
        if (handle.values[i] !== old?.values[i]) element.setAttribute(`aria-value${key}`, handle.values[i] ?? "");
      });
    }
    [this.shown, this.shownSize] = [handles, `${width} ${height}`];
  }

  pick(name: string | undefined): void {
    if (name === this.picked) return;
    this.picked = name;
    for (const [other, element] of this.elements) element.classList.toggle("picked", other === name);
    this.onPick();
  }

  /** Where a pointer is, in the model's units. */
  locate({ clientX, clientY }: { clientX: number; clientY: number }) {
    const [{ left, top, width, height }, { size }] = [this.of.plot.getBoundingClientRect(), this.of];
    return { x: ((clientX - left) / width) * size.width, y: ((clientY - top) / height) * size.height };
  }

  private send(move: Move): void {
    this.onGesture({ ...this.of.size, ...move });
  }

  private click(event: MouseEvent): void {
    const at = this.locate(event);
    if (this.picked) {
      this.send({ kind: "drag", ...at, handle: this.picked });
      this.send({ kind: "release" });
    } else this.send({ kind: "click", ...at });
    this.pick(undefined);
  }

  private add({ name, color = "", clickThrough }: ModelHandle): HTMLElement {
    const element = create("div", { class: "handle", role: "slider", tabindex: "0", "data-handle": name });
    element.style.color = color;
    const send = (move: Move) => this.send({ ...move, handle: name });
    const togglePick = () => this.pick(this.picked === name ? undefined : name);

    let grip: { x: number; y: number } | undefined; // from the handle's centre, so that it does not jump
    let press: PointerEvent | undefined; // until it has become a drag
    element.onpointerdown = (event) => {
      if (event.button !== 0) return;
      const { left, top, width, height } = element.getBoundingClientRect();
      grip = { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
      press = event;
      element.setPointerCapture(event.pointerId);
    };
    element.onpointermove = ({ clientX, clientY }) => {
      if (!grip || (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) < 2)) return;
      press = undefined;
      send({ kind: "drag", ...this.locate({ clientX: clientX - grip.x, clientY: clientY - grip.y }) });
    };
    element.onpointerup = (event) => {
      if (!press) this.pick(undefined);
      else if (clickThrough) this.click(event);
      else togglePick();
    };
    element.addEventListener("lostpointercapture", () => {
      grip = press = undefined;
      send({ kind: "release" });
    });
    element.onkeydown = (event) => {
      const [move, stride] = [keys[event.key], event.shiftKey ? 10 : 1];
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (move?.kind === "nudge") send({ ...move, x: stride * (move.x ?? 0), y: stride * (move.y ?? 0) });
      else if (move) send(move);
      else if (event.key === "Enter") togglePick();
      else return;
      event.preventDefault();
    };
    element.onkeyup = ({ key }) => key in keys && send({ kind: "release" });

    this.elements.set(name, element);
    this.of.plot.append(element);
    return element;
  }
}
