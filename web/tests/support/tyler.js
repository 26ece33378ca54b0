// Steps that the tests of Tyler's page share.
import { readFileSync } from "node:fs";
import { expectText } from "./explorer.js";
import { attached, exported } from "./lab.js";
import { tapWorkers } from "./time.js";

export const sample = (name) => readFileSync(`web/samples/${name}.csv`, "utf8");

export const upload = (page, name, content) =>
  page.setInputFiles("#file", { name, mimeType: "text/csv", buffer: Buffer.from(content) });

/** Waits until the figures are those of the named data. */
export async function solved(page, name) {
  await expectText(page, "#source", new RegExp(`^${name}$`));
  await attached(page, "#results[aria-busy=false]");
}

export const result = async (page) => JSON.parse(await exported(page, "result"));

/** The page with these settings, once it shows the named data. Unless told otherwise, it taps its workers. */
export async function openTyler(lab, fragment = "", name = "Stars", prepare = tapWorkers) {
  const page = await lab.open(`tyler.html#${fragment}`, { prepare });
  await solved(page, name);
  return page;
}

/** Uploads a table, and waits for its estimate. */
export async function estimate(page, name, content) {
  await upload(page, name, content);
  await solved(page, name);
}
