// The projector: the presenter view, and a clicker in a deck.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deckOf, frameOf, guestOf, useHost } from "./support/host.js";
import { assertAccessible, eventually, ready, useLab } from "./support/lab.js";
import { expectSetting, openFinished } from "./support/steps.js";

const lab = useLab();
const openHost = useHost(lab);
const projector = { viewport: { width: 1920, height: 1080 } };

const expectAt = (page, k, phase) =>
  eventually(async () => {
    const values = await Promise.all(["k", "phase"].map((name) => page.inputValue(`input[name=${name}]`)));
    assert.deepEqual(values.map(Number), [k, phase]);
  });

test("Present fills the screen with two panels in large type, and Escape returns", async () => {
  const page = await lab.open("index.html#painter=svg", projector);
  const labelSize = () =>
    page.$eval(
      "[data-panel=lemma] .labels",
      (g) => Number.parseFloat(getComputedStyle(g).fontSize) * g.getScreenCTM().a,
    );
  const usual = await labelSize();
  await page.click("#present");
  await eventually(async () => {
    assert.ok((await labelSize()) >= 24);
    assert.equal(await page.locator(".panel:visible").count(), 2);
    assert.ok(
      await page.evaluate(() => document.fullscreenElement && document.documentElement.scrollHeight <= innerHeight),
    );
  });
  assert.deepEqual(await page.getByRole("tab").allInnerTexts(), ["Race", "Sines", "Residual"]);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await eventually(async () => assert.ok(Math.abs((await labelSize()) - usual) < 0.1));
  assert.equal(await page.locator(".panel:visible").count(), 4);
});

test("a clicker goes through the beats and on to the next step, even from a slider", async () => {
  const page = await lab.open("index.html#present=1&painter=svg", projector);
  await page.focus("input[name=lmin]");
  await page.keyboard.press("PageDown");
  await expectAt(page, 7, -0.8);
  await page.keyboard.press("PageDown");
  await expectAt(page, 7, -0.25);
  for (let i = 0; i < 7; i++) await page.keyboard.press("PageDown"); // an impatient press loses no beat
  await expectAt(page, 7, 1);
  await page.keyboard.press("PageUp");
  await expectAt(page, 7, 0.9);
  for (let i = 0; i < 8; i++) await page.keyboard.press("PageUp");
  await expectAt(page, 6, 1);
  assert.equal(await page.inputValue("input[name=lmin]"), "-0.4");
});

// Each page, a control to leave the focus on, and the setting that a clicker changes, after each press forward.
for (const [path, control, key, [first, second]] of [
  ["index.html#painter=svg&m=2&k=0", "#lmax", "k", ["1", "2"]],
  ["tour.html#painter=svg", "[type=number][data-key=lmax]", "step", ["leap", "polynomial"]],
  ["problems.html#map=cos(x)&k=0", "#map", "k", ["1", "2"]],
  ["tyler.html#k=0", "[data-handle=point]", "k", ["1", "2"]],
  ["experiments.html#runs=1", "#menu", "name", ["linear-rates", "model1-rates"]],
]) {
  test(`${path}: Present fits the screen, and every key of a clicker works from ${control}`, async () => {
    const page = await openFinished(lab, path, projector);
    await page.click("#present");
    await page.waitForSelector(".plot svg:visible:has(path)");
    await eventually(async () =>
      assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight + 1)),
    );
    await assertAccessible(page);
    await page.keyboard.press("PageDown");
    for (const [forward, back] of [
      ["PageDown", "PageUp"],
      ["ArrowRight", "ArrowLeft"],
      ["ArrowDown", "ArrowUp"],
    ]) {
      for (const [press, value] of [
        [forward, second],
        [back, first],
      ]) {
        await page.evaluate((control) => document.querySelector(control).focus(), control);
        await page.keyboard.press(press);
        await expectSetting(page, key, value);
      }
    }
    await page.keyboard.press("Escape");
    await expectSetting(page, "present", undefined);
    await page.waitForSelector(".masthead");
  });
}

test("in a deck, PageDown turns the slide after an embed was clicked, and after a presented step's last beat", async () => {
  const embed = (settings) =>
    frameOf(lab, `index.html#embed=1&painter=svg&${settings}`).replace("src=", "data-preload data-src=");
  const page = await openHost(deckOf(embed(""), embed("present=1&phase=0.9"), "End"), { reducedMotion: "reduce" });
  const atSlide = (index) => page.waitForFunction((h) => Reveal.getIndices().h === h, index);
  const [first, second] = [await guestOf(page), await guestOf(page, 1)];
  await ready(first);
  await first.focus("input[name=lmin]");
  await page.keyboard.press("PageDown");
  await atSlide(1);
  assert.equal(await first.inputValue("input[name=lmin]"), "-0.4");
  await eventually(async () => assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY"));

  await ready(second);
  await expectAt(second, 6, 0.9);
  await second.focus("#next");
  await page.keyboard.press("PageDown");
  await expectAt(second, 6, 1);
  await atSlide(1);
  await page.keyboard.press("PageDown");
  await atSlide(2);
});
