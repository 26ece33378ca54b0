// The search for the slowest start at each depth.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { expectReadouts, expectText, hashOf } from "./support/explorer.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { atRest } from "./support/time.js";

const lab = useLab();
const spectrum = "eig=-0.07,0.62,-0.55,-0.6,0.15";
const remark = "[data-panel=depths] .remark";

test("the chart has the command's findings, and a click or a key opens one", async () => {
  const { depths } = JSON.parse(
    execFileSync("go", ["run", "./cmd/andersonlab", "linear", "--json", "--worst", spectrum]),
  );
  const page = await lab.open("index.html#painter=svg&panels=residuals,depths");
  await page.evaluate((selector) => {
    window.said = [];
    const caption = document.querySelector(selector);
    new MutationObserver(() => said.push(caption.textContent)).observe(caption, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }, remark);
  await page.evaluate((hash) => location.replace(hash), `#painter=svg&panels=residuals,depths&${spectrum}`);
  await expectText(page, remark, /Restarts win at \d of 8/);
  assert.match((await page.evaluate(() => said)).join(), /Searching: \d+ of 16/);
  assert.doesNotMatch(await page.innerText("main"), /worst/i);
  assert.match(await page.textContent("[data-panel=depths] .live"), /Chebyshev/);
  await assertAccessible(page);

  const opens = async (m, restart) => {
    const { observed, x0 } = depths.find((found) => found.m === m && found.restart === restart);
    await eventually(async () => {
      const hash = await hashOf(page);
      assert.deepEqual([Number(hash.m ?? 1), hash.restart === "1", hash.x0?.split(",").map(Number)], [m, restart, x0]);
    });
    await expectReadouts(page, { observed });
    await atRest(page);
  };
  const place = () => page.$eval("[data-handle=depth]", ({ offsetLeft: x, offsetTop: y }) => ({ x, y }));
  await page.press("[data-handle=depth]", "ArrowRight");
  await opens(2, false);
  const second = await place();
  await page.press("[data-handle=depth]", "ArrowRight");
  await opens(3, false);
  await page.press("[data-handle=depth]", "ArrowUp");
  await opens(3, true);
  await page.click("[data-panel=depths] .plot", { position: second });
  await opens(2, false);
  assert.doesNotMatch(await page.textContent(remark), /Searching/);
});
