// Has the command of format version 1 write its fixtures. testdata/README.md says how to run it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { folder, neutralAddress, writeJson } from "./fixtures.js";

const [plane, marks] = ["lmin=-0.3&lmax=0.5&x0=1,-2", `${folder}/marks.csv`];
const table = ["--separator", "semicolon", "--decimal", "comma", "--header", "yes"];
const commands = {
  "linear.json": ["linear", "--json", `${neutralAddress}index.html#eig=0.5,0.2,-0.3&m=2&damping=0.8&cap=3`],
  "linear.csv": ["linear", "--csv", plane],
  "tyler.json": ["tyler", "--json", "--center", "mean", "--columns", "exam,1", "--quantile", "0.9", ...table, marks],
  "tyler-shape.csv": ["tyler", "--csv", "shape", marks],
  "tyler-rows.csv": ["tyler", "--csv", "rows", "--center", "none", marks],
  "experiment.json": ["experiment", "--json", "--runs", "1", "--seed", "4", "linear-rates"],
  "experiment.csv": ["experiment", "--csv", "--runs", "1", "--seed", "4", "model1-variants"],
};

/** Exports that this version could itself estimate from. It refused the others, for their dependent columns or few rows. */
const readBack = ["tyler-sample-rows.csv"];

const build = process.argv[2];
for (const file of readBack) commands[`read-${file}.json`] = ["tyler", "--json", `${folder}/${file}`];
const written = {};
for (const [name, args] of Object.entries(commands)) {
  written[`command-${name}`] = args;
  writeFileSync(`${folder}/command-${name}`, execFileSync(`${build}/andersonlab`, args));
}
writeJson("commands.json", written);
