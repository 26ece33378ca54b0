// The command still takes the arguments of format version 1, and prints all that it printed then.
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { assertFileKept } from "./format-1/compare.js";
import { fixture } from "./format-1/fixtures.js";

const andersonlab = (args) =>
  execFileSync("go", ["run", "./cmd/andersonlab", ...args], { encoding: "utf8", stdio: "pipe" });

/** The changelog's step: the median was the default centre, and could hide outliers. */
const upgraded = ([command, ...rest]) =>
  command === "tyler" ? [command, "--center", "median", ...rest] : [command, ...rest];

for (const [file, args] of Object.entries(JSON.parse(fixture("commands.json")))) {
  test(`andersonlab ${args[0]} still writes ${file}`, () =>
    assertFileKept(andersonlab(upgraded(args)), fixture(file), file));
}

for (const { link, files } of Object.values(JSON.parse(fixture("pages.json")))) {
  if (!link.includes("/index.html") || !files.csv) continue;
  test(`andersonlab linear turns the page's link into ${files.csv}`, () =>
    assertFileKept(andersonlab(["linear", "--csv", link]), fixture(files.csv), files.csv));
}
