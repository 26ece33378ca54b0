// The built site in a real browser, for one file of tests.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { after, afterEach, before, beforeEach } from "node:test";
import { launchChromium } from "./chromium.js";
import { quickFlags } from "./flags.js";
import { serve } from "./server.js";
import { atRest } from "./time.js";

/** Only a hang should take this long, on any machine. HANG_TIMEOUT shortens it while you mend a test. */
const hangTimeout = Number(process.env.HANG_TIMEOUT ?? 120_000);

/** Serves dist/ under a subpath. Any uncaught error in a page fails the test that opened it. */
export function useLab(...browserFlags) {
  const contexts = [];
  const errors = [];
  const lab = {
    /** An empty page. The options are those of Playwright's newContext, and `prepare`, which is given the page. */
    async newPage({ prepare, ...options } = {}) {
      const context = await lab.browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
      context.setDefaultTimeout(hangTimeout);
      contexts.push(context);
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      await prepare?.(page);
      return page;
    },
    /** A page of the site, such as "index.html#k=3", or any URL, with its core running and its explorer, if any, drawn. */
    async open(path, options) {
      const page = await lab.newPage(options);
      await page.goto(new URL(path, lab.site.url).href);
      await ready(page);
      if (await page.evaluate(() => document.querySelector(".stage") !== null)) await atRest(page);
      return page;
    },
  };
  before(async () => {
    lab.site = await serve("dist", { prefix: "/course/lab/" });
    lab.browser = await launchChromium(...quickFlags, ...browserFlags);
  });
  // A test's pages stay open through its subtests, so that those can share one.
  let running = 0;
  beforeEach(() => {
    running++;
  });
  afterEach(async () => {
    if (--running === 0) await Promise.all(contexts.splice(0).map((context) => context.close()));
    assert.deepEqual(errors.splice(0), []);
  });
  after(async () => {
    await lab.browser?.close();
    lab.site?.close();
  });
  return lab;
}

/** Waits for an element, visible or not. Playwright's own waits soon look only twice a second. */
export const attached = (page, selector) =>
  page.waitForFunction((selector) => document.querySelector(selector) !== null, selector, { polling: 20 });

export const ready = (page) => attached(page, "html[data-core=ready]");

/** Repeats a check until it stops throwing. */
export async function eventually(check) {
  const deadline = Date.now() + hangTimeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resume) => setTimeout(resume, 25));
    }
  }
}

/** The bytes of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFile(await download.path());
}

const axePath = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

export async function assertAccessible(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(await readFile(axePath, "utf8"));
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const faults = await page.evaluate(async (runOnly) => {
    // Every rule runs. Describing each element that passed would take as long again.
    const { violations } = await axe.run({ runOnly, iframes: false, resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
  }, tags);
  assert.deepEqual(faults, []);
}

export async function assertAccessibleInEachTheme(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await atRest(page);
    await assertAccessible(page);
  }
}

/** The bytes of a file from the Export dialog, such as "svg" or "csv". */
export async function exportedFile(page, format) {
  await page.locator("[data-open-export]:visible").first().click();
  const bytes = await downloaded(page, () => page.click(`[data-format=${format}]`));
  await page.keyboard.press("Escape");
  return bytes;
}

export const exported = async (page, format) => String(await exportedFile(page, format));
