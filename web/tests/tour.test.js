import assert from "node:assert/strict";
import { test } from "node:test";
import { centerOf, drag, expectReadouts, expectText, handleAt } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { enter, expectSetting, expectSettings } from "./support/steps.js";
import { atRest, settled } from "./support/time.js";

const lab = useLab(withoutWebGL);
const open = (step) => lab.open(`tour.html#step=${step}&painter=svg`);
const ticks = (page) =>
  page.$$eval("#contents option", (all) => all.filter(({ text }) => text.endsWith("✓")).map(({ value }) => value));

/** The point that a label names, if it is the centre of a disc or a contour. */
async function dotBy(page, panel, term) {
  const label = await centerOf(page, `[data-panel=${panel}] .live [data-term='${term}']`);
  const rings = await page.$$eval(`[data-panel=${panel}] .live ellipse`, (all) =>
    all.map((ellipse) => ellipse.getBoundingClientRect().toJSON()),
  );
  const centers = rings.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
  return centers.sort((a, b) => distance(a, label) - distance(b, label))[0];
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const bearing = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);
const go = (from, angle, length) => ({ x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) });
/** A hand does no better than whole pixels. */
const dragHandle = async (page, name, { x, y }) =>
  drag(page, await handleAt(page, name), { x: Math.round(x), y: Math.round(y) });

/** Each hint's words, and what they tell a student to do, from what is on the screen alone. */
const hints = {
  crawl: {
    words: /Move .* past 0\.95/s,
    async follow(page) {
      const track = await page.locator("#lmax").boundingBox();
      const y = track.y + track.height / 2;
      for (let x = track.x + 0.9 * track.width; Number(await page.inputValue("#lmax")) <= 0.95; x++) {
        assert.ok(x < track.x + track.width, "the slider does not go past 0.95");
        await page.mouse.click(x, y);
      }
    },
  },
  mix: {
    words: /Shrink the grey disc until it only touches the line/,
    async follow(page) {
      const [origin, from] = [await dotBy(page, "mix", "O"), await handleAt(page, "mix")];
      await dragHandle(page, "mix", await centerOf(page, "[data-panel=mix] .live [data-term=f] >> nth=1"));
      const along = bearing(from, await handleAt(page, "mix"));
      await dragHandle(page, "mix", go(from, along, distance(from, origin) * Math.cos(bearing(from, origin) - along)));
    },
  },
  widest: {
    words:
      /just right of .* a quarter of the circle’s radius.* to the\s+left, until the side .* only touches the circle/s,
    async follow(page) {
      const [top, bottom] = [await handleAt(page, "lmax"), await handleAt(page, "lmin")];
      const radius = (bottom.y - top.y) / 2;
      const center = { x: top.x, y: top.y + radius };
      await dragHandle(page, "p", { x: top.x + radius / 4, y: (await handleAt(page, "p")).y });
      const p = await handleAt(page, "p");
      await dragHandle(page, "q", go(center, bearing(center, p) - Math.acos(radius / distance(center, p)), radius));
    },
  },
  stall: {
    words: /towards the horizontal axis, and stop about 7° short of it/,
    async follow(page) {
      const [answer, start] = [await dotBy(page, "iterates", "x*"), await handleAt(page, "x0")];
      const angle = (Math.sign(start.y - answer.y) * 7 * Math.PI) / 180;
      await dragHandle(page, "x0", { x: start.x, y: answer.y + (start.x - answer.x) * Math.tan(angle) });
    },
  },
  depth: {
    words: /In two dimensions, depth 2 .* Here there are five dimensions/s,
    async follow(page) {
      await enter(page, "#tour-depth", "5");
    },
  },
  skew: {
    words: /go just past 1/,
    async follow(page) {
      while (Number(await page.textContent("output[name=radius]")) <= 1) {
        const center = await handleAt(page, "skew");
        await dragHandle(page, "skew", { x: center.x - 10, y: center.y });
      }
    },
  },
};

async function solve(page, step) {
  await expectText(page, ".current .verdict", /^Not yet/);
  await page.click(".current summary");
  assert.match(await page.textContent(".current details"), hints[step].words);
  await settled(page); // or a late remark could move a handle from under the pointer
  await hints[step].follow(page);
  await atRest(page);
  assert.match(await page.textContent(".current .verdict"), /Solved/, step);
}

for (const [width, height] of [
  [375, 667],
  [1366, 768],
  [1920, 1080],
]) {
  test(`a student can walk the tour at ${width} × ${height}, and each hint solves its challenge`, async () => {
    const page = await lab.open("index.html#painter=svg", { viewport: { width, height } });
    await page.getByRole("link", { name: "Take the tour" }).click();
    await page.waitForSelector("html[data-page=tour][data-core=ready]");
    const steps = await page.$$eval("[data-step]", (all) => all.map((section) => section.dataset.step));
    assert.deepEqual(
      await page.$$eval("[data-challenge]", (all) => all.map((c) => c.dataset.challenge)),
      Object.keys(hints),
    );

    for (const step of steps) {
      await page.waitForSelector(`.current[data-step=${step}]`);
      await expectSetting(page, "step", step);
      assert.equal(await page.innerText("#notes"), "");
      assert.ok(step === "basins" || (await page.locator(".current math").count()) > 0);
      if (hints[step]) await solve(page, step);
      if (step !== steps.at(-1)) await page.click("#forward");
    }
    assert.deepEqual(await ticks(page), Object.keys(hints));
  });
}

test("a challenge's answer is hidden until it is solved, and Snap leaves it solved", async () => {
  const page = await open("widest");
  assert.equal(await page.isVisible(".current details math"), false);
  assert.doesNotMatch(await page.locator(".stage").ariaSnapshot(), /0\.761/);
  assert.doesNotMatch(await page.innerText("main"), /0\.761/);
  assert.equal(await page.isVisible("#snap"), false);
  await solve(page, "widest");
  await expectText(page, "[data-panel=lemma] .remark", /w₀\s=\s0\.761/);

  await page.click("#snap");
  await expectText(page, ".current .verdict", /^✓ Solved\. Your sine is 0\.761, which is 100% of w₀/);

  await page.selectOption("#contents", "stall");
  await atRest(page);
  const longestCurve = () =>
    page.$$eval("[data-panel=directions] .live path", (all) => Math.max(...all.map((p) => p.getAttribute("d").length)));
  assert.ok((await longestCurve()) < 500);
  assert.equal(await page.textContent("[data-panel=directions] .remark"), "");
  await solve(page, "stall");
  await expectText(page, "[data-panel=directions] .remark", /slowest start found has the rate 0\.600/);
  assert.ok((await longestCurve()) > 500);
});

test("the depth's field takes 12, and explains why not 501", async () => {
  const page = await open("depth");
  await page.fill("#tour-depth", "12");
  await expectText(page, ".current .verdict", /Solved\. AA\(12\) takes 6 steps/);
  await enter(page, "#tour-depth", "501");
  await expectText(page, "#depth-problem[role=alert]", /Depth: 501 is outside the range.*500/);
  await expectSetting(page, "m", "12");
  await page.fill("#tour-depth", "2");
  await expectText(page, "#depth-problem", /^$/);
});

test("ticks survive a reload, the tour's Back and the browser's Back", async () => {
  const page = await open("crawl");
  const expectTicks = async (step, solved) => {
    await page.waitForSelector(`.current[data-step=${step}]`);
    await expectSetting(page, "solved", solved.join());
    assert.deepEqual(await ticks(page), solved);
    await page.reload();
    await ready(page);
    await expectText(page, ".current .verdict", /^✓/);
    assert.deepEqual(await ticks(page), solved);
  };
  await solve(page, "crawl");
  await expectTicks("crawl", ["crawl"]);
  await page.click("#forward");
  await solve(page, "mix");
  await page.goBack(); // to an address from before the second tick
  await expectTicks("crawl", ["crawl", "mix"]);
  await page.click("#forward");
  await expectTicks("mix", ["crawl", "mix"]);
  await page.click("#back");
  await expectTicks("crawl", ["crawl", "mix"]);
});

test("the Tyler step races AA on Tyler's problem, and again when a star is moved", async () => {
  const page = await open("tyler");
  await expectText(page, "#stars-race svg", /plain/);
  assert.match(await page.textContent("#stars-race svg"), /AA\(\d\)/);
  assert.ok(await page.isVisible("#stars-race svg"));
  assert.match(await page.textContent("#stars-standings"), /\d/);
  const before = await page.innerHTML("#stars-race");

  const star = await centerOf(page, "#stars [data-handle=point]");
  await drag(page, star, { x: star.x + 200, y: star.y + 150 });
  await expectText(page, "#tilts", /ordinary one tilts by/);
  await eventually(async () => assert.notEqual(await page.innerHTML("#stars-race"), before));
});

test("a step's link keeps the reader's changes, and Back returns to the step before", async () => {
  const page = await lab.open("tour.html#step=bound&painter=svg");
  await page.fill("input[name=lmin]", "-0.4"); // the explorer's default, but not this step's
  await page.fill("input[name=lmax]", "0.1");
  await expectSettings(page, { step: "bound", lmin: "", lmax: "0.1", painter: "svg" });
  await page.reload();
  await ready(page);
  await expectReadouts(page, { norm: 0.4 });

  await page.click("#forward");
  await expectReadouts(page, { norm: 0.6 });
  await page.goBack();
  await expectReadouts(page, { norm: 0.4 });
  await expectText(page, ".current h2", /two-step bound/);
});
