// Tyler's page on the longest table that it takes: how soon it shows progress, and the tab's peak memory.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";
import { report } from "./report.js";

const folder = mkdtempSync(`${tmpdir()}/andersonlab-`);
const row = (_, i) => `${(50 * Math.sin(i)).toFixed(3)},${(50 * Math.sin(1.7 * i + Math.sin(i))).toFixed(3)}\n`;
writeFileSync(`${folder}/long.csv`, `a,b\n${Array.from({ length: 2_499_999 }, row).join("")}`);

const site = await serve("dist");
const browser = await launchChromium();
const page = await browser.newPage();
page.setDefaultTimeout(600_000);
await page.goto(`${site.url}tyler.html`);
await page.waitForSelector("#results[aria-busy=false]");
await page.waitForSelector("#work", { state: "hidden" });

const began = performance.now();
await page.setInputFiles("#file", `${folder}/long.csv`);
await page.waitForSelector("#work");
report("2.5 million rows: progress shows after", performance.now() - began, "ms", { atMost: 1000 });
await page.waitForSelector("#source:text-is('long.csv')");
report("  the estimate after", (performance.now() - began) / 1e3, "s");
await page.click("#open-export");
for (const kind of ["rows", "result"]) {
  await Promise.all([page.waitForEvent("download"), page.click(`[data-format=${kind}]`)]);
}

// Linux keeps each process's peak of resident memory.
const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
const peaks = processInfo
  .filter(({ type }) => type === "renderer")
  .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1e6);
report("  the tab's peak memory, with two exports", Math.max(...peaks), "GB", { atMost: 2 });

await browser.close();
site.close();
rmSync(folder, { recursive: true });
