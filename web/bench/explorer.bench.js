// The geometry page's budgets: downloads, time per frame, idle time and memory.
import { readFileSync } from "node:fs";
import { painter } from "../tests/support/explorer.js";
import { downloadedBytes, inTurns, least, median, report, reportRatio } from "./report.js";
import { baseline, browser, run, site, withBoth } from "./sites.js";

const everyPanel = "panels=lemma,iterates,sines,residuals,directions,map,weights,mix";

async function open({ url }, fragment, viewport = { width: 1280, height: 900 }) {
  const page = await browser.newPage({ viewport });
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.wasmMemory = result.instance.exports.mem;
      return result;
    };
  });
  await page.goto(`${url}index.html#${fragment}`);
  await painter(page, fragment.includes("painter=svg") ? "svg" : "ebiten");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (name) =>
    (await session.send("Performance.getMetrics")).metrics.find((m) => m.name === name).value;
  return { page, session, metric };
}

/** Moves λmax once a frame, to and fro between 0.3 and 0.99 in 50 frames. Counts those that showed finished work. */
function slide(page, moves) {
  return page.evaluate(async (count) => {
    const [slider, explorer] = ["input[name=lmax]", ".explorer"].map((s) => document.querySelector(s));
    let finished = 0;
    for (let i = 0; i < count; i++) {
      slider.value = 0.645 + 0.345 * Math.sin((Math.PI * i) / 25);
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
      finished += explorer.hasAttribute("data-finished") ? 1 : 0;
    }
    return finished;
  }, moves);
}

async function downloads() {
  const { page } = await open(site, "");
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  const size = (paths) => downloadedBytes(site, paths);
  report("First picture, gzipped", size(["index.html"]) / 1e3, "kB", { atMost: 50 });
  report("Live", size(["index.html", ...fetched.filter((url) => !url.includes("canvas"))]) / 1e6, "MB", {
    atMost: 1.24,
  });
  report("With the canvas", size(["index.html", ...fetched]) / 1e6, "MB", { atMost: 4.5 });
  report("The offline copy", readFileSync("dist/andersonlab-offline.html").length / 1e6, "MB", { atMost: 11 });
  await page.close();
}

async function dragging(name, fragment, { preset, atMost = 1.15, leastComplete } = {}) {
  const frames = 50;
  const figures = await withBoth(async (which) => {
    const figure = await open(which, fragment);
    if (preset) {
      await figure.page.click(`[data-preset=${preset}]`);
      await figure.page.waitForFunction(() => location.hash.includes("eig="));
      await figure.page.evaluate((more) => location.replace(`${location.hash}&${more}`), fragment);
      await figure.page.evaluate(() => scrollTo(0, 0));
    }
    await slide(figure.page, 100); // lets the browser optimise the wasm
    return figure;
  });
  const rounds = await inTurns(3, figures, async ({ page, metric }) => {
    const before = await metric("ScriptDuration");
    const finished = await slide(page, frames);
    return { time: (1000 * ((await metric("ScriptDuration")) - before)) / frames, complete: (100 * finished) / frames };
  });
  const [times, [complete]] = ["time", "complete"].map((key) => rounds.map((r) => median(r.map((x) => x[key]))));
  reportRatio(`Drag, ${name}`, times, "ms", atMost);
  report("  frames with all their work done", complete, "%", { atLeast: leastComplete });
  for (const { page } of figures) await page.close();
}

async function idling(name, count, atMost) {
  const frame = '<iframe src="index.html#embed=1" width="600" height="290"></iframe>';
  site.files["six.html"] = frame.repeat(count);
  const page = await browser.newPage({ viewport: { width: 1280, height: 920 } });
  await page.goto(site.url + (count ? "six.html" : ""));
  for (const figure of count ? page.mainFrame().childFrames() : [page]) await painter(figure, "ebiten");
  await page.waitForTimeout(count ? 45_000 : 15_000); // background compilation ends, which six embeds can make slow
  const session = await browser.newBrowserCDPSession();
  const seconds = async () =>
    (await session.send("SystemInfo.getProcessInfo")).processInfo
      .filter(({ type }) => /renderer|gpu/i.test(type))
      .reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  const before = await seconds();
  await page.waitForTimeout(10_000);
  report(name, 10 * ((await seconds()) - before), "% core", { atMost });
  await page.close();
}

async function memory() {
  const { page, session, metric } = await open(site, "embed=1", { width: 640, height: 456 });
  const megabytes = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const wasm = await Promise.all(page.frames().map((frame) => frame.evaluate(() => wasmMemory.buffer.byteLength)));
    return (wasm[0] + wasm[1] + (await metric("JSHeapUsedSize"))) / 1e6;
  };
  await slide(page, 1500);
  const before = await megabytes();
  await slide(page, 3000);
  report(`Memory growth over 3,000 moves, from ${before.toFixed(1)} MB`, (await megabytes()) - before, "MB", {
    atMost: 1,
  });
  await page.close();
}

async function searching(name, preset, atMost) {
  const seconds = await inTurns(2, [site, baseline], async (which) => {
    const { page } = await open(which, "painter=svg&panels=residuals,depths");
    const started = performance.now();
    await page.click(`[data-preset=${preset}]`);
    await page.locator("[data-panel=depths] .remark", { hasText: "Restarts" }).waitFor({ timeout: 0 });
    const time = (performance.now() - started) / 1000;
    await page.close();
    return time;
  });
  reportRatio(`The search at each depth, ${name}`, seconds.map(least), "s", atMost);
}

await run({
  downloads,
  first: () => dragging("the first screen", "", { atMost: 1.1 }),
  wide: () => dragging("500 eigenvalues, every panel, m = 3", `${everyPanel}&m=3`, { preset: "w2", leastComplete: 90 }),
  async others() {
    await dragging("in SVG", "painter=svg");
    await dragging("a skew of 0.1", "skew=0.1");
    await dragging("every panel, m = 3", `${everyPanel}&m=3`);
    await dragging("500 eigenvalues", "m=1", { preset: "w2" });
  },
  async search() {
    await searching("Data Model 1", "model1", 0.6);
    await searching("500 eigenvalues", "w2", 0.75);
  },
  async idle() {
    await idling("Idle", 0, 1);
    await idling("Idle, six embeds", 6, 1);
  },
  memory,
});
