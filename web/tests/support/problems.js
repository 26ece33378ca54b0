// Steps that the tests of the problems page share. Each works on a page or a frame.
import assert from "node:assert/strict";
import { attached, eventually, exportedFile } from "./lab.js";

export const idle = (page) => attached(page, "html[data-work=idle]");

/** The page with these settings, once its work is done. */
export async function openProblem(lab, fragment = "", options = {}) {
  const page = await lab.open(`problems.html#${fragment}`, options);
  await idle(page);
  return page;
}

/** The evaluations in the standings, by the key of each method. */
export const counts = (page) =>
  page.$$eval("#standings tbody tr", (rows) =>
    Object.fromEntries(rows.map((row) => [row.dataset.method, Number(row.cells[1].textContent.replace(/\D/g, ""))])),
  );

export const expectCount = (page, method, count) =>
  eventually(async () => assert.equal((await counts(page))[method], count));

export async function results(page) {
  await idle(page);
  return JSON.parse(await exportedFile(page, "json"));
}

export function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** The norms of q(x) − x in the plain iteration, down to 1e-10 of the first. */
export function plainResiduals(q, start) {
  const norms = [];
  for (let x = start; !(norms.at(-1) <= 1e-10 * norms[0]); ) {
    const image = q(x);
    norms.push(Math.hypot(...x.map((xi, i) => image[i] - xi)));
    x = image;
  }
  return norms;
}
