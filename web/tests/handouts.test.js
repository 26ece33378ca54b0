// An export or an embed has no page round it, so it must make sense alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openForExport, saveFile } from "./support/exports.js";
import { assertAccessible, useLab } from "./support/lab.js";
import { openProblem } from "./support/problems.js";
import { openFinished } from "./support/steps.js";
import { atRest } from "./support/time.js";

const lab = useLab();

async function savedWords(page) {
  const { bytes } = await saveFile(page, "svg");
  return Array.from(String(bytes).matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text).join(" ");
}

test("a problem's export holds the figure that was chosen", async () => {
  const page = await openForExport.problems(lab, "");
  const titles = { picture: "Plain iteration, step", race: "The race", depth: "against depth", spectrum: "circle" };
  for (const choice of ["", ...Object.keys(titles)]) {
    await page.selectOption("#export-part", choice);
    const words = await savedWords(page);
    const found = Object.keys(titles).filter((name) => words.includes(titles[name]));
    assert.deepEqual(found, choice ? [choice] : Object.keys(titles));
  }
});

test("Tyler's export names and credits its sample, and gives the cutoff", async () => {
  const words = await savedWords(await openForExport.tyler(lab, "flag=95"));
  const cutoff = Math.sqrt(-2 * Math.log(0.05)).toFixed(2);
  for (const phrase of ["Stars", "Rousseeuw and Leroy", "a centre estimated", `distance ${cutoff}`, "× marks"]) {
    assert.ok(words.includes(phrase), `${phrase} is not in ${words}`);
  }
});

test("an experiment's claim is in sight once, wherever its verdict is", async () => {
  for (const [panels, width, height] of [
    ["claim,chart,verdict,numbers", 760, 360],
    ["claim,chart,verdict", 760, 900],
    ["chart,verdict", 760, 560],
  ]) {
    const page = await openFinished(lab, `experiments.html#embed=1&runs=2&panels=${panels}`, {
      viewport: { width, height },
    });
    await atRest(page);
    for (const tab of [undefined, ...(await page.getByRole("tab").all())]) {
      await tab?.click();
      assert.ok(await page.isVisible("#conclusion"));
      assert.equal(await page.getByText("Two steps of AA(m) always").filter({ visible: true }).count(), 1);
    }
  }
});

test("on a phone, a problem's pictures take most of the embed", async () => {
  for (const problem of ["heat", "logistic", "em", "sinkhorn", "pagerank", "hequation"]) {
    const page = await openProblem(lab, `embed=1&problem=${problem}`, { viewport: { width: 358, height: 560 } });
    await atRest(page);
    const { height } = await page.locator("#pictures .plot").first().boundingBox();
    assert.ok(height > 560 / 2, `${problem} has ${height} px`);
    assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight + 1));
    if (problem === "heat") await assertAccessible(page);
    await page.close();
  }
});
