import assert from "node:assert/strict";
import { test } from "node:test";
import { centerOf } from "./support/explorer.js";
import { useLab } from "./support/lab.js";
import { openFragment } from "./support/steps.js";
import { atRest } from "./support/time.js";

const lab = useLab();
const open = (fragment = "", options = {}) => lab.open(`index.html#painter=svg&${fragment}`, options);
const tip = async (page) => ((await page.isVisible("#tip")) ? page.innerText("#tip") : "");

const examples = {
  ".lede [data-term=q]": /The map that is applied over and over/,
  "[for=lmin] [data-term]": /The least and greatest eigenvalues/,
  "[data-panel=lemma] .live [data-term=O]": /The origin/,
};

test("a symbol explains itself on hover, until the pointer leaves", async () => {
  const page = await open();
  for (const [selector, meaning] of Object.entries(examples)) {
    const { x, y } = await centerOf(page, selector);
    await page.mouse.move(x, y);
    assert.match(await tip(page), meaning);
    await page.mouse.move(1, 1);
    assert.equal(await tip(page), "");
  }
  const story = await page.$eval("#story", (element) => {
    const range = document.createRange();
    const at = element.textContent.indexOf("P");
    range.setStart(element.firstChild, at);
    range.setEnd(element.firstChild, at + 1);
    return range.getBoundingClientRect().toJSON();
  });
  await page.mouse.move(story.x + story.width / 2, story.y + story.height / 2);
  assert.match(await tip(page), /The older of a step’s two residuals/);
});

test("Tab reaches the symbols and the figures, and Escape dismisses their meanings", async () => {
  const page = await open();
  const read = [];
  for (let i = 0; i < 60 && !(await page.$("#watch:focus")); i++) {
    await page.keyboard.press("Tab");
    if (!(await page.$(":focus[aria-describedby=tip]"))) continue;
    read.push(await tip(page));
    await page.keyboard.press("Escape");
    assert.equal(await tip(page), "");
  }
  for (const meaning of Object.values(examples)) assert.match(read.join(), meaning);
});

test("a tap explains a symbol within a phone's screen, and a tap elsewhere ends that", async () => {
  const page = await open("", { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });
  for (const [selector, meaning] of Object.entries(examples)) {
    const { x, y } = await centerOf(page, selector);
    await page.touchscreen.tap(x, y);
    await page.waitForSelector("#tip");
    assert.match(await tip(page), meaning);
    const box = await page.locator("#tip").boundingBox();
    assert.ok(box.x >= 0 && box.y >= 0 && box.x + box.width <= 375 && box.y + box.height <= 667);
    await page.tap("h1");
    await page.waitForSelector("#tip", { state: "hidden" });
  }
});

test("every symbol of the first screen has a meaning, in each of its states", async () => {
  const page = await open();
  for (const fragment of ["", "triangle=widest", "phase=0", "phase=0.4", "phase=0.9", "damping=0.5&bend=1&cap=2"]) {
    await openFragment(page, `painter=svg&${fragment}`);
    await atRest(page);
    const { used, defined } = await page.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const italics = all("svg.live [font-style=italic]").filter(
        (e) => !e.closest("text").querySelector("[data-term]"),
      );
      const letters = [...all("main var:not(dl *, [data-term])"), ...italics].map((e) => e.textContent[0]);
      return {
        used: [...all("[data-term]").map((e) => e.dataset.term), ...letters],
        defined: all("#symbols [data-defines]").map((e) => e.dataset.defines),
      };
    });
    assert.ok(new Set(used).size > 10);
    assert.deepEqual(
      used.filter((term) => !defined.includes(term)),
      [],
      fragment,
    );
  }
});
