// With the browser's real fonts, no label covers another and no text is cut off.
import assert from "node:assert/strict";
import { test } from "node:test";
import { painter } from "./support/explorer.js";
import { useLab } from "./support/lab.js";
import { idle, openProblem } from "./support/problems.js";
import { finished, openFragment, optionsOf } from "./support/steps.js";
import { atRest, holdCalls, settled, tapWorkers } from "./support/time.js";

const lab = useLab();
const widths = [360, 768, 1440];

function findFaults(figures) {
  const faults = [];
  for (const svg of document.querySelectorAll(figures)) {
    if (!svg.checkVisibility()) continue;
    const frame = svg.getBoundingClientRect();
    // A text's box is a line high, and its ink about the middle half of that.
    const labels = [...svg.querySelectorAll("text")].map((text) => {
      const { left, right, top, bottom, height } = text.getBoundingClientRect();
      return {
        text: text.textContent,
        left: left + 1,
        right: right - 1,
        top: top + height / 4,
        bottom: bottom - height / 4,
      };
    });
    labels.forEach((a, i) => {
      if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom)
        faults.push(`${a.text} is clipped`);
      for (const b of labels.slice(0, i)) {
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          faults.push(`${a.text} covers ${b.text}`);
      }
    });
  }
  for (const text of document.querySelectorAll(".panel figcaption, #story, .readouts label, .position")) {
    const overflows = text.scrollHeight > text.clientHeight + 3 || text.scrollWidth > text.clientWidth + 1;
    if (text.checkVisibility() && overflows) faults.push(`no room for: ${text.textContent}`);
  }
  if (document.documentElement.scrollWidth !== innerWidth) faults.push("the page scrolls sideways");
  return faults;
}

/** The fonts of the site's stack that this machine has, or else the generic one that ends it. */
function installedFonts() {
  const stack = getComputedStyle(document.documentElement).getPropertyValue("--sans").trim().split(/,\s*/);
  const generic = stack.pop();
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  const widthIn = (family) => {
    context.font = `100px ${family}`;
    return context.measureText("Anderson 0.5").width;
  };
  const installed = stack.filter((font) => widthIn(`${font}, monospace`) !== widthIn("monospace"));
  return installed.length > 0 ? installed : [generic];
}

const fontsOf = new WeakMap();

/** The faults of a page as it stands, in each font that a reader may have. */
async function faultsInEachFont(page, name, figures = "svg.live") {
  if (!fontsOf.has(page)) fontsOf.set(page, await page.evaluate(installedFonts));
  const faults = [];
  // Turning the list round begins with the font that is set already.
  for (const font of fontsOf.get(page).reverse()) {
    await page.evaluate((font) => document.documentElement.style.setProperty("--sans", `${font}, sans-serif`), font);
    await atRest(page);
    faults.push(...(await page.evaluate(findFaults, figures)).map((fault) => `${name}, in ${font}: ${fault}`));
  }
  return faults;
}

async function explorerFaults(width) {
  const options = { viewport: { width, height: 800 } };
  const faults = [];
  const check = async (page, name) => {
    await settled(page);
    faults.push(...(await faultsInEachFont(page, `${name} at ${width} px`)));
  };
  const page = await lab.open("index.html#painter=svg", { ...options, prepare: tapWorkers });
  await holdCalls(page, /^explorer.search/); // it is checked here at its start, and in the next test at its end
  await page.click("#explore summary");
  await check(page, "default");
  for (const preset of await page.locator("[data-preset]").all()) {
    await preset.click();
    await check(page, await preset.textContent());
  }
  for (const fragment of [
    "m=12&restart=1&lmax=0.999&k=3",
    "damping=0.2&bend=1&k=400",
    "cap=1.1&lmin=-0.999&lmax=0.999&k=444",
    "m=full&k=3&p=1",
    "triangle=widest",
    ...[0, 0.2, 0.4, 0.75, 0.9].map((phase) => `phase=${phase}`),
  ]) {
    await openFragment(page, `painter=svg&${fragment}`);
    await check(page, fragment);
  }
  const tour = await lab.open("tour.html#painter=svg", options);
  for (const step of await optionsOf(tour, "#contents")) {
    await tour.selectOption("#contents", step);
    await check(tour, step);
  }
  return faults;
}

// Most of this is waiting for the remarks, so the widths go side by side.
test("every preset and tour step is legible on a phone, a tablet and a desktop", async () =>
  assert.deepEqual((await Promise.all(widths.map(explorerFaults))).flat(), []));

test("the data models' finished searches are legible too", async () => {
  const page = await lab.open("index.html#painter=svg");
  const faults = [];
  for (const preset of ["model1", "model2"]) {
    await page.click(`[data-preset=${preset}]`);
    await atRest(page);
    await finished(page);
    for (const width of widths) {
      await page.setViewportSize({ width, height: 800 });
      await settled(page);
      faults.push(...(await faultsInEachFont(page, `${preset} at ${width} px`)));
    }
  }
  assert.deepEqual(faults, []);
});

test("every problem is legible at 360 px", async () => {
  const page = await openProblem(lab, "", { viewport: { width: 360, height: 800 } });
  const faults = [];
  for (const choice of await page.locator("#choice input").all()) {
    await choice.check();
    await idle(page);
    const name = await choice.getAttribute("value");
    faults.push(...(await faultsInEachFont(page, name, ".plot > svg")));
    assert.ok((await page.locator(".plot > svg:visible").count()) >= 4, name);
  }
  assert.deepEqual(faults, []);
});

const phone = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** Whether all of an element is on the screen, with nothing over its middle. */
const inView = (page, selector) =>
  page.$eval(selector, (element) => {
    const { left, right, top, bottom, height } = element.getBoundingClientRect();
    const onScreen = height > 0 && left >= 0 && right <= innerWidth && top >= -1 && bottom <= innerHeight + 1;
    return onScreen && element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
  });

test("a phone's first screen has the sliders and both figures", async () => {
  const page = await lab.open("index.html", phone);
  await painter(page, "ebiten");
  for (const part of ["#lmin", "#lmax", "[data-panel=lemma]", "[data-panel=iterates]", "#watch"]) {
    assert.ok(await inView(page, part), `${part} is out of view`);
  }
});

test("on a phone, a preset or a Method control changes a figure that is in view", async () => {
  const page = await lab.open("index.html#painter=svg", phone);
  const expectFigure = async (after, panel) => {
    await atRest(page);
    assert.ok(await inView(page, `[data-panel=${panel || "iterates"}] .plot`), `it is out of view after ${after}`);
  };
  await page.$eval("#method", (method) => method.scrollIntoView());
  await page.tap("#method summary");
  await expectFigure("opening Method");
  for (const control of await page.locator("#method :is(input, textarea)").all()) {
    await control.evaluate((field) => field.scrollIntoView({ block: "nearest" }));
    await control.tap();
    await expectFigure(await control.evaluate((field) => field.name || field.dataset.key));
  }
  for (const preset of await page.locator("[data-preset]").all()) {
    await preset.evaluate((button) => button.scrollIntoView());
    await preset.tap();
    await expectFigure(await preset.textContent(), await preset.getAttribute("data-shows"));
  }
});
