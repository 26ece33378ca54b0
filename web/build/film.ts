// Films "Watch one step" on the built explorer, for the top of the README.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";
import { atRest, installClock, stopClock } from "../tests/support/time.js";

const file = "docs/one-step.gif";
const figure = "index.html#embed=1&painter=svg&theme=light&panels=lemma,iterates&controls=steps";
const milliseconds = { frame: 60, still: 2500 };

/** Nothing in a film can be pressed, so its room goes to the words. */
const withoutButtons = `
  .transport, .panel button, #full-page { display: none !important }
  #story {
    display: block !important; width: 100%; height: 3em;
    font-size: 1rem; text-align: center; text-wrap: balance;
  }`;

const site = await serve("dist");
// Text with coloured fringes would use up the palette, and a partly repainted picture differs from run to run.
const browser = await launchChromium("--disable-lcd-text", "--disable-partial-raster");
const frames: { png: string; milliseconds: number }[] = [];
try {
  const page = await browser.newPage({ viewport: { width: 840, height: 440 } });
  await installClock(page);
  await page.goto(site.url + figure);
  await page.waitForSelector("html[data-core=ready]");
  await page.addStyleTag({ content: withoutButtons });
  await atRest(page);
  // So that the frames are the same on any machine, the clock stops, and then moves to one of its 16 ms ticks.
  await stopClock(page);
  await page.clock.runFor(await page.evaluate(() => 16 - (Math.ceil(performance.now()) % 16)));

  const shoot = async () => {
    const png = (await page.screenshot({ animations: "disabled" })).toString("base64");
    const last = frames.at(-1);
    if (last?.png === png) last.milliseconds += milliseconds.frame;
    else frames.push({ png, milliseconds: milliseconds.frame });
  };
  await shoot(); // the finished figure comes first, for viewers that show only one frame
  await page.dispatchEvent("#watch", "click");
  while ((await page.textContent("#watch")) === "Pause") {
    await page.clock.runFor(milliseconds.frame);
    await shoot();
  }
} finally {
  await browser.close();
  site.close();
}

// A film cannot be paused, so each beat is held for longer than on the page.
for (const [i, frame] of frames.entries()) {
  if (i === 0 || frame.milliseconds > 1000) frame.milliseconds = milliseconds.still;
}
const gif = execFileSync("go", ["run", "./internal/cmd/gif"], { input: JSON.stringify(frames), maxBuffer: 1 << 26 });
writeFileSync(file, gif);
console.log(`Wrote ${file}: ${frames.length} frames in ${Math.round(gif.length / 1000)} kB.`);
