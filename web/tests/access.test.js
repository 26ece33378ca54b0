import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText, painter } from "./support/explorer.js";
import { assertAccessible, assertAccessibleInEachTheme, useLab } from "./support/lab.js";
import { idle, openProblem } from "./support/problems.js";
import { finished, openFinished, openFragment, optionsOf, pageWidth } from "./support/steps.js";
import { atRest, installClock, stopClock } from "./support/time.js";

const lab = useLab();
const everyPanel = "panels=lemma,iterates,sines,residuals,directions,map,weights,mix,depths";

// The experiments are checked beside their own tests.
test("axe finds nothing on the geometry page, its embed or the notes", async () => {
  const page = await lab.open(`index.html#${everyPanel}&painter=svg`);
  for (const part of ["#method summary", "#numbers summary", "[data-preset=stall]"]) await page.click(part);
  await openFragment(page, `${everyPanel}&painter=svg&k=oops`);
  await atRest(page);
  await finished(page);
  await assertAccessibleInEachTheme(page);
  for (const dialog of ["[data-share=embed]", "#open-export"]) {
    await page.click(dialog);
    await assertAccessibleInEachTheme(page);
    await page.keyboard.press("Escape");
  }
  await page.click("#symbols summary");
  await page.evaluate(() => scrollTo(0, 0));
  await atRest(page); // scrolling dismisses a meaning
  await page.hover(".lede [data-term=q]");
  await page.waitForSelector("#tip");
  await assertAccessibleInEachTheme(page);
  await assertAccessibleInEachTheme(await lab.open("index.html#embed=1&painter=svg"));
  await page.goto(`${lab.site.url}course.html`);
  await assertAccessibleInEachTheme(page);
});

test("axe finds nothing on any step of the tour", async (t) => {
  const page = await lab.open("tour.html#painter=svg");
  for (const step of await optionsOf(page, "#contents")) {
    await page.selectOption("#contents", step);
    await atRest(page);
    await t.test(step, () => assertAccessibleInEachTheme(page));
  }
});

test("axe finds nothing on the problems page", async () => {
  const page = await openProblem(lab);
  for (const part of ["#stopping summary", "#numbers summary"]) await page.click(part);
  await page.waitForSelector("#tables table");
  await assertAccessibleInEachTheme(page);
  await page.click("#numbers summary");
  for (const [kind, field] of Object.entries({ formulas: "map", matrix: "matrix" })) {
    await page.check(`#choice [value=${kind}]`);
    await page.fill(`#${field}`, "1 ?");
    await page.waitForSelector(`#${field}-fault p`);
    await idle(page);
    await assertAccessibleInEachTheme(page);
  }
});

test("axe finds nothing on Tyler's page with everything open, whether light and wide or dark and narrow", async () => {
  const page = await openFinished(lab, "tyler.html#data=iris");
  for (const summary of await page.$$("main summary")) await summary.click();
  await expectText(page, "[data-tables=shape]", /0\.530319/);
  for (const [colorScheme, width] of Object.entries({ light: 1280, dark: 320 })) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await atRest(page);
    await assertAccessible(page);
    assert.equal(await pageWidth(page), width);
  }
});

test("a change is announced once, after it has stopped", async () => {
  const page = await lab.open("index.html#painter=svg", { prepare: installClock });
  await page.waitForSelector("#summary[aria-live=polite]", { state: "attached" });
  await stopClock(page);
  await page.$eval("#summary", (summary) => {
    window.announced = [];
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => announced.push(summary.textContent)).observe(summary, changes);
  });
  for (const high of ["0.78", "0.76", "0.74", "0.72", "0.7"]) {
    await page.fill("input[name=lmax]", high);
    await page.clock.runFor(400);
  }
  assert.deepEqual(await page.evaluate(() => announced), []);
  await page.clock.runFor(5000);
  const [first, ...others] = await page.evaluate(() => announced);
  assert.match(first, /norm of W 0.700/);
  assert.deepEqual(others, []);
});

test("forced colours get the SVG painter, in the system's colours", async () => {
  const page = await lab.open("index.html", { forcedColors: "active", colorScheme: "dark" });
  await painter(page, "svg");
  const [line, text] = await page.$eval("[data-panel=lemma] .live ellipse[stroke]", (circle) => [
    getComputedStyle(circle).stroke,
    getComputedStyle(document.body).color,
  ]);
  assert.equal(line, text);
  assert.equal(await page.locator("iframe").count(), 0);
});

test("no page scrolls sideways at 320 px, which is a laptop at 400% zoom", async () => {
  for (const path of [
    `index.html#painter=svg&${everyPanel}`,
    "tour.html#step=mix&painter=svg",
    "problems.html",
    "problems.html#map=cos(y);sin(x)",
    "problems.html#problem=matrix",
    "tyler.html",
    "experiments.html",
    "course.html",
  ]) {
    const page = await lab.newPage({ viewport: { width: 320, height: 256 } });
    await page.goto(lab.site.url + path);
    if (path !== "course.html") await finished(page);
    await page.$$eval("details", (all) => all.map((details) => details.toggleAttribute("open", true)));
    await atRest(page);
    assert.equal(await pageWidth(page), 320, path);
    await page.close();
  }
});
