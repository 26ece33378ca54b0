// Steps that the tests of Tyler's page share.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { attached, eventually, exportedFile } from "./lab.js";

export const sample = (name) => readFileSync(`web/samples/${name}.csv`, "utf8");

export const upload = (page, name, content) =>
  page.setInputFiles("#file", { name, mimeType: "text/csv", buffer: Buffer.from(content) });

export const shows = (page, selector, pattern) =>
  eventually(async () => assert.match(await page.textContent(selector), pattern));

/** Waits until the figures are those of the named data. */
export async function solved(page, name) {
  await shows(page, "#source", new RegExp(`^${name}$`));
  await attached(page, "#results[aria-busy=false]");
}

export const exported = async (page, kind) => String(await exportedFile(page, kind));

export const result = async (page) => JSON.parse(await exported(page, "result"));
