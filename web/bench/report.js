// Prints a benchmark's figures beside their budgets. A missed budget fails `make bench`.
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
