// Formulas with parameters, saved matrices, and the code that a reader takes away.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { assertAccessible, useLab } from "./support/lab.js";
import { assertNear, idle, openProblem, results } from "./support/problems.js";
import { expectSetting, expectValue } from "./support/steps.js";

const lab = useLab();

test("an unknown letter becomes a slider, and past 3 only AA keeps the fixed point", async () => {
  const page = await openProblem(lab, "map=r*x*(1-x)");
  await page.getByRole("button", { name: "Add a slider for r" }).click();
  await expectValue(page, "#map", "r = 1; r*x*(1-x)");
  await page.fill("#map", "r = 2.8; r*x*(1-x)");
  await page.waitForSelector("#parameter-r[max='4']");
  await page.fill("#parameter-r", "3.2");
  await expectSetting(page, "map", "r = 3.2; r*x*(1-x)");
  await expectText(page, "#advice", /Use guarded AA.*the plain iteration stalls/);
  assertNear((await results(page)).solution[0], 1 - 1 / 3.2, 1e-9);
  assert.equal(await page.getAttribute("#parameter-r", "max"), "4");

  await page.click("#take-away summary");
  await expectText(page, "[data-text=python]", /r = 3\.2\n.*r \* x\[0\] \* \(1\.0 - x\[0\]\)/);
  await assertAccessible(page);
});

test("a NumPy file is a matrix, which leaving its field does not spoil", async () => {
  const page = await openProblem(lab, "problem=matrix");
  await page.setInputFiles("#matrix-file", "internal/matrix/packed/testdata/as-saved/scipy-csr.npz");
  await expectText(page, "[data-text=story]", /sparse 4 × 4 matrix/);
  await idle(page);
  assert.equal(await page.isVisible("#matrix"), false);
  assertNear((await results(page)).solution[0], 1.2609199889759306, 1e-8);
});
