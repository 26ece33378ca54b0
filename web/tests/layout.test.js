// With the browser's real fonts, no label covers another and no text is cut off.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useLab } from "./support/lab.js";
import { afterTimers, atRest } from "./support/time.js";

const lab = useLab();

function findFaults() {
  const faults = [];
  for (const svg of document.querySelectorAll("svg.live")) {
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
  return faults;
}

for (const width of [360, 768, 1440]) {
  test(`every preset and tour step is legible at ${width} px`, async () => {
    const options = { viewport: { width, height: 800 } };
    const faults = [];
    const check = async (page, name) => {
      await atRest(page);
      await afterTimers(page, 260); // the remarks follow the figure, and may take some of its room
      await atRest(page);
      faults.push(...(await page.evaluate(findFaults)).map((fault) => `${name}: ${fault}`));
    };
    const page = await lab.open("index.html#painter=svg", options);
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
    ]) {
      await page.evaluate((hash) => location.assign(`#painter=svg&${hash}`), fragment);
      await check(page, fragment);
    }
    const tour = await lab.open("tour.html#painter=svg", options);
    for (const step of await tour.$$eval("#contents option", (all) => all.map((option) => option.value))) {
      await tour.selectOption("#contents", step);
      await check(tour, step);
    }
    assert.deepEqual(faults, []);
  });
}
