// Workbooks on Tyler's page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { exported, useLab } from "./support/lab.js";
import { estimate, openTyler, result, solved } from "./support/tyler.js";

const lab = useLab();
const file = (name) => readFileSync(`cmd/andersonlab/testdata/tables/${name}`);

test("a workbook's reader loads only for one, and gives the sheet's stored values", async () => {
  const page = await openTyler(lab);
  const loaded = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("workbook")));
  assert.equal(await loaded(), false);

  await estimate(page, "report.xlsx", file("report.xlsx"));
  assert.equal(await loaded(), true);
  assert.equal(await page.inputValue("[name=sheet]"), "Data");
  await page.selectOption("#centering", "median");
  await solved(page, "report.xlsx");
  const [{ shape, columns }, { clean }] = [await result(page), JSON.parse(file("expected.json"))];
  assert.deepEqual(columns, ["width", "mass", "cost"]);
  for (const [i, entry] of clean.shape.flat().entries()) assert.ok(Math.abs(shape.flat()[i] - entry) < 1e-8);
  assert.match(await exported(page, "aligned"), /line,distance,outlier/);
  await page.locator("details:has([data-tables=distances]) > summary").click();
  await expectText(page, "[data-tables=distances]", /sheet row \d/);

  // A sheet with no table is an error, from which the list leads back.
  await page.uncheck("#preview th:has-text('cost') input");
  await expectText(page, "[data-text=size]", /2 columns/);
  await page.selectOption("[name=sheet]", "About");
  await expectText(page, "#error", /report\.xlsx, sheet About: .*sheet Data/);
  await page.selectOption("[name=sheet]", "Data");
  await expectText(page, "#error", /^$/);
  assert.deepEqual((await result(page)).columns, ["width", "mass"]);
  assert.doesNotMatch(page.url(), /sheet/);
});

test("a link's choice that a workbook has no use for gets a remark", async () => {
  lab.site.files["report.xlsx"] = file("report.xlsx");
  const page = await openTyler(lab, "csv=report.xlsx&separator=bar", "report.xlsx");
  await expectText(page, "#remarks", /^Ignoring separator=bar: .* do not apply to a workbook\.$/);
});
