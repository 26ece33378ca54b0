// What the recording and the tests of format version 1 share.
import { readFileSync, writeFileSync } from "node:fs";

export const folder = "web/tests/format-1/testdata";

/** Stands in the fixtures for the address of the site that wrote them. */
export const neutralAddress = "https://example.edu/lab/";

export const fixture = (name) => readFileSync(`${folder}/${name}`, "utf8");

export const writeJson = (name, value) => writeFileSync(`${folder}/${name}`, `${JSON.stringify(value, null, 1)}\n`);

export const openDownloads = (page) => page.locator("[data-open-export]:visible").first().click();
