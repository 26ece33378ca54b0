// The problems page's budgets: its download, and how soon a race follows its slider.
import { downloadedBytes, inTurns, least, median, report, reportRatio } from "./report.js";
import { baseline, browser, run, site, withBoth } from "./sites.js";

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
  return times;
}

async function open({ url }, problem) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 1200 } });
  await page.goto(`${url}problems.html#problem=${problem}`);
  await page.waitForSelector("html[data-work=idle]");
  return page;
}

async function downloads() {
  const page = await open(site, "heat");
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  report("Problems, live", downloadedBytes(site, ["problems.html", ...fetched]) / 1e6, "MB", { atMost: 1.7 });
  await page.close();
}

async function sliding() {
  const slowest = [0, 0];
  for (const [problem, key] of Object.entries(sliders)) {
    const pages = await withBoth((which) => open(which, problem));
    const passes = await inTurns(3, pages, async (page) => {
      const times = await page.evaluate(follow, key);
      await page.waitForSelector("html[data-work=idle]");
      return times;
    });
    // Each place on the slider counts its best pass. The first is slow, until the browser has optimised the wasm.
    const times = passes.map((all) => all[0].map((_, place) => least(all.map((pass) => pass[place]))));
    reportRatio(`Slider to race, ${problem}, median`, times.map(median), "ms");
    for (const i of [0, 1]) slowest[i] = Math.max(slowest[i], ...times[i]);
    for (const page of pages) await page.close();
  }
  reportRatio("Slider to race, slowest of all", slowest, "ms", 0.65);
}

/** The baseline has no basins, so they are set against its race of the heated rod, which must also follow a slider. */
async function basins() {
  const page = await open(site, "magnets");
  const firstPicture = () =>
    page.evaluate(async () => {
      const [slider, figure] = ["input[type=range]:not([name=k]):enabled", "[data-figure=basins-auto]"].map(
        (selector) => [...document.querySelectorAll(selector)].find((element) => element.checkVisibility()),
      );
      const [began, before] = [performance.now(), figure.querySelector("svg").innerHTML];
      slider.stepUp();
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      do await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      while (figure.matches(".stale") || figure.querySelector("svg").innerHTML === before);
      return performance.now() - began;
    });
  const [times] = await inTurns(7, [page], firstPicture);
  await page.close();
  const rod = await open(baseline, "heat");
  const races = await rod.evaluate(follow, sliders.heat);
  await rod.close();
  reportRatio("Slider to the first basins, against the rod's race", [times, races].map(median), "ms", 2);
}

await run({ downloads, sliding, basins });
