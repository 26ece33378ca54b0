// Any 2 × 2 matrix in the explorer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { drag, expectReadouts, expectText, handleAt, hashOf, swipe } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { frameOf, lastChange, set, useHost } from "./support/host.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { enter, expectSettings, openFragment } from "./support/steps.js";
import { atRest } from "./support/time.js";

const lab = useLab(withoutWebGL);
const openHost = useHost(lab);
const open = (fragment = "") => lab.open(`index.html#painter=svg&${fragment}`);
const skewOf = async (page) => Number((await hashOf(page)).skew ?? 0);

test("the readouts are the reference's, and tell ‖W‖ from the spectral radius", async () => {
  const page = await open();
  assert.equal(await page.isVisible("output[name=radius]"), false);
  for (const { settings, norm, radius, w0 } of JSON.parse(readFileSync("geometry/testdata/skew.json")).cases) {
    await openFragment(page, `painter=svg&${settings}`);
    await expectReadouts(page, { norm, radius, w0, bound: Math.sqrt(w0 * norm) });
  }
  assert.match(await page.innerText(".rates"), /plain rate ρ/);
  assert.doesNotMatch(await page.innerText(".bar"), /rate ‖W‖|eigenvalue/);
  await expectText(page, "#remarks", /our extension.*is worse than the plain/);
  await assertAccessible(page);
});

test("the centre follows the pointer and the keys, and falls back onto the axis", async () => {
  const page = await open();
  const [top, bottom, center] = [
    await handleAt(page, "lmax"),
    await handleAt(page, "lmin"),
    await handleAt(page, "skew"),
  ];
  const unit = (bottom.y - top.y) / 1.2;
  await drag(page, center, { x: center.x - 0.3 * unit, y: center.y + 15 });
  await eventually(async () => assert.ok(Math.abs((await skewOf(page)) - 0.3) < 0.01));
  assert.ok(Math.abs((await handleAt(page, "lmax")).x - (top.x - 0.3 * unit)) < 2);
  await expectText(page, "[data-panel=lemma] .live", /eigenvalue 0\.72/);
  const dragged = await skewOf(page);
  for (let i = 0; i < 4; i++) await page.press("[data-handle=skew]", "Shift+ArrowLeft");
  await eventually(async () => assert.ok(Math.abs((await skewOf(page)) - dragged - 0.4) < 1e-9));
  await expectText(page, "[data-panel=lemma] .live", /eigenvalues 0\.20 ± 0\.3\d/);
  await drag(page, await handleAt(page, "skew"), { x: center.x + 3, y: center.y });
  await expectSettings(page, { painter: "svg" });
});

test("a finger slides the centre without scrolling the page", async () => {
  const page = await lab.open("index.html#painter=svg", { hasTouch: true, viewport: { width: 390, height: 844 } });
  const center = await handleAt(page, "skew");
  const unit = ((await handleAt(page, "lmin")).y - (await handleAt(page, "lmax")).y) / 1.2;
  await swipe(page, center, { x: center.x + 0.2 * unit, y: center.y - 30 });
  await eventually(async () => assert.ok(Math.abs((await skewOf(page)) + 0.2) < 0.02));
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("the tour's last step opens on a whole triangle", async () => {
  for (const width of [390, 1280]) {
    const page = await lab.open("tour.html#painter=svg&step=skew", { viewport: { width, height: 800 } });
    const labels = await page.locator("[data-panel=lemma] .live text").allTextContents();
    const namesOfP = labels.filter((label) => label.startsWith("P"));
    assert.deepEqual(namesOfP, ["P3"]); // a P that is out of sight has its distance too
  }
});

test("a run that grows stops, and its messages have no bound", async () => {
  const page = await openHost(frameOf(lab, "index.html#embed=1&painter=svg"));
  await eventually(async () =>
    assert.deepEqual(Object.keys((await lastChange(page)).values), ["norm", "w0", "bound", "observed"]),
  );
  await set(page, { lmin: 0, lmax: 0, skew: 2, m: 0 });
  await eventually(async () => {
    const { observed, ...theory } = (await lastChange(page)).values;
    assert.deepEqual(theory, { norm: 2, radius: 2, w0: null, bound: null });
    assert.ok(Math.abs(observed - 2) < 1e-9);
  });
  await expectText(page.frames()[1], "#remarks", /grew a trillionfold in 40 steps.*no bound/); // 2⁴⁰ is the first power past 10¹²
});

test("with more eigenvalues the skew is kept, and said to be left out", async () => {
  const page = await open("skew=0.3&eig=-0.4,0.1,0.8");
  await expectText(page, "#remarks", /skew is left out.*not 3/);
  await expectReadouts(page, { norm: 0.8 });
  assert.equal(await page.isVisible("[data-handle=skew]"), false);
  await enter(page, "textarea[name=eig]", "0, 0");
  await atRest(page);
  await expectReadouts(page, { norm: 0.3, radius: 0.3 });
});

test("a 2 × 2 map on the problems page opens here with its own eigenvalues", async () => {
  const page = await lab.open("problems.html#map=0.5x-0.6y+1;0.3x+0.2y");
  await page.click("#explorer-link:not([hidden], [inert])");
  await page.waitForSelector("html[data-page=index][data-core=ready]");
  await expectReadouts(page, { radius: Math.sqrt(0.5 * 0.2 + 0.6 * 0.3) }); // a complex pair, so the determinant's root
});
