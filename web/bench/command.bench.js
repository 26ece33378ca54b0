// The command against the baseline's, each with its defaults, on small and large inputs.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { denseMatrix, gridMatrix, labelled, plain } from "./inputs.js";
import { inTurns, least, reportRatio } from "./report.js";

/** Processor milliseconds, which other work on the machine hardly changes. The shell's `times` gives them. */
function milliseconds(command, repeats) {
  const script = `for _ in $(seq ${repeats}); do "$@" >/dev/null || exit; done; times`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", ...command], { encoding: "utf8" });
  assert.equal(status, 0, stderr);
  const parts = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)];
  return (1000 * parts.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0)) / repeats;
}

const folder = mkdtempSync(`${tmpdir()}/andersonlab-`);
const file = `${folder}/input`;
const tyler = ["tyler", "--json", file];

// A quick command is repeated, since the shell's clock is coarse.
const cases = [
  { name: "linear", args: ["linear", "--json", "m=3"], repeats: 100, atMost: 1.3 },
  { name: "linear --worst", args: ["linear", "--worst", "eig=0.1,0.3,0.5,0.7,0.9,0.95&m=3"], atMost: 1 },
  { name: "solve, a formula", args: ["solve", "map=cos(x)"], repeats: 100, atMost: 1.3 },
  { name: "solve, the rod", args: ["solve", "problem=heat&points=70"], repeats: 10, atMost: 1.3 },
  {
    name: "solve, dense 400 × 400",
    args: ["solve", "--matrix", file],
    input: () => denseMatrix(400),
    repeats: 3,
    atMost: 1.3,
  },
  {
    name: "solve, sparse, 22,500 rows",
    args: ["solve", "--matrix", file, "split=jacobi"],
    input: () => gridMatrix(150),
    atMost: 1.3,
  },
  { name: "experiment linear-rates", args: ["experiment", "linear-rates"], repeats: 2, atMost: 1.3 },
  { name: "experiment model1-cost", args: ["experiment", "--runs", "2", "model1-cost"], atMost: 1.3 },
  { name: "tyler, 300 × 5", args: tyler, input: () => plain(300, 5, 6), repeats: 50, atMost: 1.3 },
  { name: "tyler, 500,000 × 3", args: tyler, input: () => plain(500_000, 3, 6), atMost: 0.8 },
  { name: "tyler, 100,000 × 10", args: tyler, input: () => plain(100_000, 10, 17), atMost: 1 },
  { name: "tyler, 100,000 × 6, with labels", args: tyler, input: () => labelled(100_000, 6), atMost: 1 },
  { name: "tyler, 2,000 × 150", args: tyler, input: () => plain(2000, 150, 6), atMost: 1.3 },
];

try {
  execFileSync("go", ["build", "-o", folder, "./cmd/andersonlab"]);
  const commands = [`${folder}/andersonlab`, ".platforms/baseline/andersonlab"];
  for (const { name, args, input, repeats = 1, atMost } of cases) {
    if (input) writeFileSync(file, input());
    const times = await inTurns(3, commands, (command) => milliseconds([command, ...args], repeats));
    reportRatio(`The command ${name}`, times.map(least), "ms", atMost);
  }
} finally {
  rmSync(folder, { recursive: true });
}
