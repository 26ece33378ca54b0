// Tyler's page neither loses the reader's work nor mixes one table's choices with another's.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { eventually, useLab } from "./support/lab.js";
import { enter, openFragment } from "./support/steps.js";
import { holdCalls, releaseCalls, resultHeld } from "./support/time.js";
import { estimate, openTyler, result, sample, solved, upload } from "./support/tyler.js";

const lab = useLab();

async function openOwn(content = sample("iris"), prepare = undefined) {
  const page = await openTyler(lab, "", "Stars", prepare);
  await estimate(page, "mine.csv", content);
  return page;
}

async function typeCenter(page, center) {
  await page.selectOption("#centering", "given");
  await enter(page, "[name=center]", center);
  await solved(page, "mine.csv");
}

async function choose(page) {
  await typeCenter(page, "5.8,3,4.3,1.3");
  await page.selectOption("[name=x]", "3");
  await page.check("[name=zoom]");
  await expectText(page, "#flagged thead", /^RowPetal.Length/);
}

async function nudgePoint(page) {
  await page.focus("[data-handle=point]");
  for (const key of ["Enter", "Shift+ArrowRight", "Enter"]) await page.keyboard.press(key);
  await page.waitForSelector("#unmove");
}

async function assertPlotKept(page) {
  assert.equal(await page.inputValue("[name=x]"), "3");
  assert.ok(await page.isChecked("[name=zoom]"));
  assert.deepEqual((await result(page)).center, [5.8, 3, 4.3, 1.3]);
}

test("a bad or cancelled second file leaves the first as it was, and takes nothing from it", async () => {
  const page = await openOwn();
  await choose(page);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await upload(page, "bad.csv", "a;b\n1.234;5\n700;8\n20;1\n2.500;3\n9;9\n");
  await expectText(page, "#error", /bad.csv/);
  await page.waitForFunction(() => document.querySelector("#error").getBoundingClientRect().top >= 0);
  await assertPlotKept(page);
  await page.selectOption("#centering", "given");
  assert.doesNotMatch(await page.inputValue("[name=center]"), /5\.8/);
  await page.click("#error button");
  await assertPlotKept(page);

  await holdCalls(page, /^tyler.solve/);
  await upload(page, "slow.csv", sample("wine"));
  await resultHeld(page);
  await expectText(page, "#progress", /reading the data/);
  await page.click("#cancel");
  await releaseCalls(page);
  await assertPlotKept(page);
  assert.equal(await page.inputValue("[name=center]"), "5.8,3,4.3,1.3");
});

test("a typed centre stays with its columns", async () => {
  const page = await openOwn();
  await typeCenter(page, "5.8,3,4.3,1.3");
  await page.uncheck("#preview input[value='2']");
  await expectText(page, "[data-text=size]", /3 columns/);
  assert.deepEqual((await result(page)).center, [5.8, 4.3, 1.3]);
  await page.check("#preview input[value='2']");
  await expectText(page, "[data-text=size]", /4 columns.*estimated with the shape/);
  await expectText(page, "#remarks", /centre that you typed \(5.8,4.3,1.3\)/);
});

test("the reader's table outlasts a sample and a visit to the tour, until it is closed", async () => {
  const page = await openOwn();
  await choose(page);
  await page.selectOption("[name=data]", "wine");
  await solved(page, "Wines");
  await page.selectOption("[name=data]", { label: "mine.csv" });
  await solved(page, "mine.csv");
  await assertPlotKept(page);

  await page.waitForSelector("html[data-stored]", { state: "attached" });
  await eventually(() => assert.doesNotMatch(page.url(), /#./));
  await page.click("header a[href*=tour]");
  await page.waitForURL(/tour/);
  await page.goBack();
  await solved(page, "mine.csv");
  await assertPlotKept(page);

  await page.click("#close-table");
  await solved(page, "Stars");
  assert.equal(await page.locator("[label='Your tables'] option").count(), 0);
  assert.equal(await page.evaluate(() => sessionStorage.getItem("andersonlab-tyler")), null);
});

test("a browser that stores nothing still estimates, and the page says so", async () => {
  const page = await openOwn(sample("stars"), (page) =>
    page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined })),
  );
  await expectText(page, "#remarks", /would not store mine.csv/);
});

test("a new centre says that moved points are back, and shows its last step", async () => {
  const page = await openOwn(sample("stars"));
  assert.ok(await page.isVisible("#flagged th:text-is('line 35')"));
  await nudgePoint(page);
  await page.press("[name=k]", "Home");
  await expectText(page, "#step", /^evaluation 1 of/);
  await page.selectOption("#centering", "mean");
  await expectText(page, "#remarks", /points that you moved are back/);
  assert.equal(await page.inputValue("[name=k]"), await page.getAttribute("[name=k]", "max"));
});

test("a typed centre keeps out a column that was left out, and keeps the plot's axes", async () => {
  const rows = sample("iris").trim().split(/\r?\n/);
  const page = await openOwn(rows.map((row, i) => `${row},${i === 0 ? "rare" : Number(i % 30 === 0)}`).join("\n"));
  await expectText(page, "#table-offers", /Left out column “rare”/);
  await page.selectOption("[name=x]", "3");
  await expectText(page, "#flagged thead", /^RowPetal.Length/);
  await page.selectOption("#centering", "given");
  await expectText(page, "[data-text=size]", /4 columns, about the given point/);
  assert.equal(await page.textContent("#error"), "");
  assert.equal(await page.inputValue("[name=x]"), "3");
});

/** Moves a point of the stars, and returns the standings of the race that follows. */
async function movePoint(page) {
  await nudgePoint(page);
  await page.waitForFunction(() => workerCalls.some((call) => call.startsWith("tyler.raceHeld")));
  assert.match((await result(page)).notes.join(), /Moved in the plot/); // which is answered after the race
  return page.textContent("#standings");
}

test("a race that was still to come does not replace that of the moved points", async () => {
  const page = await openTyler(lab, "panels=scatter");
  await movePoint(page);
  await openFragment(page, "panels=scatter,race");
  await page.waitForSelector("#race");
  await result(page);
  assert.deepEqual(await page.evaluate(() => workerCalls.filter((call) => call.startsWith("tyler.race "))), []);
});

test("a race that was running does not replace that of the moved points", async () => {
  const page = await openTyler(lab, "data=iris&panels=scatter", "Iris.*");
  await holdCalls(page, /^tyler.race /);
  await openFragment(page, "");
  await resultHeld(page);
  const standings = await movePoint(page);
  await releaseCalls(page);
  assert.equal(await page.textContent("#standings"), standings);
  assert.equal(await page.textContent("#race-state"), "");
});

test("a table reopened from the list has its own cutoff and its moved points", async () => {
  const page = await openOwn(sample("stars"));
  await enter(page, "[name=flag]", "90");
  await nudgePoint(page);
  const before = await result(page);

  await estimate(page, "other.csv", sample("iris"));
  await enter(page, "[name=flag]", "99");
  await page.selectOption("[name=data]", { label: "mine.csv" });
  await solved(page, "mine.csv");
  assert.equal(await page.inputValue("[name=flag]"), "90");
  assert.deepEqual(await result(page), before);
});

test("with no option set, rows off a thin cloud are flagged, and a doubtful total goes in one click", async () => {
  const untidy = (name) => readFileSync(`cmd/andersonlab/testdata/tables/${name}`, "utf8");
  const page = await openOwn(untidy("whole-and-parts.csv"));
  const flagged = (await result(page)).rows.filter(({ distance }) => distance > 10).map(({ line }) => line);
  assert.deepEqual(flagged, [12, 62, 112, 162, 192]);
  await page.waitForSelector("#explore");

  await estimate(page, "pupils.csv", untidy("row-named-like-a-total.csv"));
  await expectText(page, "#read-summary", /36 of 36 rows/);
  await page.getByRole("button", { name: "Leave out 1 line" }).click();
  await expectText(page, "#read-summary", /35 of 35 rows/);
});
