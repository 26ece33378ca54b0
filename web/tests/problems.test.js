// The gallery and the race. The reader's own formulas and matrices are in problems-own.test.js.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { drawSvg } from "./support/exports.js";
import { withoutWebGL } from "./support/flags.js";
import { frameOf, guestOf, hearing, set, useHost } from "./support/host.js";
import { assertAccessible, eventually, exported, exportedFile, useLab } from "./support/lab.js";
import { assertNear, counts, expectCount, idle, openProblem, plainResiduals, results } from "./support/problems.js";
import { enter, expectSetting } from "./support/steps.js";
import { atRest, installClock, stopClock } from "./support/time.js";

const lab = useLab(withoutWebGL);
const openHost = useHost(lab);

/** Of Jacobi's sweep on a rod. */
const radius = (points) => Math.cos(Math.PI / (points + 1));

test("the page opens on heat, in Proposition 3's case, and a weight leaves that case", async () => {
  const page = await openProblem(lab);
  assert.ok(await page.isChecked("#choice [value=heat]"));
  assert.match(await page.textContent("#verdict"), /Proposition 3/);
  assert.match(await page.textContent("#advice"), /^Use guarded AA: it is [\d.]+ times as fast/);
  const jacobi = await results(page);
  assertNear(jacobi.radius, radius(30), 1e-9);
  assertNear(jacobi.bound, radius(30), 1e-6);

  await page.selectOption("[data-key=sweep]", "weighted");
  const weighted = await results(page);
  assertNear(weighted.radius, 1 - 0.667 * (1 - radius(30)), 1e-9);
  assert.ok(weighted.bound < weighted.radius - 1e-4);
  assert.match(await page.textContent("#verdict"), /Theorem 1 applies/);
  assert.doesNotMatch(await page.textContent("#verdict"), /Proposition 3/);
});

test("EM and the H-equation take their known counts", async () => {
  const page = await openProblem(lab, "problem=em");
  assert.equal((await counts(page)).plain, 4146);
  assert.match(await page.textContent("[data-method=gmres]"), /affine/);
  assert.equal(await page.isVisible("#explorer-link"), false);
  await page.check("#choice [value=hequation]");
  await expectText(page, "#published", /computes 11, 10, 10, 11, 12, 12\./);
});

test("a slider changes the race and the link, and the link reopens the same", async () => {
  const page = await openProblem(lab, "points=10");
  const before = await counts(page);
  await page.locator("#points").fill("20");
  await expectSetting(page, "points", "20");
  assertNear((await results(page)).radius, radius(20), 1e-9);
  const after = await counts(page);
  assertNear(after.plain / before.plain, Math.log(radius(10)) / Math.log(radius(20)), 0.1);

  const reopened = await openProblem(lab, page.url().split("#")[1]);
  assert.deepEqual(await counts(reopened), after);
  assert.equal(await reopened.textContent("#advice"), await page.textContent("#advice"));
});

test("one step control moves both pictures, by buttons, keys and Play", async () => {
  const page = await openProblem(lab, "points=10&k=3", { prepare: installClock });
  const pictures = () => page.$$eval("#pictures .plot > svg", (all) => all.map((svg) => svg.innerHTML));
  const atStep = (k) => expectText(page, "#position", new RegExp(`^step ${k} of`));
  await atStep(3);
  const before = await pictures();
  await page.click("#next");
  await atStep(4);
  await expectSetting(page, "k", "4");
  const changed = async () => (await pictures()).map((picture, i) => picture !== before[i]);
  await eventually(async () => assert.deepEqual(await changed(), [true, true]));
  await page.press("#k", "ArrowLeft");
  await atStep(3);
  await page.press("#k", "End");
  await atStep((await counts(page)).plain - 1);
  assert.equal(await page.getAttribute("#next", "aria-disabled"), "true");

  await stopClock(page);
  await page.press("#play", "Enter");
  await atStep(0);
  await page.clock.runFor(1500);
  await page.press("#play", "Enter");
  const paused = await page.textContent("#position");
  assert.match(paused, /^step [1-9] of/);
  await page.clock.runFor(1500);
  assert.equal(await page.textContent("#position"), paused);
});

test("the methods' controls keep the keys that a link gave", async () => {
  const page = await openProblem(lab, "points=10&methods=plain,aa2,aa7,restart3,restart4");
  const expectMethods = async (keys) => {
    await expectSetting(page, "methods", keys);
    await idle(page);
    assert.equal(Object.keys(await counts(page)).join(), keys);
  };
  assert.equal(await page.inputValue("#depths"), "2, 7");
  await page.check("#methods [value=gmres]");
  await expectMethods("plain,aa2,aa7,restart3,restart4,gmres");
  await page.uncheck("#methods [value=restart]");
  await expectMethods("plain,aa2,aa7,gmres");
  await page.check("#methods [value=restart]");
  await enter(page, "#depths", "4");
  await expectMethods("plain,aa4,restart3,restart4,gmres");
});

/** While `isSlow`, every reading of the clock ends a slice of work, and the next slice waits for `resume`. */
function slowMachine() {
  const [now, { postMessage }] = [performance.now.bind(performance), MessagePort.prototype];
  const held = [];
  let lost = 0;
  window.isSlow = false;
  performance.now = () => {
    if (window.isSlow) lost += 500;
    return now() + lost;
  };
  MessagePort.prototype.postMessage = function (...args) {
    if (window.isSlow) held.push(() => postMessage.apply(this, args));
    else postMessage.apply(this, args);
  };
  window.resume = () => {
    window.isSlow = false;
    for (const post of held.splice(0)) post();
  };
}

test("long work can be cancelled, and run again to its end", async () => {
  const page = await openProblem(lab, "points=5", { prepare: (page) => page.addInitScript(slowMachine) });
  await page.evaluate(() => Object.assign(window, { isSlow: true }));
  await page.check("#choice [value=em]");
  await page.waitForSelector("html[data-work=racing] #work progress");
  await page.press("#cancel", "Enter");
  await idle(page);
  await page.evaluate(() => resume());
  await assertAccessible(page);
  assert.equal(await page.evaluate(() => document.activeElement.id), "again");
  assert.notEqual((await counts(page)).plain, 4146);
  assert.doesNotMatch(await page.textContent("#advice"), /Use guarded AA/);

  await page.keyboard.press("Enter");
  await expectCount(page, "plain", 4146);
  await idle(page);
  assert.match(await page.textContent("#advice"), /Use guarded AA/);
  assert.equal(await page.isVisible("#work"), false);
});

test("the explorer's link opens the race's run, counted in steps", async () => {
  for (const [fragment, pictured] of [
    ["methods=plain,aa1", "aa1"],
    ["points=12&sweep=weighted", "aa5"],
  ]) {
    const page = await openProblem(lab, fragment);
    const evaluations = (await counts(page))[pictured];
    await page.click("#explorer-link");
    await page.waitForSelector("html[data-page=index][data-core=ready]");
    await expectText(page, "#position", new RegExp(` of ${evaluations - 1}$`));
    assert.equal(await page.textContent("#notes"), "");
  }
});

test("the four exports hold the race", async () => {
  const page = await openProblem(lab, "map=cos(x)&methods=plain,aa1");
  const expected = plainResiduals(([x]) => [Math.cos(x)], [0.5]);
  const [header, ...rows] = (await exported(page, "csv")).trim().split("\n");
  assert.equal(header, "evaluation,plain,aa1,residual_kind,settings");
  assert.equal(rows.length, expected.length);
  for (const [i, row] of rows.entries()) assertNear(Number(row.split(",")[1]), expected[i], 1e-14);

  const { solution, methods } = await results(page);
  assertNear(solution[0], 0.7390851, 1e-7);
  assert.equal(methods[0].evaluations, expected.length);

  const svg = await exported(page, "svg");
  assert.match(svg, /AA\(1\)/);
  assert.doesNotMatch(svg, /var\(--|NaN/);
  const { width } = await drawSvg(page, svg);
  const png = await exportedFile(page, "png");
  assert.equal(String(png.subarray(1, 4)), "PNG");
  assert.ok(width > 300 && png.readUInt32BE(16) >= width);
});

test("an embed shows the panels asked for, and obeys and answers its host", async () => {
  const path = "problems.html#embed=1&points=10&panels=race&controls=none";
  const host = await openHost(frameOf(lab, path, 'width="1000" height="850"'));
  const frame = await guestOf(host);
  await idle(frame);
  const panels = () => frame.locator("[data-panel]:visible").evaluateAll((all) => all.map((p) => p.dataset.panel));
  assert.deepEqual(await panels(), ["race"]);
  assert.equal(await frame.locator("main :is(input, select):visible").count(), 0);
  await hearing(host, ({ values }) => assertNear(values.radius, radius(10), 1e-9));

  const settings = { problem: "em", panels: ["picture", "race"] };
  await set(host, settings);
  await hearing(host, ({ values }) => assert.equal(values.evaluations.plain, 4146));
  await idle(frame);
  await atRest(frame);
  assert.deepEqual(await panels(), ["picture", "race"]);
  await assertAccessible(frame);
});
