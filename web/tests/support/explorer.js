// Reading and driving the geometry explorer as a reader would. Each works on a page or a frame.
import assert from "node:assert/strict";
import { eventually } from "./lab.js";
import { atRest } from "./time.js";

export const painter = (page, name) => page.waitForSelector(`.stage[data-painter=${name}]`, { state: "attached" });

export const readouts = (page) =>
  page.$$eval("output[name]", (outputs) => Object.fromEntries(outputs.map((o) => [o.name, Number(o.value)])));

export const hashOf = (page) => page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));

/** Waits for readouts to agree with values to the three decimals shown. */
export const expectReadouts = (page, values) =>
  eventually(async () => {
    const shown = await readouts(page);
    for (const [name, value] of Object.entries(values)) {
      assert.ok(Math.abs(shown[name] - value) <= 0.00051, `${name} is ${shown[name]}, not ${value}`);
    }
  });

export const expectText = (page, selector, pattern) =>
  eventually(async () => assert.match(await page.textContent(selector), pattern));

/** Lets the figure draw what it has been told. */
export const nextFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

export async function centerOf(page, selector) {
  const { x, y, width, height } = await eventually(async () => {
    const box = await page.locator(selector).boundingBox();
    assert.ok(box, `${selector} is not shown`);
    return box;
  });
  return { x: x + width / 2, y: y + height / 2 };
}

export const handleAt = (page, name) => centerOf(page, `[data-handle=${name}]:visible`);

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
  await atRest(page);
}

export async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (let i = 1; i <= 8; i++) {
    await touch("touchMove", { x: from.x + ((to.x - from.x) * i) / 8, y: from.y + ((to.y - from.y) * i) / 8 });
  }
  await touch("touchEnd");
}

/** The paper's w₀, by a direct search of its formula. */
export function searchW0(low, high) {
  const gap = 2 - high - low;
  let best = 0;
  for (let u = -12; u <= 12; u += 0.002) {
    const d = Math.exp(u);
    const angle =
      Math.asin(((high - low) * d) / Math.hypot(2, gap * d)) + Math.abs(Math.atan(d) - Math.atan((gap * d) / 2));
    best = Math.max(best, Math.sin(angle));
  }
  return best;
}

/** The observed rate of AA(1) in the plane, from its definition. */
export function observedRate(eigenvalues, start) {
  const image = (x) => x.map((xi, i) => eigenvalues[i] * xi);
  const residual = (x) => x.map((xi, i) => (eigenvalues[i] - 1) * xi);
  const shrinkage = (x) => Math.hypot(...residual(x)) / Math.hypot(...residual(start));
  let [old, x, k] = [start, image(start), 1];
  for (; shrinkage(x) > 1e-12 && k < 500; k++) {
    const [f, g] = [residual(x), residual(old)];
    const d = [f[0] - g[0], f[1] - g[1]];
    const weight = (f[0] * d[0] + f[1] * d[1]) / (d[0] ** 2 + d[1] ** 2);
    [old, x] = [x, image(x.map((xi, i) => xi + weight * (old[i] - xi)))];
  }
  return shrinkage(x) ** (1 / k);
}

/** The lightness, from 0 to 1, of the screen at some points, with the labels and handles hidden. */
export async function canvasLightness(page, points) {
  const png = await page.screenshot({ style: ".plot { visibility: hidden }", scale: "css" });
  const read = async ([data, points]) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d", { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    // The darkest red nearby, since a thin line is smoothed over two pixels.
    const reds = ({ x, y }) => context.getImageData(x - 1, y - 1, 3, 3).data.filter((_, i) => i % 4 === 0);
    return points.map((point) => Math.min(...reds(point)) / 255);
  };
  return page.evaluate(read, [png.toString("base64"), points]);
}

/** Checks that the canvas shows the circle and the line of these eigenvalues, in the light theme. */
export async function assertCanvasShows(page, low, high, figure = page) {
  const [top, bottom] = [await handleAt(figure, "lmax"), await handleAt(figure, "lmin")];
  const radius = (bottom.y - top.y) / 2;
  const ring = (r) =>
    Array.from({ length: 40 }, (_, i) => ({
      x: top.x + r * Math.sin((i * Math.PI) / 20),
      y: top.y + radius + r * Math.cos((i * Math.PI) / 20),
    }));
  const lineY = top.y - ((1 - high) * 2 * radius) / (high - low);
  const line = [-130, -90, 70, 120].map((dx) => ({ x: top.x + dx, y: lineY }));
  const all = await canvasLightness(page, [...ring(radius), ...ring(radius + 7), ...ring(radius - 7), ...line]);
  const dark = (from, to) => all.slice(from, to).filter((lightness) => lightness < 0.6).length;
  assert.ok(dark(0, 40) >= 38, `only ${dark(0, 40)} of 40 points on the circle are dark`);
  assert.ok(dark(40, 120) <= 24, `${dark(40, 120)} of 80 points beside the circle are dark`);
  assert.equal(dark(120), 4, "the line at height 1 is not where the circle's scale puts it");
}
