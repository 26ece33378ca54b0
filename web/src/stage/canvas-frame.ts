// The inside of the canvas's frame. ebiten takes over whatever document it runs in, so it gets its own.
import "go-runtime";
import type { Bytes } from "../core/assets.ts";

/** One panel's place on the canvas in CSS pixels, and its shapes. */
export interface Tile {
  index: number;
  left: number;
  top: number;
  width: number;
  height: number;
  scale: number;
  quads: Uint8Array;
}

export type ToFrame = { program: Bytes; density: number } | { tiles: Tile[] };
export type FromFrame = "waiting" | "started" | "painted" | "lost" | "failed";

function tell(news: FromFrame): void {
  parent.postMessage(news, "*");
}

// ebiten asks for every animation frame, which costs a tenth of a core even when nothing changes.
// So its callback is held until there is something to paint.
const nextFrame = requestAnimationFrame.bind(window);
let held: FrameRequestCallback | undefined;
let unpainted: Tile[] = [];
let hasPainted = false;

function paint(): void {
  const callback = held;
  held = undefined;
  callback?.(performance.now());
}

window.requestAnimationFrame = (callback) => {
  held = callback;
  return unpainted.length > 0 ? nextFrame(paint) : 0;
};

// It also wakes ten times a second to look after audio. Go's timers catch up at the next paint.
const setTimer = setTimeout.bind(window);
Reflect.set(window, "setTimeout", (action: () => void, delay: number) => setTimer(action, held ? 2 ** 30 : delay));

// It measures its document on every frame, which would make the whole page lay itself out twice.
function rememberSize(): void {
  Object.defineProperties(document.body, {
    clientWidth: { value: innerWidth, configurable: true },
    clientHeight: { value: innerHeight, configurable: true },
  });
}
rememberSize();
addEventListener("resize", rememberSize);

// It polls for gamepads on every frame, which takes time, and throws where a host forbids them.
navigator.getGamepads = () => [];

// The shader smooths its own edges, so the multisampling and depth that WebGL gives by default are wasted.
const { getContext } = HTMLCanvasElement.prototype;
Reflect.set(
  HTMLCanvasElement.prototype,
  "getContext",
  function (this: HTMLCanvasElement, kind: string, options: object) {
    return getContext.call(this, kind, { ...options, antialias: false, depth: false });
  },
);

// It ends each frame with a flush, which the browser is about to do anyway.
WebGL2RenderingContext.prototype.flush = () => {};

/** Packs the unpainted tiles for wasm/canvas, which asks just before it paints. */
function takeTiles(): Uint8Array {
  const parts = unpainted.flatMap(({ index, left, top, width, height, scale, quads }) => [
    new Uint8Array(Float32Array.of(index, left, top, width, height, scale, quads.length).buffer),
    quads,
  ]);
  const packed = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    packed.set(part, end);
    end += part.length;
  }
  if (end > 0 && !hasPainted) tell("painted");
  hasPainted ||= end > 0;
  unpainted = [];
  return packed;
}

async function run(program: Bytes, density: number): Promise<void> {
  Object.defineProperty(window, "devicePixelRatio", { value: density });
  const go = new Go();
  await go.run((await WebAssembly.instantiate(program, go.importObject)).instance);
}

function receive(message: ToFrame): void {
  if ("program" in message) {
    const failed = () => tell("failed"); // a healthy program never ends
    run(message.program, message.density).then(failed, failed);
    return;
  }
  unpainted.push(...message.tiles);
  paint();
}

Object.assign(window, {
  receive,
  takeTiles,
  canvasStarted: () => tell("started"),
  canvasFailed: () => tell("failed"),
});

// ebiten would reload the frame. The page replaces it instead, and shows SVG meanwhile.
addEventListener(
  "webglcontextlost",
  (event) => {
    event.stopPropagation();
    tell("lost");
  },
  { capture: true },
);
addEventListener("message", ({ source, data }) => source === parent && receive(data));
tell("waiting");
