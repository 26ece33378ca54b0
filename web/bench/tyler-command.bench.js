// The command `tyler` against the last release's, each with its defaults, on tables of several shapes.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { report } from "./report.js";

let state = 1;
function uniform() {
  state = (48271 * state) % 2147483647;
  return state / 2147483647;
}
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/** Heavy-tailed, correlated rows. `write` turns a row's numbers and its index into a line. */
function table(n, p, header, write) {
  const lines = Array.from({ length: n }, (_, i) => {
    const [shared, size] = [normal(), uniform() ** -0.3];
    const numbers = Array.from({ length: p }, (_, j) => j + size * (shared + normal()));
    return write(numbers, i);
  });
  return `${[header(Array.from({ length: p }, (_, j) => `v${j}`)), ...lines].join("\n")}\n`;
}

const plain = (n, p, digits) => table(n, p, String, (row) => row.map((x) => x.toPrecision(digits)).join());
const labelled = (n, p) =>
  table(
    n,
    p,
    (names) => `site;${names.join(";")}`,
    (row, i) => `Site ${i};${row.map((x) => x.toFixed(2).replace(".", ",")).join(";")}`,
  );

/** Processor seconds, which other work on the machine hardly changes. The shell's `times` gives them. */
function seconds(command, file, repeats) {
  const script = `for _ in $(seq ${repeats}); do "$0" tyler --json "$1" >/dev/null || exit; done; times`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, command, file], { encoding: "utf8" });
  assert.equal(status, 0, stderr);
  const parts = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)];
  return parts.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0) / repeats;
}

const folder = mkdtempSync(`${tmpdir()}/andersonlab-`);
try {
  execFileSync("go", ["build", "-o", folder, "./cmd/andersonlab"]);
  for (const [name, text, repeats, atMost] of [
    ["300 rows of 5", plain(300, 5, 6), 50, 1.2],
    ["500,000 rows of 3", plain(500_000, 3, 6), 1, 0.8],
    ["100,000 rows of 10, to 17 digits", plain(100_000, 10, 17), 1, 0.85],
    ["100,000 rows of 6, with labels and decimal commas", labelled(100_000, 6), 1, 0.85],
    ["2,000 rows of 150", plain(2000, 150, 6), 1, 1.4],
  ]) {
    const file = `${folder}/table.csv`;
    writeFileSync(file, text);
    const commands = [`${folder}/andersonlab`, ".platforms/baseline/andersonlab"];
    const rounds = [1, 2, 3].map(() => commands.map((command) => seconds(command, file, repeats)));
    const [ours, release] = commands.map((_, k) => Math.min(...rounds.map((round) => round[k])));
    report(`The command on ${name}`, 1000 * ours, "ms");
    report("  as a share of the last release's time", ours / release, "×", { atMost });
  }
} finally {
  rmSync(folder, { recursive: true });
}
