// The problems page's budgets: its download, and how soon a race follows its slider.
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";
import { downloadedBytes, report } from "./report.js";

const sliders = {
  heat: "points",
  logistic: "looseness",
  em: "overlap",
  sinkhorn: "sharpness",
  pagerank: "follow",
  hequation: "albedo",
};

/** Runs in the page: moves a slider over its range, and times each move until its whole race has been painted. */
async function follow(key) {
  const slider = document.querySelector(`input[type=range][name=${key}]`);
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const [low, high, times] = [Number(slider.min), Number(slider.max), []];
  for (let move = 0; move <= 20; move++) {
    const began = performance.now();
    slider.value = low + ((high - low) * move) / 20;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    do await painted();
    while (document.documentElement.dataset.work === "racing");
    times.push(performance.now() - began);
    await new Promise((done) => setTimeout(done, 50));
  }
  return times.sort((a, b) => a - b);
}

const site = await serve("dist");
const browser = await launchChromium();
for (const [problem, key] of Object.entries(sliders)) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 1200 } });
  await page.goto(`${site.url}problems.html#problem=${problem}`);
  await page.waitForSelector("html[data-work=idle]");
  if (problem === "heat") {
    const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
    report("Problems, live", downloadedBytes(site, ["problems.html", ...fetched]) / 1e6, "MB", { atMost: 1.7 });
  }
  await page.evaluate(follow, key); // lets the browser optimise the wasm
  const times = await page.evaluate(follow, key);
  report(`From slider to race: ${problem}, median`, times[10], "ms", { atMost: 100 });
  report("  slowest", times[20], "ms", { atMost: 100 });
  await page.close();
}
await browser.close();
site.close();
