// The search for the slowest start at each depth.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { expectReadouts, expectText, hashOf } from "./support/explorer.js";
import { assertAccessible, downloaded, eventually, useLab } from "./support/lab.js";
import { expectSetting, openFragment } from "./support/steps.js";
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
  await openFragment(page, `painter=svg&panels=residuals,depths&${spectrum}`);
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
    await expectText(page, "[data-panel=depths] .live", new RegExp(`this run: ${observed.toFixed(3)}`));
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
  // The deepest runs depend on their last digits.
  for (let m = 3; m <= 8; m++) {
    await page.press("[data-handle=depth]", "ArrowRight");
    await opens(m, false);
  }
  assert.doesNotMatch(await page.textContent(remark), /Searching/);
});

test("a click on the handle opens the point under it, and an export waits for the search", async () => {
  const page = await lab.newPage();
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const gate = new Promise((open) => Object.assign(window, { openGate: open }));
    Worker.prototype.postMessage = function (...message) {
      gate.then(() => postMessage.apply(this, message));
    };
  });
  await page.goto(`${lab.site.url}index.html#painter=svg&panels=depths&m=0&skew=0.3`);
  await expectText(page, remark, /Searching: 0 of 16/);
  await page.click("#open-export");
  assert.deepEqual([await page.isDisabled("[data-format=svg]"), await page.isVisible("#export-wait")], [true, true]);
  await page.evaluate(() => openGate());
  const picture = await downloaded(page, () => page.click("[data-format=svg]"));
  assert.doesNotMatch(String(picture), /Searching|Click a point/);
  await page.keyboard.press("Escape");

  await expectText(page, remark, /Click a point/);
  await page.click("[data-handle=depth]");
  await expectSetting(page, "m", undefined);
});

test("the chart stays under the pointer when a click brings up a note", async () => {
  const page = await lab.open(`index.html#painter=svg&panels=lemma,depths&${spectrum}&m=2`, {
    viewport: { width: 1366, height: 1300 },
  });
  await expectText(page, remark, /Click a point/);
  const handle = page.locator("[data-handle=depth]");
  await handle.press("ArrowUp");
  await expectText(page, "#remarks", /restart/);
  const restarted = await handle.boundingBox();
  const top = async () => (await page.locator("[data-panel=depths] .plot").boundingBox()).y;
  const notedTop = await top();
  await handle.press("ArrowUp");
  await expectText(page, "#remarks", /^$/);
  const before = await top();
  assert.ok(before < notedTop, "the note takes room");
  await page.mouse.click(restarted.x + restarted.width / 2, restarted.y + restarted.height / 2 + before - notedTop);
  await expectText(page, "#remarks", /restart/);
  await eventually(async () => assert.ok(Math.abs((await top()) - before) < 1.5));
});
