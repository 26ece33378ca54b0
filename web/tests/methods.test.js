import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import {
  centerOf,
  drag,
  expectReadouts,
  expectText,
  handleAt,
  hashOf,
  observedRate,
  readouts,
  searchW0,
} from "./support/explorer.js";
import { eventually, useLab } from "./support/lab.js";
import { enter, expectSetting, expectSettings, expectValue, finished, openFragment } from "./support/steps.js";
import { atRest, holdCalls, releaseCalls, resultHeld, settled, tapWorkers } from "./support/time.js";

const lab = useLab();
const open = (fragment = "", prepare = undefined) =>
  lab.open(`index.html#painter=svg&${fragment}`, { viewport: { width: 1280, height: 2000 }, prepare });
const native = (fragment) =>
  JSON.parse(execFileSync("go", ["run", "./cmd/andersonlab", "linear", "--json", fragment], { maxBuffer: 1 << 26 }));

const claims = {
  async stall(page) {
    await expectReadouts(page, { norm: 0.6, bound: 0.6, observed: 0.6 });
    await page.click("#method summary");
    await page.fill("input[name=m]", "2");
    await expectText(page, "#position", /of 3$/);
  },
  async scalar(page) {
    await expectReadouts(page, { w0: 0.5 / (2 - 0.5) });
    await expectText(page, "#position", /of 2$/);
    await expectText(page, "#preset-note", /square root/);
  },
  async tight(page) {
    const bound = searchW0(-0.4, 0.8) * 0.8;
    await eventually(async () => {
      const ratio = Number((await page.textContent("[data-panel=residuals] .remark")).match(/by (\d\.\d+)/)[1]);
      assert.ok(ratio > 0.97 * bound && ratio <= bound, `${ratio} against ${bound}`);
    });
  },
  async w1(page) {
    await expectReadouts(page, { norm: 0.62, w0: 0.6162119455 });
    await expectText(page, "[data-panel=iterates] .remark", /plane of the two extreme eigenvectors/);
  },
  async w2(page) {
    await eventually(async () => assert.equal((await hashOf(page)).eig.split(",").length, 500));
    const { norm, bound, observed } = await readouts(page);
    assert.ok(observed < bound && bound < norm && norm === 0.95);
  },
  rotation: (page) => expectReadouts(page, { norm: 0.9, radius: 0.9, w0: Math.sin(2 * Math.atan(0.45)) }),
  shear: (page) => expectReadouts(page, { norm: Math.hypot(0.15, 0.83) + 0.83, radius: 0.15 }),
  model1: (page) => expectText(page, "[data-panel=depths]:not([hidden]) .remark", /Restarts win at 8 of 8/),
  model2: (page) => expectText(page, "[data-panel=depths]:not([hidden]) .remark", /Restarts do not win at any depth/),
};

test("each preset shows what it claims", async (t) => {
  const page = await open();
  const presets = await page.$$eval("[data-preset]", (all) => all.map((button) => button.dataset.preset));
  assert.deepEqual(presets, Object.keys(claims));
  for (const [name, check] of Object.entries(claims)) {
    await t.test(name, async () => {
      await openFragment(page, "painter=svg");
      await expectText(page, "#preset-note", /^$/);
      await page.click(`[data-preset=${name}]`);
      await expectText(page, "#preset-note", /\w/);
      await atRest(page);
      await finished(page);
      await check(page);
    });
  }
});

test("each method's control changes the run, the link and what the theorems promise", async () => {
  const page = await open();
  await page.click("#method summary");
  await page.check("input[name=restart]");
  await expectText(page, "#remarks", /Theorem 1 does not apply.*restart/);
  await page.uncheck("input[name=restart]");
  await page.fill("input[name=cap]", "1.2");
  await expectText(page, "#remarks", /cap held the weights back/);
  await page.fill("input[name=damping]", "0.5");
  await page.fill("input[name=bend]", "1");
  await page.getByLabel("Full memory").check();
  await expectReadouts(page, { norm: 0.9, w0: searchW0(0.3, 0.9) });
  await expectText(page, "#remarks", /Theorem 6/);
  const settings = { m: "full", damping: "0.5", cap: "1.2", bend: "1", painter: "svg" };
  await expectSettings(page, settings);
  await expectText(page, "[data-text=recipe]", /^x₇ = /);
});

test("a link opens Method if it sets something there, and unticking Full memory restores its depth", async () => {
  assert.equal(await (await open("lmax=0.5")).isVisible("input[name=damping]"), false);
  const page = await open("damping=0.5");
  assert.ok(await page.isVisible("input[name=damping]"));
  assert.equal(await page.inputValue("input[name=damping]"), "0.5");

  await openFragment(page, "painter=svg&m=3");
  await expectValue(page, "input[name=m]", "3");
  await page.getByLabel("Full memory").check();
  await expectSetting(page, "m", "full");
  await page.getByLabel("Full memory").uncheck();
  await expectSetting(page, "m", "3");
  assert.equal(await page.inputValue("input[name=m]"), "3");
});

test("a mistyped list keeps the figure and points at the bad entry", async () => {
  const page = await open();
  await page.click("#method summary");
  const list = "textarea[name=eig]";
  await enter(page, list, "0.1, 0.7, -0.3");
  await expectReadouts(page, { norm: 0.7 });
  await enter(page, list, "0.1, 0.9, o.3");
  await expectText(page, "#method-problem[role=alert]", /entry 3: “o.3” is not a number/);
  assert.equal(await page.$eval(list, (field) => field.value.slice(field.selectionStart, field.selectionEnd)), "o.3");
  await expectReadouts(page, { norm: 0.7 });
});

test("Explore offers the pictures that a link left out, and a click leaves no frame on one", async () => {
  const page = await lab.open("index.html#painter=svg&panels=lemma,weights");
  await page.click("#explore-all");
  await eventually(async () => assert.equal(await page.locator(".panel:visible").count(), 6));
  assert.equal(await page.isVisible("#explore-all"), false);
  const picture = page.locator("[data-panel=weights] .live");
  await picture.click();
  assert.equal(await picture.evaluate((svg) => getComputedStyle(svg).outlineStyle), "none");
});

test("Explore's pictures move the start and the matrix", async () => {
  const page = await open();
  await page.click("#explore summary");
  await page.waitForSelector("[data-panel=directions] .live text");
  await atRest(page);
  const tick = await centerOf(page, "[data-panel=directions] .live text:text-is('45°')");
  await page.mouse.click(tick.x, tick.y - 60);
  await eventually(async () => {
    const start = (await hashOf(page)).x0.split(",").map(Number);
    assert.ok(Math.abs((1.4 * start[0]) / (0.2 * start[1]) - 1) < 0.02, "the first residual is not at 45°");
    await expectReadouts(page, { observed: observedRate([-0.4, 0.8], start) });
  });
  await settled(page);
  const marker = await handleAt(page, "w");
  await drag(page, marker, { x: marker.x - 30, y: marker.y + 60 });
  await eventually(async () => {
    const { lmin, lmax } = await hashOf(page);
    assert.ok(lmin < -0.55 && lmax < 0.45);
  });
  await page.reload();
  await page.waitForSelector("#explore[open]");
  await page.click("#numbers summary");
  await expectText(page, "#numbers", /Each step of AA\(1\).*each direction.*Plain steps per AA step/s);
});

// internal/page/explorer/work_test.go checks that this run is heavy.
test("a heavy run is finished by a worker, with the command line's result", async () => {
  const eig = Array.from({ length: 400 }, (_, i) => (0.997 * Math.cos(i / 127)).toFixed(4));
  const fragment = `eig=${eig}&m=full`;
  const { observed, x } = native(fragment);
  const page = await open("", tapWorkers);
  await holdCalls(page, /^explorer.solve/);
  await openFragment(page, `painter=svg&${fragment}`);
  await resultHeld(page);
  await atRest(page);
  const reached = Number((await page.textContent("#position")).match(/\d+$/)[0]);
  assert.ok(reached < x.length - 1, `the page took all ${reached} steps itself`);
  await releaseCalls(page);
  await expectText(page, "#position", new RegExp(`of ${x.length - 1}$`));
  await expectReadouts(page, { observed });
});
