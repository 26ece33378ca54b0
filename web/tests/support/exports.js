// Steps that the tests of exported pictures share.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { eventually } from "./lab.js";
import { openProblem } from "./problems.js";
import { exported, solved } from "./tyler.js";

/** For each page, how to open it with a finished figure. */
const openers = {
  explorer: (lab, fragment = "") => lab.open(`index.html#painter=svg&${fragment}`),
  tour: (lab) => lab.open("tour.html#painter=svg"),
  problems: (lab, fragment = "map=cos(x)") => openProblem(lab, fragment),
  async tyler(lab, fragment = "") {
    const page = await lab.open(`tyler.html#${fragment}`);
    await solved(page, ".+");
    // A picture says so until the race is over.
    await eventually(async () => assert.doesNotMatch(await exported(page, "svg"), /race of the methods/));
    return page;
  },
  async experiments(lab, fragment = "runs=2") {
    const page = await lab.open(`experiments.html#${fragment}`);
    await page.waitForSelector("#experiment[data-state=finished]");
    return page;
  },
};

/** The same, with the Export dialog open. */
export const openForExport = Object.fromEntries(
  Object.entries(openers).map(([name, open]) => [
    name,
    async (...args) => {
      const page = await open(...args);
      await page.click("#open-export");
      return page;
    },
  ]),
);

export const buttonFor = (kind) => `[data-format=${kind}]`;

export async function saveFile(page, kind) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(buttonFor(kind))]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function typeWidth(page, width) {
  await page.selectOption("#print-width", "other");
  await page.fill("#typed-width", width);
}
