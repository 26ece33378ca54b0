// The site and the baseline release, side by side in one browser. Times are compared between them,
// so that a budget says the same on any machine.
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";

export const site = await serve("dist");
export const baseline = await serve(".platforms/baseline/dist");
export const browser = await launchChromium();

/** Does the same to the site and then to the baseline, and returns both results. */
export const withBoth = async (action) => [await action(site), await action(baseline)];

/** Runs the benchmarks that the command line names, or else all of them. */
export async function run(benchmarks) {
  try {
    for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks)) {
      await benchmarks[name]();
    }
  } finally {
    await browser.close();
    site.close();
    baseline.close();
  }
}
