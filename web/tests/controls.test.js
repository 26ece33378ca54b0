// What every page's fields and handles do alike.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText, hashOf } from "./support/explorer.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { expectSetting } from "./support/steps.js";

const lab = useLab();

for (const [path, key, bad, good] of [
  ["index.html#painter=svg", "lmax", "7", "0.5"],
  ["tour.html#painter=svg&step=crawl", "lmax", "7", "0.5"],
  ["problems.html", "points", "7000", "12"],
  ["tyler.html", "flag", "7", "90"],
  ["experiments.html#runs=1", "runs", "7000", "2"],
]) {
  test(`${path}: a value out of range is refused beside its field, and stays there to be mended`, async () => {
    const page = await lab.open(path);
    const [field, before] = [page.locator(`[type=number][data-key=${key}]:visible`), await hashOf(page)];
    await field.fill(bad);
    await field.press("Enter");
    const box = `#${await field.getAttribute("aria-describedby")}`;
    await expectText(page, box, /is outside the range .* The figure is unchanged\.$/);
    assert.deepEqual([await field.inputValue(), (await hashOf(page))[key]], [bad, before[key]]);
    await assertAccessible(page);

    await field.fill(good);
    await field.press("Enter");
    await expectSetting(page, key, good);
    assert.deepEqual([await page.textContent(box), await field.getAttribute("aria-invalid")], ["", null]);
  });
}

for (const [path, selector] of [
  ["index.html#painter=svg", "[data-handle=lmax]"],
  ["problems.html#map=cos(x)", "[data-figure=plain] .handle"],
  ["tyler.html", "[data-handle=point]"],
]) {
  test(`${path}: Home, an arrow, Page Up and End each take a handle further`, async () => {
    const page = await lab.open(path);
    const handle = page.locator(selector);
    const read = async (name) => Number(await handle.getAttribute(`aria-value${name}`));
    const [least, most, usual] = [await read("min"), await read("max"), await read("now")];
    await handle.focus();
    await page.keyboard.down("Home"); // the picture may be framed afresh once the key is up
    await eventually(async () => assert.ok((await read("now")) < Math.min(usual, least + 0.01 * (most - least))));
    await page.keyboard.up("Home");
    for (const key of ["ArrowRight", "PageUp", "End"]) {
      const before = await read("now");
      await handle.press(key);
      await eventually(async () => assert.ok((await read("now")) > before, key));
    }
  });
}
