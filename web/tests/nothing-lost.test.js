// What a reader has typed or chosen stays, on every page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { frameOf, guestOf, useHost } from "./support/host.js";
import { eventually, exportedFile, ready, useLab } from "./support/lab.js";
import { openProblem } from "./support/problems.js";
import { expectSetting, finished, openFinished, typeInto } from "./support/steps.js";

const lab = useLab(withoutWebGL);
const openHost = useHost(lab);

test("a click is not lost when the value typed before it moves the page", async () => {
  const page = await openProblem(lab, "map=cos(x)");
  await typeInto(page, "#x0", "1, 2, 3"); // whose error pushes down all that follows
  await page.click("#numbers summary", { delay: 100 });
  assert.deepEqual(
    [await page.$eval("#numbers", ({ open }) => open), await page.getAttribute("#x0", "aria-invalid")],
    [true, "true"],
  );
});

test("racing the advised depth keeps the reader's own, even ones just typed", async () => {
  const page = await openProblem(lab);
  const advised = await page.getAttribute("#try-depth", "value");
  await typeInto(page, "#depths", "3, 90");
  await page.click("#try-depth", { delay: 100 });
  assert.equal(await page.inputValue("#depths"), `3, ${advised}, 90`);
});

test("an export right after typing is of the new value", async () => {
  const page = await openProblem(lab, "map=x/2");
  await typeInto(page, "#map", "x/2+21");
  assert.ok(Math.abs(JSON.parse(await exportedFile(page, "json")).solution[0] - 42) < 1e-6);
});

test("a look at another problem keeps a typed start and formula, through a reload too", async () => {
  const page = await openProblem(lab, "map=sin(x)/3&x0=7");
  await page.check("#choice [value=heat]");
  await expectSetting(page, "map", undefined);
  await page.reload();
  await ready(page);
  await page.check("#choice [value=formulas]");
  assert.deepEqual([await page.inputValue("#map"), await page.inputValue("#x0")], ["sin(x)/3", "7"]);
});

test("a preset's note outlasts a reload, until the run changes", async () => {
  const page = await lab.open("index.html#painter=svg");
  await page.click("[data-preset=stall]");
  await expectSetting(page, "lmax", "0.6");
  await page.reload();
  await expectText(page, "#preset-note", /^Proposition 3/);
  await page.fill("#lmax", "0.7");
  await expectText(page, "#preset-note", /^$/);
});

test("a link with a fault shows its own kind of problem, and no method that was not chosen", async () => {
  const page = await openProblem(lab, "problem=matrix&split=jacobi&x0=1,1,2&methods=plain");
  await expectText(page, "#x0-fault", /the default in its place/);
  assert.match(await page.textContent("#title"), /example matrix/);
  assert.deepEqual(
    [await page.isVisible("[data-figure=plain]"), await page.isVisible("[data-figure=aa]")],
    [true, false],
  );
});

test("an experiment's static preview follows its runs, and the full protocol needs no count of them", async () => {
  const page = await openFinished(lab, "experiments.html#runs=1");
  await page.fill("[name=runs]", "");
  await page.click("#full");
  await eventually(async () => assert.ok(Number(await page.inputValue("[name=runs]")) > 1));
  await page.click("[data-share=embed]");
  await page.selectOption("#embed-form [name=host]", "picture");
  await finished(page);
  const picture = async () => decodeURIComponent(await page.getAttribute("#embed-preview img", "src"));
  await eventually(async () => assert.doesNotMatch(await picture(), /\b0 of \d+ runs/));
});

test("a frame that is too small offers to open the page", async () => {
  const guest = await guestOf(await openHost(frameOf(lab, "tour.html#embed=1&step=race", 'width="343" height="206"')));
  await ready(guest);
  assert.deepEqual([await guest.isVisible(".too-small"), await guest.isVisible("main")], [true, false]);
  assert.match(await guest.getAttribute("#full-page", "href"), /tour\.html#step=race$/);
});

test("a typed matrix is there after a visit to another page", async () => {
  const page = await openProblem(lab, "problem=matrix");
  await page.fill("#matrix", "0.5 0\n0 0.25");
  await page.click("header a[href*=tyler]");
  await page.waitForURL(/tyler/);
  await page.goBack();
  await expectText(page, "#story", /2 × 2/);
  assert.equal(await page.inputValue("#matrix"), "0.5 0\n0 0.25");
});

test("a refused seed is still explained after a click on Run", async () => {
  const page = await lab.open("experiments.html#runs=1");
  await typeInto(page, "[name=seed]", "-3");
  await page.click("#run");
  await expectText(page, "#protocol", /Seed: -3 is outside/);
});
