// The one figure that every platform embeds: how a lecturer gets its snippet, and what a student must then see.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { expectReadouts, observedRate, searchW0 } from "../support/explorer.js";
import { eventually, ready } from "../support/lab.js";
import { atRest } from "../support/time.js";

/** The panels that the lecturer ticks. */
export const panels = ["lemma", "iterates", "sines", "residuals"];

const [lmin, lmax, x0] = [-0.3, 0.9, [0.5, 1]];
const w0 = searchW0(lmin, lmax);
const values = { norm: lmax, w0, bound: Math.sqrt(w0 * lmax), observed: observedRate([lmin, lmax], x0) };

/** Opens the Embed dialog, and fills it in for a host and the site's address. */
export async function openDialog(lab, host, address) {
  const page = await lab.open(`index.html#lmin=${lmin}&lmax=${lmax}&x0=${x0}&painter=svg`);
  await page.click("[data-share=embed]");
  await page.selectOption("#embed-form [name=host]", host);
  await page.fill("#embed-form [name=address]", address);
  for (const box of await page.locator("#embed-form [name=panels] input").all()) {
    await box.setChecked(panels.includes(await box.getAttribute("value")));
  }
  return {
    snippet: await page.inputValue("#share-text"),
    advice: await page.textContent("#embed-advice"),
    /** The static picture, as a file for a project. */
    async picture() {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click("#share-picture")]);
      return { [download.suggestedFilename()]: await readFile(await download.path()) };
    },
  };
}

/** The snippet for a host. The dialog's advice must name the address, and all else that the test `follows`. */
export async function snippetFor(lab, host, address, ...follows) {
  const { snippet, advice } = await openDialog(lab, host, address);
  for (const words of [address, ...follows]) assert.ok(advice.includes(words), `“${words}” is not in: ${advice}`);
  return snippet;
}

/** Checks the numbers and the panels of the live figure, in a page or a frame. */
export async function assertLive(figure) {
  await ready(figure);
  await expectReadouts(figure, values);
  await atRest(figure);
  for (const name of panels) {
    const panel = figure.locator(`[data-panel=${name}]`);
    const title = await panel.getAttribute("data-title");
    for (const tab of await figure.getByRole("tab").all()) {
      if (await panel.isVisible()) break;
      await tab.press("Enter"); // Playwright misplaces a click in a scaled frame
      await atRest(figure);
    }
    assert.ok(await panel.isVisible(), `“${title}” is neither shown nor behind a tab`);
    await panel.locator(".shapes > *").first().waitFor({ state: "attached" });
  }
}

async function assertFits(frame, column) {
  const { left, right, room } = await frame.evaluate((element, selector) => {
    const { left, right } = element.getBoundingClientRect();
    return { left, right, room: element.closest(selector).getBoundingClientRect().toJSON() };
  }, column);
  const [from, to] = [Math.max(room.left, 0), Math.min(room.right, await frame.evaluate(() => innerWidth))];
  assert.ok(left >= from - 1 && right <= to + 1, `it spans ${left} to ${right}, and its column ${from} to ${to}`);
  assert.ok(right - left >= (to - from) / 2, `it takes only ${right - left} px of ${to - from}`);
}

/** Opens a built page on a computer and on a phone. `column` selects the element that holds the page's text. */
export async function assertEmbedded(lab, url, column) {
  for (const width of [1280, 375]) {
    const page = await lab.newPage({ viewport: { width, height: 800 } });
    // Some themes load scripts from elsewhere, which the figure must not need.
    await page.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => route.abort(),
    );
    await page.goto(url);
    const frame = page.locator("iframe[title$='Anderson Lab']");
    assert.equal(await frame.count(), 1, `${url} has no frame with a title`);
    await frame.scrollIntoViewIfNeeded();
    const source = await frame.evaluate((e) => new URL(e.src || e.dataset.src, location.href).href);
    assert.equal((await fetch(source)).status, 200, `the site is not at ${source}`);
    const figure = await (await frame.elementHandle()).contentFrame();
    await assertLive(figure);
    await assertFits(frame, column);
    await eventually(async () => {
      const spill = await figure.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      assert.equal(spill, 0, "the figure is wider than its frame");
    });
    await page.close();
  }
}
