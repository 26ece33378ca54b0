// Takes a benchmark's figures, and prints them beside their budgets. A missed budget fails `make bench`.
// docs/performance.md says how the budgets are chosen, and which aims are out of reach.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** What some of the site's files weigh, gzipped. */
export function downloadedBytes(site, urls) {
  return urls.reduce((sum, url) => {
    const bytes = readFileSync(`dist/${url.replace(site.url, "")}`);
    return sum + (url.endsWith(".gz") ? bytes : gzipSync(bytes)).length;
  }, 0);
}

export function report(name, value, unit, { atMost = Infinity, atLeast = -Infinity } = {}) {
  const met = value <= atMost && value >= atLeast;
  const budget = atMost < Infinity ? `at most ${atMost}` : atLeast > -Infinity ? `at least ${atLeast}` : "";
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(`${name.padEnd(84)} ${figure.padStart(12)}  ${budget}${met ? "" : "  MISSED"}`);
  if (!met) process.exitCode = 1;
}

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
