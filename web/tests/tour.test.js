import assert from "node:assert/strict";
import { test } from "node:test";
import { centerOf, drag, expectReadouts, expectText, handleAt, hashOf, nextFrames } from "./support/explorer.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { atRest } from "./support/time.js";

const lab = useLab();

/** Presses an arrow on a handle until the challenge is solved, or the number in its verdict stops improving. */
async function climb(page, handle, key, sign) {
  const score = async () => sign * Number((await page.textContent(".current .verdict")).match(/\d\.\d+/)[0]);
  await page.focus(`[data-handle=${handle}]`);
  for (let best = await score(), i = 0; i < 200 && !(await page.isVisible(".current .solved")); i++) {
    await page.keyboard.press(key);
    await nextFrames(page);
    if ((await score()) < best) return;
    best = await score();
  }
}

const solutions = {
  crawl: (page) => page.fill("input[name=lmax]", "0.95"),
  mix: (page) => climb(page, "mix", "ArrowRight", -1),
  async widest(page) {
    const [top, bottom] = [await handleAt(page, "lmax"), await handleAt(page, "lmin")];
    const radius = (bottom.y - top.y) / 2;
    await drag(page, await handleAt(page, "p"), { x: top.x + radius / 4, y: top.y });
    await drag(page, await handleAt(page, "q"), { x: top.x - radius / 8, y: top.y });
    await climb(page, "q", "ArrowLeft", 1);
  },
  async stall(page) {
    const [zero, fifteen] = await Promise.all(
      ["0°", "15°"].map((t) => centerOf(page, `[data-panel=directions] text:text-is('${t}')`)),
    );
    await page.mouse.click(zero.x + ((fifteen.x - zero.x) * 7) / 15, zero.y - 30);
  },
  depth: (page) => page.fill("#tour-depth", "5"),
};

test("a student can walk the tour and solve each challenge", async () => {
  const page = await lab.open("index.html#painter=svg");
  await page.getByRole("link", { name: /ten-minute tour/ }).click();
  await page.waitForSelector("html[data-page=tour][data-core=ready]");
  const steps = await page.$$eval("[data-step]", (all) => all.map((section) => section.dataset.step));
  assert.deepEqual(
    await page.$$eval("[data-challenge]", (all) => all.map((c) => c.dataset.challenge)),
    Object.keys(solutions),
  );

  for (const step of steps) {
    await page.waitForSelector(`.current[data-step=${step}]`);
    await eventually(async () => assert.equal((await hashOf(page)).step, step));
    assert.equal(await page.innerText("#notes"), "");
    assert.ok((await page.locator(".current math").count()) > 0);
    if (solutions[step]) {
      await expectText(page, ".current .verdict", /^Not yet/);
      await page.click(".current summary");
      await atRest(page);
      await solutions[step](page);
      await expectText(page, ".current .verdict", /Solved/);
    }
    if (step !== steps.at(-1)) await page.click("#forward");
  }
  assert.equal((await page.textContent("#contents")).match(/✓/g).length, 5);

  await page.waitForSelector("#stars .point-handle");
  const star = await centerOf(page, "#stars .point-handle");
  await drag(page, star, { x: star.x + 200, y: star.y + 300 });
  await expectText(page, "#tilts", /ordinary one tilts by/);
});

test("a step's link keeps the reader's changes, and Back returns to the step before", async () => {
  const page = await lab.open("tour.html#step=bound&painter=svg");
  await page.fill("input[name=lmin]", "-0.4"); // the explorer's default, but not this step's
  await page.fill("input[name=lmax]", "0.1");
  await eventually(async () =>
    assert.deepEqual(await hashOf(page), { step: "bound", lmin: "", lmax: "0.1", painter: "svg" }),
  );
  await page.reload();
  await ready(page);
  await expectReadouts(page, { norm: 0.4 });

  await page.click("#forward");
  await expectReadouts(page, { norm: 0.6 });
  await page.goBack();
  await expectReadouts(page, { norm: 0.4 });
  await expectText(page, ".current h2", /two-step bound/);
});
