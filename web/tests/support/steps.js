// Steps that the tests of every page share. Each works on a page or a frame.
import assert from "node:assert/strict";
import { hashOf } from "./explorer.js";
import { attached, eventually, ready } from "./lab.js";
import { idle } from "./problems.js";

/** Gives an open page other settings, as a link does, and waits until it has heard of them. */
export const openFragment = (page, fragment) =>
  page.evaluate(async (fragment) => {
    const before = location.href;
    location.assign(`#${fragment}`);
    // An address that lags behind the page may hold this fragment already.
    if (location.href === before) dispatchEvent(new HashChangeEvent("hashchange", { newURL: before }));
    else await new Promise((done) => addEventListener("hashchange", done, { once: true }));
  }, fragment);

/** Waits until a page has no work left, in its own thread or a worker's. */
export async function finished(page) {
  await ready(page);
  const name = await page.evaluate(() => document.documentElement.dataset.page);
  if (name === "problems") return idle(page);
  if (name === "experiments") return attached(page, "#experiment[data-state=finished]");
  if (name !== "tyler") return attached(page, ".explorer[data-finished]");
  await attached(page, "#results[aria-busy=false] .figures[aria-busy=false]");
  // The race is run only if its panel was chosen, and the plain iteration goes last.
  if (await page.$eval("[data-panel=race]", ({ hidden }) => hidden)) return;
  await eventually(async () => assert.match(await page.textContent("#standings"), /plain\d/));
}

export async function openFinished(lab, path, options) {
  const page = await lab.open(path, options);
  await finished(page);
  return page;
}

/** Types a value and presses Enter. */
export async function enter(page, selector, text) {
  await page.fill(selector, text);
  await page.press(selector, "Enter");
}

/** Types over a value key by key, and stays in its field. */
export async function typeInto(page, selector, text) {
  await page.click(selector, { clickCount: 3 });
  await page.keyboard.type(text);
}

export const expectValue = (page, selector, value) =>
  eventually(async () => assert.equal(await page.inputValue(selector), value));

/** The address follows a change late, so these wait for it. A setting at its default is undefined. */
export const expectSetting = (page, key, value) =>
  eventually(async () => assert.deepEqual({ [key]: (await hashOf(page))[key] }, { [key]: value }));
export const expectSettings = (page, settings) =>
  eventually(async () => assert.deepEqual(await hashOf(page), settings));

export const optionsOf = (page, selector) => page.$$eval(`${selector} option`, (all) => all.map(({ value }) => value));

export const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);
