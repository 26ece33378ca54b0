// The site and the baseline release, side by side in one browser. Times are compared between them,
// so that a budget says the same on any machine.
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";
import { report } from "./report.js";

export const site = await serve("dist");
export const baseline = await serve(".platforms/baseline/dist");
export const browser = await launchChromium();

/** Does the same to the site and then to the baseline, and returns both results. */
export const withBoth = async (action) => [await action(site), await action(baseline)];

/** Measures some things in turns, so that a busy spell falls on all. Returns a list of results for each. */
export async function inTurns(rounds, things, measure) {
  const results = things.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, thing] of things.entries()) results[i].push(await measure(thing));
  }
  return results;
}

export const least = (values) => Math.min(...values);
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function reportRatio(name, [ours, theirs], unit, atMost) {
  const [now, before] = [ours, theirs].map((value) => Number(value.toPrecision(3)));
  report(`${name}: ${now} ${unit}, and the baseline ${before}`, ours / theirs, "×", { atMost });
}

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
