// The tables that Tyler's page keeps in the browser come back whole.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "./format-1/fixtures.js";
import { withoutWebGL } from "./support/flags.js";
import { attached, exported, useLab } from "./support/lab.js";
import { estimate, openTyler, result, solved } from "./support/tyler.js";

const lab = useLab(withoutWebGL);

test("a table that format version 1 kept opens with its choices", async () => {
  const kept = JSON.parse(fixture("kept-table.json"));
  const page = await openTyler(lab, "", "Stars", (page) => page.clock.setFixedTime(kept.key[0]));
  await page.evaluate(async ({ session, database, store, key, bytes }) => {
    Object.assign(sessionStorage, session);
    const opening = indexedDB.open(database);
    await new Promise((done) => opening.addEventListener("success", done));
    const transaction = opening.result.transaction(store, "readwrite");
    transaction.objectStore(store).put(Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0)).buffer, key);
    await new Promise((done) => transaction.addEventListener("complete", done));
  }, kept);
  await page.reload();
  await solved(page, "kept.csv");
  const { center, centering } = await result(page);
  assert.deepEqual([centering, center.map((x) => x.toFixed(2))], ["mean", ["4.70", "8.45"]]);
});

test("a table that is stored and exported in several parts loses no row", async () => {
  const label = (i) => `${"place ".repeat(30)}${i}`;
  const rows = Array.from(
    { length: 25_000 },
    (_, i) => `${label(i)},${Math.sin(i)},${Math.cos(1.7 * i + Math.sin(i))}`,
  );
  const page = await openTyler(lab);
  await estimate(page, "long.csv", ["name,a,b", ...rows].join("\n"));
  await attached(page, "html[data-stored]");
  await page.reload();
  await solved(page, "long.csv");
  const lines = String(await exported(page, "rows"))
    .trim()
    .split(/\r?\n/);
  assert.equal(lines.length, rows.length + 1);
  assert.equal(
    lines.slice(1).findIndex((line, i) => !line.includes(`${label(i)},`)),
    -1,
  );
});
