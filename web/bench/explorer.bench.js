// The geometry page's budgets: downloads, time per frame, idle time and memory.
import { readFileSync } from "node:fs";
import { launchChromium } from "../tests/support/chromium.js";
import { painter } from "../tests/support/explorer.js";
import { serve } from "../tests/support/server.js";
import { downloadedBytes, report } from "./report.js";

const site = await serve("dist");
const browser = await launchChromium();
const everyPanel = "panels=lemma,iterates,sines,residuals,directions,map,weights,mix";

async function open(fragment, viewport = { width: 1280, height: 900 }) {
  const page = await browser.newPage({ viewport });
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.wasmMemory = result.instance.exports.mem;
      return result;
    };
  });
  await page.goto(`${site.url}index.html#${fragment}`);
  await painter(page, fragment.includes("painter=svg") ? "svg" : "ebiten");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (name) =>
    (await session.send("Performance.getMetrics")).metrics.find((m) => m.name === name).value;
  return { page, session, metric };
}

/** Moves λmax once a frame, to and fro between 0.3 and 0.99. Counts the frames that showed finished work. */
function slide(page, moves) {
  return page.evaluate(async (count) => {
    const [slider, explorer] = ["input[name=lmax]", ".explorer"].map((s) => document.querySelector(s));
    let finished = 0;
    for (let i = 0; i < count; i++) {
      slider.value = 0.645 + 0.345 * Math.sin(i / 16);
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
      finished += explorer.hasAttribute("data-finished") ? 1 : 0;
    }
    return finished;
  }, moves);
}

async function downloads() {
  const { page } = await open("");
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  const size = (paths) => downloadedBytes(site, paths);
  report("First picture, gzipped", size(["index.html"]) / 1e3, "kB", { atMost: 50 });
  report("Live", size(["index.html", ...fetched.filter((url) => !url.includes("canvas"))]) / 1e6, "MB", {
    atMost: 1.25,
  });
  report("With the canvas", size(["index.html", ...fetched]) / 1e6, "MB", { atMost: 4.5 });
  report("The offline copy", readFileSync("dist/andersonlab-offline.html").length / 1e6, "MB", { atMost: 11 });
  await page.close();
}

async function dragging(name, fragment, atMost, preset, leastComplete) {
  const { page, metric } = await open(fragment);
  if (preset) {
    await page.click(`[data-preset=${preset}]`);
    await page.evaluate(
      (more) => new Promise((done) => setTimeout(() => done(location.replace(`${location.hash}&${more}`)), 1000)),
      fragment,
    );
    await page.evaluate(() => scrollTo(0, 0));
  }
  await slide(page, 200); // lets the browser optimise the wasm
  const [before, frames] = [await metric("ScriptDuration"), 300];
  const finished = await slide(page, frames);
  const time = (1000 * ((await metric("ScriptDuration")) - before)) / frames;
  report(`Drag: ${name}`, time, "ms/frame", { atMost });
  report("  frames that show the whole run", (100 * finished) / frames, "%", { atLeast: leastComplete });
  await page.close();
}

async function idling(name, count, atMost) {
  const frame = '<iframe src="index.html#embed=1" width="600" height="290"></iframe>';
  site.files["six.html"] = frame.repeat(count);
  const page = await browser.newPage({ viewport: { width: 1280, height: 920 } });
  await page.goto(site.url + (count ? "six.html" : ""));
  for (const figure of count ? page.mainFrame().childFrames() : [page]) await painter(figure, "ebiten");
  await page.waitForTimeout(45_000); // background compilation ends, which six embeds can make slow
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
  const { page, session, metric } = await open("embed=1", { width: 640, height: 456 });
  const megabytes = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const wasm = await Promise.all(page.frames().map((frame) => frame.evaluate(() => wasmMemory.buffer.byteLength)));
    return (wasm[0] + wasm[1] + (await metric("JSHeapUsedSize"))) / 1e6;
  };
  await slide(page, 2000);
  const before = await megabytes();
  await slide(page, 10_000);
  report(`Memory growth over 10,000 moves, from ${before.toFixed(1)} MB`, (await megabytes()) - before, "MB", {
    atMost: 1,
  });
  await page.close();
}

async function searching(name, preset) {
  const { page } = await open("painter=svg&panels=residuals,depths");
  const finished = () => page.locator("[data-panel=depths] .remark", { hasText: "Restarts" }).waitFor({ timeout: 0 });
  const started = performance.now();
  await page.click(`[data-preset=${preset}]`);
  await finished();
  report(`The search at each depth: ${name}`, (performance.now() - started) / 1000, "s", {});
  await page.close();
}

const benchmarks = {
  downloads,
  async first() {
    for (const run of [1, 2, 3]) await dragging(`the first screen, run ${run}`, "", 3.5);
  },
  wide: () => dragging("500 eigenvalues", "m=1", 8, "w2", 90),
  async others() {
    await dragging("the same in SVG", "painter=svg", 4);
    await dragging("a skew of 0.1", "skew=0.1", 8);
    await dragging("every panel", everyPanel, 8);
    await dragging("every panel, m = 3", `${everyPanel}&m=3`, 8);
    await dragging("500 eigenvalues, m = 3", "m=3", 8, "w2");
    await dragging("500 eigenvalues, every panel, m = 3", `${everyPanel}&m=3`, 8, "w2");
    await dragging("500 eigenvalues, full memory, cap", "m=full&cap=2", Infinity, "w2");
  },
  async search() {
    await searching("Data Model 1", "model1");
    await searching("500 eigenvalues", "w2");
  },
  async idle() {
    await idling("Idle", 0, 1);
    await idling("Idle, six embeds", 6, 1);
  },
  memory,
};

// Name some on the command line to run only those.
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks)) await benchmarks[name]();
await browser.close();
site.close();
