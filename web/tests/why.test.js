// The four pictures of why: the secant, the leap, the polynomial and the basins.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drag, expectText, handleAt, hashOf, painter } from "./support/explorer.js";
import { assertAccessible, eventually, exported, useLab } from "./support/lab.js";
import { idle, openProblem } from "./support/problems.js";
import { enter, expectSetting } from "./support/steps.js";
import { atRest } from "./support/time.js";

const lab = useLab();
const remark = (panel) => `[data-panel=${panel}] .remark`;
const numbersIn = async (page, selector) => (await page.textContent(selector)).match(/\d+(\.\d+)?(?!\))/g).map(Number);

test("the tour opens on the secant, whose slope lengthens the stairs and not the leap", async () => {
  const page = await lab.open("tour.html#painter=svg");
  assert.match(await page.textContent(".current"), /contraction[\s\S]*secant method/);
  const [leaps, stairs] = await numbersIn(page, remark("secant"));
  await page.fill("#slope", "0.95");
  await eventually(async () => {
    const [laterLeaps, laterStairs] = await numbersIn(page, remark("secant"));
    assert.ok(laterStairs > 3 * stairs && laterLeaps <= leaps + 2, `${laterLeaps} leaps and ${laterStairs} stairs`);
  });
});

test("the reader slides a point to the shortest step, which is AA's", async () => {
  const page = await lab.open("index.html#painter=svg&panels=leap&lmin=0.7&lmax=0.9&x0=0.1,1&k=1&mix=1&conceal=1");
  await expectText(page, remark("leap"), /the step is 1 times as long/);
  const [f, g] = [
    [-0.03, -0.1],
    [-0.021, -0.09],
  ];
  const way = [g[0] - f[0], g[1] - f[1]];
  const best = -(f[0] * way[0] + f[1] * way[1]) / (way[0] ** 2 + way[1] ** 2);
  await page.focus("[data-handle=leap]");
  for (let i = 0; i < 100 && !/shortest is/.test(await page.textContent(remark("leap"))); i++) {
    await page.keyboard.press("ArrowRight");
    await atRest(page);
  }
  const [, shortest] = await numbersIn(page, remark("leap"));
  assert.ok(Math.abs(shortest - Math.hypot(f[0] + best * way[0], f[1] + best * way[1]) / Math.hypot(...g)) < 0.001);
  await eventually(async () => assert.ok(Math.abs((await hashOf(page)).mix - best) < 0.6));
});

test("an eigenvalue is dragged on the polynomial, and depth 4 is done with four of them", async () => {
  const page = await lab.open("index.html#painter=svg&panels=polynomial&eig=-0.3,0.2,0.6,0.9&m=4&k=5");
  const [from, next] = [await handleAt(page, "eigenvalue-2"), await handleAt(page, "eigenvalue-3")];
  await drag(page, from, { x: (from.x + next.x) / 2, y: from.y });
  await eventually(async () => assert.match((await hashOf(page)).eig, /^-0\.3,0\.(39\d?|4|40\d),0\.6,0\.9$/));
  await expectText(page, remark("polynomial"), /After 5\ssteps, AA\(4\) is done/);
  await page.evaluate(() => (location.hash += "&m=3"));
  await expectText(page, remark("polynomial"), /AA\(3\) leaves/);
  assert.match(await exported(page, "svg"), /that direction that remains/);
});

test("without a triangle, Watch one step bends the polynomial to the next step", async () => {
  const page = await lab.open("index.html#painter=svg&lmin=-0.6&lmax=0.6&m=2&k=1", {
    viewport: { width: 375, height: 667 },
  });
  await page.click("#watch");
  await expectSetting(page, "k", "2");
  assert.equal((await hashOf(page)).phase, undefined);
  assert.ok(await page.isVisible(remark("polynomial")));
});

test("the tick boxes add each picture to the canvas and its link", async () => {
  const page = await lab.open("index.html");
  await painter(page, "ebiten");
  for (const panel of ["secant", "leap", "polynomial"]) {
    await page.check(`[data-key=panel-${panel}]`);
    await page.waitForSelector(`[data-panel=${panel}] [data-handle]`);
  }
  await eventually(async () => assert.match((await hashOf(page)).panels, /secant,leap,polynomial/));
  await assertAccessible(page);
  assert.equal(await page.getAttribute(".stage", "data-painter"), "ebiten");
});

/** Clicks between the fixed points A and B. The picture is read in one go, since it is redrawn as it sharpens. */
async function clickNearTheMiddle(page) {
  const [a, b] = await eventually(() =>
    page.$eval("[data-figure=basins-aa]", (figure) => {
      figure.scrollIntoView({ block: "nearest" });
      const texts = [...figure.querySelectorAll("text")];
      return ["A", "B"].map((name) =>
        texts
          .find((text) => text.textContent === name)
          .getBoundingClientRect()
          .toJSON(),
      );
    }),
  );
  await page.mouse.click(0.45 * a.x + 0.55 * b.x, 0.45 * a.y + 0.55 * b.y + 10);
}

test("a click on the basins sets the start, and the guard keeps to the plain iteration's answer", async () => {
  const page = await openProblem(lab, "problem=magnets");
  await clickNearTheMiddle(page);
  await expectText(page, "[data-figure=basins-aa]", /ends at a point that repels/);
  for (const name of ["plain", "auto"]) await expectText(page, `[data-figure=basins-${name}]`, /ends at B/);
  await idle(page);
  await eventually(async () => assert.match((await hashOf(page)).x0, /^-?0\.\d+,-?0\.\d+$/));
  assert.match(await exported(page, "svg"), /Guarded AA/);
  await assertAccessible(page);
});

test("a start that fools AA earns the tour's tick, and no mark", async () => {
  const page = await lab.open("tour.html#painter=svg&step=basins");
  await expectText(page, "[data-practice=basins]", /both methods end at B/);
  await clickNearTheMiddle(page);
  await expectSetting(page, "solved", "basins");
  await assertAccessible(page);
  await page.reload();
  await expectText(page, "[data-figure=basins-aa]", /ends at a point that repels/);
});

test("the usual race shows three methods, until the reader calls up the rest", async () => {
  const page = await openProblem(lab, "points=10");
  const rows = () => page.locator("#standings tbody tr:visible").count();
  assert.equal(await rows(), 3);
  await page.check("[data-key=curves]");
  await eventually(async () => assert.equal(await rows(), 10));
  await expectText(page, "[data-figure=race]", /SQUAREM/);
});

/** As a browser does, this wraps each text in new elements, with other words. */
function translate() {
  const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const found = [];
  while (texts.nextNode()) found.push(texts.currentNode);
  for (const text of found) {
    const { parentElement: parent, data } = text;
    if (!data.trim() || parent.closest("[translate=no], svg, select, script, style")) continue;
    const font = Object.assign(document.createElement("font"), { textContent: data.toUpperCase() });
    text.replaceWith(font);
  }
}

test("a translated page goes on working, and keeps its formulas", async () => {
  const page = await lab.open("tour.html#painter=svg&step=crawl");
  const formulas = () => page.$$eval("math, var", (all) => all.map((one) => one.textContent));
  const before = await formulas();
  await page.evaluate(translate);
  assert.deepEqual(await formulas(), before);
  await page.fill("#lmax", "0.97");
  await expectSetting(page, "solved", "crawl");
  await page.click("#forward");
  await expectSetting(page, "step", "mix");

  const race = await openProblem(lab, "points=10");
  await race.evaluate(translate);
  const advice = await race.textContent("[data-text=advice]");
  await enter(race, "input[type=number][data-key=points]", "20");
  await eventually(async () => assert.notEqual((await race.textContent("[data-text=advice]")).toUpperCase(), advice));
});
