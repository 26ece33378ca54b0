// Whether something written today still holds all that format version 1 wrote. Additions are welcome.
import assert from "node:assert/strict";

/** Rounding may differ between builds, and a long run magnifies it. */
const tolerance = { relative: 1e-6, absolute: 1e-12 };

/** These keep their type, but their value is a time or is worded for people. */
const unpinned = /seconds|^(notes|conclusion|statement|evidence|quantity)$/i;

const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "list" : typeof value);

function* breaks(now, then, path, pinned) {
  const type = typeOf(then);
  if (typeOf(now) !== type) yield `${path} was ${JSON.stringify(then)}, and is ${JSON.stringify(now)}`;
  else if (type === "object" || type === "list") {
    if (pinned && type === "list" && now.length !== then.length) {
      yield `${path} had ${then.length} entries, and has ${now.length}`;
    }
    for (const key of Object.keys(then)) {
      yield* breaks(now[key], then[key], `${path}.${key}`, pinned && !unpinned.test(key));
    }
  } else if (pinned && now !== then) {
    const isClose =
      type === "number" && Math.abs(now - then) <= tolerance.absolute + tolerance.relative * Math.abs(then);
    if (!isClose) yield `${path} was ${JSON.stringify(then)}, and is ${JSON.stringify(now)}`;
  }
}

export const assertKept = (now, then, name) => assert.deepEqual([...breaks(now, then, name, true)].slice(0, 12), []);

function cellValue(cell) {
  const text = cell.replace(/^"(.*)"$/, "$1");
  if (text.startsWith("[")) return text.slice(1, -1).split(/[ ,]+/).map(cellValue);
  return text !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** A row is keyed by its columns' places as well as their names, since a script may read it either way. */
function readCsv(text) {
  const cells = (line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const [names, ...rows] = text.trimEnd().split(/\r?\n/).map(cells);
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [`${i + 1}:${names[i]}`, cellValue(cell)])));
}

/** Beyond two dimensions Q's side is told from P's. After a restart P is on the axis, and rounding picks it. */
function withoutArbitrarySide(row) {
  const isArbitrary = "13:x3" in row && row["5:p_x"] !== "" && Math.abs(row["5:p_x"]) < tolerance.absolute;
  return isArbitrary ? { ...row, "7:q_x": Math.abs(row["7:q_x"]) } : row;
}

export function assertFileKept(now, then, name) {
  const read = name.endsWith(".json") ? JSON.parse : (text) => readCsv(text).map(withoutArbitrarySide);
  assertKept(read(now), read(then), name);
}
