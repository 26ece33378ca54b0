// Tyler's page on the longest table that it takes, against the last release. Each has its own defaults.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";
import { report, reportRatio } from "./report.js";

/** The tab's processor seconds so far, which other work on the machine hardly changes, and its peak memory in GB. */
async function usage(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peak = (id) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1e6;
  const renderers = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id, cpuTime }) => ({ seconds: cpuTime, memory: peak(id) }));
  return renderers.reduce((a, b) => (a.memory > b.memory ? a : b)); // the browser has small ones of its own
}

/** Opens a file in a site's page, and then exports the rows and the JSON. */
async function measure(dist, file) {
  const site = await serve(dist);
  const browser = await launchChromium();
  try {
    const session = await browser.newBrowserCDPSession();
    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    await page.goto(`${site.url}tyler.html`);
    await page.waitForSelector("#results[aria-busy=false]");
    await page.waitForSelector("#work", { state: "hidden" });

    const [before, began] = [await usage(session), performance.now()];
    await page.setInputFiles("#file", file);
    await page.waitForSelector("#work");
    const progress = performance.now() - began;
    await page.waitForSelector("#source:text-is('long.csv')");
    const [estimated, wait] = [await usage(session), (performance.now() - began) / 1e3];
    if (await page.isVisible("#open-export")) await page.click("#open-export"); // the release has no dialog
    for (const kind of ["rows", "result"]) {
      const button = `[data-format=${kind}], [data-export=${kind}]`;
      await Promise.all([page.waitForEvent("download"), page.click(button)]);
    }
    const exported = await usage(session);
    return {
      progress,
      wait,
      seconds: estimated.seconds - before.seconds,
      allSeconds: exported.seconds - before.seconds,
      memory: exported.memory,
    };
  } finally {
    await browser.close();
    site.close();
  }
}

const folder = mkdtempSync(`${tmpdir()}/andersonlab-`);
try {
  const file = `${folder}/long.csv`;
  const row = (_, i) => `${(50 * Math.sin(i)).toFixed(3)},${(50 * Math.sin(1.7 * i + Math.sin(i))).toFixed(3)}\n`;
  writeFileSync(file, `a,b\n${Array.from({ length: 2_499_999 }, row).join("")}`);
  const ours = await measure("dist", file);
  const release = await measure(".platforms/baseline/dist", file);

  const compare = (name, key, unit, atMost) => reportRatio(name, [ours[key], release[key]], unit, atMost);
  compare("Tyler, 2.5 million rows of 2, processor time", "seconds", "s", 0.5);
  compare("  the wait for it", "wait", "s");
  compare("  with the spectrum and two exports", "allSeconds", "s", 0.6);
  compare("  the tab's peak memory", "memory", "GB", 0.65);
  report("Progress shows after", ours.progress, "ms");
  report("  as a share of the release's wait", ours.progress / 1e3 / release.wait, "×", { atMost: 0.1 });
} finally {
  rmSync(folder, { recursive: true });
}
