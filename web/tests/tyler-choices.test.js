// The estimator's relatives, the remedies that Tyler's page offers, and the work that it puts off.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { assertAccessible, useLab } from "./support/lab.js";
import { enter, openFragment } from "./support/steps.js";
import { holdCalls, releaseCalls, resultHeld } from "./support/time.js";
import { estimate, openTyler, result, sample, solved, upload } from "./support/tyler.js";

const lab = useLab();

test("the joint centre and shrinkage each make a new estimate", async () => {
  const page = await openTyler(lab);
  await page.selectOption("#centering", "joint");
  await solved(page, "Stars");
  assert.equal((await result(page)).centering, "joint");

  await upload(page, "wide.csv", sample("wdbc").split("\n").slice(0, 21).join("\n"));
  await page.waitForSelector("#results[aria-busy=false]");
  assert.equal(await page.inputValue("#centering"), "auto");
  await page.selectOption("#shrinking", "auto");
  await solved(page, "wide.csv");
  await page.selectOption("#shrinking", "given");
  await enter(page, "[name=shrink]", "1");
  await solved(page, "wide.csv");
  assert.ok(Math.abs((await result(page)).shape[0][1]) < 1e-12);
  await assertAccessible(page);
});

test("the estimate is shown before its spectrum, which holds up no other data", async () => {
  const page = await openTyler(lab);
  await holdCalls(page, /^tyler.spectrum .*model1/);
  await openFragment(page, "data=model1&n=600");
  await solved(page, "Data Model 1");
  await resultHeld(page);
  assert.equal(await page.textContent("output[name=lmax]"), "…");
  await page.selectOption("[name=data]", "stars");
  await expectText(page, "output[name=lmax]", /^0.598$/);
  await expectText(page, "#standings", /plain\d+/);
  await releaseCalls(page);
  assert.equal(await page.textContent("output[name=lmax]"), "0.598");
});

test("a remedy is offered with the preview folded, and can be undone", async () => {
  const page = await openTyler(lab);
  await estimate(page, "coded.csv", `${sample("stars")}-999,5\n`);
  await page.click("#reading summary");
  await page.click("#table-offers button");
  await expectText(page, "[data-text=size]", /^47 rows/);
  await expectText(page, "#table-offers", /Read as missing: .999/);
  await assertAccessible(page);
  await page.click("text=Read as numbers");
  await expectText(page, "[data-text=size]", /^48 rows/);
});

test("the reader chooses an encoding, and sees in place why a column is left out", async () => {
  const page = await openTyler(lab);
  await estimate(page, "ru.csv", Buffer.from("\xe0,\xe1,c\n1.5,2,7\n7,3,7\n2,9,7\n4,1,7\n3,5,7\n", "latin1"));
  await expectText(page, "#preview thead", /cis 7 in every row/);
  await page.selectOption("[name=encoding]", await page.getAttribute("[name=encoding] [value*='1251']", "value"));
  await solved(page, "ru.csv");
  assert.deepEqual((await result(page)).columns, ["а", "б"]);
});
