import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertCanvasShows,
  centerOf,
  drag,
  expectReadouts,
  expectText,
  handleAt,
  hashOf,
  observedRate,
  painter,
  searchW0,
  swipe,
} from "./support/explorer.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { enter, expectSetting, openFragment } from "./support/steps.js";
import { installClock, settled, stopClock } from "./support/time.js";

const lab = useLab();
const open = (fragment, options) => lab.open(`index.html#painter=svg&${fragment}`, options);
const slider = (page, name) => page.$eval(`input[type=range][name=${name}]`, (input) => input.valueAsNumber);

test("dragging a slider and the start moves the readouts and the canvas's circle", async () => {
  const page = await lab.open("index.html");
  await painter(page, "ebiten");
  assert.equal(await page.locator("svg.live :is(ellipse, path)").count(), 0, "the canvas alone paints the shapes");
  await eventually(() => assertCanvasShows(page, -0.4, 0.8));

  const track = await page.locator("input[name=lmax]").boundingBox();
  const along = (share) => ({ x: track.x + share * track.width, y: track.y + track.height / 2 });
  await drag(page, along(0.87), along(0.72));
  const high = await slider(page, "lmax");
  assert.ok(high > 0.4 && high < 0.55, `λmax is ${high}`);
  const w0 = searchW0(-0.4, high);
  await expectReadouts(page, {
    norm: high,
    w0,
    bound: Math.sqrt(w0 * high),
    observed: observedRate([-0.4, high], [0.2, 1]),
  });
  await eventually(() => assertCanvasShows(page, -0.4, high));

  const from = await handleAt(page, "x0");
  const to = { x: from.x - 160, y: from.y + 120 };
  await drag(page, from, to);
  const landed = await handleAt(page, "x0");
  assert.ok(Math.hypot(landed.x - to.x, landed.y - to.y) < 1.5);
  await eventually(async () => {
    const start = (await hashOf(page)).x0.split(",").map(Number);
    assert.ok(start[0] > 0.4 && start[1] < 0.75);
    await expectReadouts(page, { observed: observedRate([-0.4, high], start) });
  });
});

test("the canvas has a pixel for each of the screen's, follows a resize, and rests when idle", async () => {
  const page = await lab.open("index.html", { deviceScaleFactor: 2, viewport: { width: 1000, height: 700 } });
  await painter(page, "ebiten");
  await page.setViewportSize({ width: 800, height: 700 });
  await eventually(() => assertCanvasShows(page, -0.4, 0.8));
  await settled(page);
  const frame = page.frames()[1];
  assert.equal(await frame.$eval("canvas", (canvas) => canvas.width / canvas.clientWidth), 2);
  // ebiten measures its document once in every frame that it runs.
  const framesRun = await frame.evaluate(async () => {
    let count = 0;
    const width = document.body.clientWidth;
    Object.defineProperty(document.body, "clientWidth", {
      get() {
        count++;
        return width;
      },
    });
    for (let i = 0; i < 30; i++) await new Promise((done) => parent.requestAnimationFrame(done));
    const idle = count;
    parent.document.querySelector("#next").click();
    await new Promise((done) => parent.requestAnimationFrame(() => parent.requestAnimationFrame(done)));
    return { idle, afterChange: count };
  });
  assert.equal(framesRun.idle, 0);
  assert.ok(framesRun.afterChange > 0);
});

test("the poster stands in until the core arrives, unless the link has other settings", async () => {
  for (const [fragment, shown] of [
    ["", true],
    ["#lmax=0.3", false],
  ]) {
    const page = await lab.newPage();
    await page.route("**/core-*", () => {});
    await page.goto(`${lab.site.url}index.html${fragment}`);
    await painter(page, "poster");
    assert.equal(await page.locator(".poster").first().isVisible(), shown);
    assert.equal(await page.locator("output[name=w0]").isVisible(), shown);
  }
  const page = await lab.newPage({ javaScriptEnabled: false });
  await page.goto(lab.site.url);
  assert.match(await page.innerText(".notices"), /default example/);
});

test("a failed download says so, and a retry recovers", async () => {
  const page = await lab.newPage();
  await page.route("**/core-*", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.route("**/canvas-*", (route) => route.abort());
  await page.goto(lab.site.url);
  await expectText(page, "#error[role=alert]", /could not be downloaded.*503/);
  await page.getByRole("button", { name: "Try again" }).click();
  await ready(page);
  await painter(page, "svg");
  assert.equal(await page.textContent("#error"), "");
});

test("one eigenvalue pushes the other, from a field or from the circle", async () => {
  const page = await open("");
  const field = page.getByLabel("λmin as a number");
  await field.fill("0.9");
  await expectReadouts(page, { norm: 0.9, w0: 0.9 / 1.1 });
  assert.equal(await slider(page, "lmax"), 0.9);

  await field.fill("1.5");
  await field.press("Enter");
  await expectText(page, "#slider-problem[role=alert]", /λmin: 1.5 is outside the range/);
  await expectReadouts(page, { norm: 0.9 });

  const top = await handleAt(page, "lmin");
  await drag(page, top, { x: top.x, y: top.y + 100 });
  assert.ok((await slider(page, "lmin")) < 0.6);
  await expectText(page, "#slider-problem", /^$/);
});

test("a control goes on from a change that is not drawn yet", async () => {
  const page = await open("k=6", { prepare: installClock });
  await stopClock(page);
  const [range, field] = [page.locator("#lmax"), page.locator("[type=number][data-key=lmax]")];
  const type = (text) => enter(page, "[type=number][data-key=lmax]", text);
  const drawn = async (name) => {
    await page.clock.runFor(100);
    return slider(page, name);
  };
  await type("0.5");
  await range.press("ArrowRight");
  assert.equal(await drawn("lmax"), 0.501);
  await type("0.7");
  await range.press("Shift+ArrowRight");
  assert.equal(await drawn("lmax"), 0.75);
  await range.press("Shift+ArrowLeft");
  await field.press("ArrowUp");
  assert.equal(await drawn("lmax"), 0.701);

  await openFragment(page, "painter=svg&k=10");
  await page.dispatchEvent("#next", "click");
  assert.equal(await drawn("k"), 11);
  await openFragment(page, "painter=svg&k=20");
  await page.press("input[name=k]", "ArrowLeft");
  assert.equal(await drawn("k"), 19);

  for (let i = 0; i < 2; i++) await page.dispatchEvent("#widest", "click");
  await page.clock.runFor(100);
  assert.equal(await page.getAttribute("#widest", "aria-pressed"), "false");
});

test("P and Q cannot beat w₀, and snap back to it", async () => {
  const page = await open("");
  assert.equal(await page.isVisible("[data-handle=p]"), false);
  await page.click("#widest");
  for (const [name, dx, dy] of [
    ["p", -120, 30],
    ["q", 150, 120],
    ["p", 100, 0],
  ]) {
    const at = await handleAt(page, name);
    await drag(page, at, { x: at.x + dx, y: at.y + dy });
    const [, sine] = (await page.textContent("[data-panel=lemma] .remark")).match(/is (\d\.\d+)/);
    assert.ok(Number(sine) < searchW0(-0.4, 0.8));
  }
  await page.click("#snap");
  await expectText(page, "[data-panel=lemma] .remark", /No P and Q beat/);
  assert.match(await page.getAttribute("[data-handle=p]", "aria-valuetext"), /sine 0.761/);
});

test("handles move by arrow keys and by touch", async () => {
  const page = await open("", { hasTouch: true, viewport: { width: 390, height: 844 } });
  await page.focus("[data-handle=lmax]");
  for (const key of ["ArrowUp", "ArrowUp", "Shift+ArrowDown"]) await page.keyboard.press(key);
  await expectReadouts(page, { norm: 0.72 });
  assert.equal(await page.getAttribute("[data-handle=lmax]", "aria-valuenow"), "0.72");

  const bottom = await handleAt(page, "lmin");
  await swipe(page, bottom, { x: bottom.x, y: bottom.y - 40 });
  await eventually(async () => assert.ok((await slider(page, "lmin")) > -0.2));
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("a handle can be moved by two clicks, without dragging", async () => {
  const page = await open("triangle=widest");
  const from = await handleAt(page, "p");
  await page.mouse.click(from.x, from.y);
  await page.mouse.click(from.x + 150, from.y + 5);
  await eventually(async () => assert.ok(Math.abs((await handleAt(page, "p")).x - from.x - 150) < 1.5));
  assert.equal(await slider(page, "k"), 6);
});

test("a step chosen anywhere is shown everywhere", async () => {
  const page = await open("");
  await page.locator("[data-panel=sines]").scrollIntoViewIfNeeded();
  const tick = await centerOf(page, "[data-panel=sines] .live text:text-is('20')");
  await page.mouse.click(tick.x, tick.y - 40);
  await expectText(page, "#position", /^20 of 44$/);
  await expectText(page, "[data-panel=lemma] .live", /Q20/);
  await expectText(page, "[data-panel=iterates] .remark", /After 20 steps/);

  await page.click("#previous");
  await expectText(page, "#story", /P₁₉/);
});

test("a link's bad values are mended with a note, and the page follows its address", async () => {
  const page = await open("lmin=7&lmax=0.1&k=<b>six</b>&colour=red");
  await expectReadouts(page, { norm: 0.99999 });
  assert.equal(await slider(page, "lmin"), 0.1);
  assert.match(
    await page.innerText("#notes"),
    /lmin: 7 is outside.*Using 0.99999.*\n.*k: “<b>six<\/b>” is not a number/s,
  );

  await openFragment(page, "lmin=0&lmax=0.5&painter=svg");
  await expectReadouts(page, { norm: 0.5 });
  assert.equal(await page.innerText("#notes"), "");
  await openFragment(page, "main");
  await expectSetting(page, "lmax", "0.5");
});

test("degenerate settings give a picture and never NaN", async () => {
  const page = await open("");
  for (const [fragment, values] of Object.entries({
    "lmin=0.5&lmax=0.5": { w0: 1 / 3 },
    "lmin=-0.7&lmax=0.7": { w0: 0.7, bound: 0.7 },
    "lmin=0&lmax=0": { norm: 0, w0: 0, bound: 0, observed: 0 },
    "x0=0,0": { norm: 0.8, observed: 0 },
    "lmax=0.6&x0=0,1": { norm: 0.6, observed: 0 },
    "lmin=-0.999&lmax=0.999": { w0: 0.999 },
  })) {
    await openFragment(page, `painter=svg&${fragment}`);
    await expectReadouts(page, values);
    assert.doesNotMatch(await page.innerHTML("main"), /NaN|Infinity|undefined/);
  }
});
