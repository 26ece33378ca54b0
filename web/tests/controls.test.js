// What every page's fields and handles do alike.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText, hashOf } from "./support/explorer.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { enter, expectSetting, finished, openFragment, typeInto } from "./support/steps.js";
import { atRest } from "./support/time.js";

const lab = useLab();

async function refusesBesideField(page, [key, bad, good]) {
  const selector = `[type=number][data-key=${key}]:visible`;
  const [field, before] = [page.locator(selector), await hashOf(page)];
  await enter(page, selector, bad);
  const box = `#${await field.getAttribute("aria-describedby")}`;
  await expectText(page, box, /is outside the range .* The figure is unchanged\.$/);
  assert.deepEqual([await field.inputValue(), (await hashOf(page))[key]], [bad, before[key]]);
  await assertAccessible(page);

  await enter(page, selector, good);
  await expectSetting(page, key, good);
  assert.deepEqual([await page.textContent(box), await field.getAttribute("aria-invalid")], ["", null]);
}

async function movesByKeys(page, [fragment, selector]) {
  await openFragment(page, fragment);
  await finished(page);
  await atRest(page);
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
}

async function hasWideSliders(page, fragment) {
  const usual = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await openFragment(page, fragment);
  await finished(page);
  await atRest(page);
  const widths = await page.locator("[type=range]:visible").evaluateAll((all) => all.map((s) => s.offsetWidth));
  assert.ok(widths.length > 0 && Math.min(...widths) >= 150, `the sliders' widths are ${widths}`);
  await page.setViewportSize(usual);
}

async function keepsTypedValue(page, [fragment, field, key, value]) {
  await openFragment(page, fragment);
  await finished(page);
  await atRest(page);
  await typeInto(page, field, value);
  await page.click("footer a[href='course.html']");
  await page.waitForURL(/course\.html/);
  await page.goBack();
  assert.equal((await hashOf(page))[key], value);
}

const checks = [
  ["refusal", "a value out of range is refused beside its field, and stays there to be mended", refusesBesideField],
  ["handle", "Home, an arrow, Page Up and End each take a handle further", movesByKeys],
  ["sliders", "on a phone every slider is at least 150 px wide", hasWideSliders],
  ["typed", "a value typed just before a link is followed is there after Back", keepsTypedValue],
];

const pages = {
  "index.html#painter=svg": {
    refusal: ["lmax", "7", "0.5"],
    handle: ["painter=svg", "[data-handle=lmax]"],
    sliders: "painter=svg",
    typed: ["painter=svg", "[type=number][data-key=lmax]", "lmax", "0.77"],
  },
  "tour.html#painter=svg&step=crawl": {
    refusal: ["lmax", "7", "0.5"],
    sliders: "painter=svg&step=race",
    typed: ["painter=svg&step=crawl", ".explorer [type=number][data-key=lmax]", "lmax", "0.77"],
  },
  "problems.html": {
    refusal: ["points", "7000", "12"],
    handle: ["map=cos(x)", "[data-figure=plain] .handle"],
    sliders: "",
    typed: ["map=x/2", "#map", "map", "x/3"],
  },
  "tyler.html": {
    refusal: ["flag", "7", "90"],
    handle: ["", "[data-handle=point]"],
    sliders: "",
    typed: ["", "[name=flag]", "flag", "90"],
  },
  "experiments.html#runs=1": { refusal: ["runs", "7000", "2"], typed: ["runs=1", "[name=seed]", "seed", "7"] },
};

for (const [path, cases] of Object.entries(pages)) {
  test(`the controls of ${path}`, async (t) => {
    const page = await lab.open(path);
    for (const [key, name, check] of checks) if (key in cases) await t.test(name, () => check(page, cases[key]));
  });
}
