// Compiles each page's TikZ. It needs pdflatex with TikZ and Beamer, and poppler's pdftotext.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { openForExport, saveFile, typeWidth } from "../support/exports.js";
import { useLab } from "../support/lab.js";
import { assertNear } from "../support/problems.js";
import { solved, upload } from "../support/tyler.js";

const lab = useLab();
const folder = mkdtempSync(join(tmpdir(), "andersonlab-latex-"));
after(() => rmSync(folder, { recursive: true }));

/** Sets a picture alone on a page of its size, with the preamble that its first lines ask for. */
function compile(tikz, opening = String.raw`\documentclass{article}`) {
  const [packages] = String(tikz).match(/\\usepackage\{.*\}/);
  writeFileSync(join(folder, "figure.tex"), tikz);
  writeFileSync(
    join(folder, "handout.tex"),
    String.raw`${opening}${packages}\newsavebox\figurebox\begin{document}
      \sbox\figurebox{\input{figure}}\typeout{width=\the\wd\figurebox}
      \pdfpagewidth\wd\figurebox \pdfpageheight\ht\figurebox \hoffset-1in \voffset-1in
      \shipout\box\figurebox\end{document}`,
  );
  const flags = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape"];
  const { error, status } = spawnSync("pdflatex", [...flags, "handout"], { cwd: folder });
  assert.ifError(error);
  const log = readFileSync(join(folder, "handout.log"), "utf8");
  assert.equal(status, 0, log.slice(-2000));
  assert.doesNotMatch(log, /Missing character|invalid in math mode/);
  return {
    millimetres: (Number(log.match(/^width=([\d.]+)pt/m)[1]) * 25.4) / 72.27,
    text: execFileSync("pdftotext", ["-raw", "handout.pdf", "-"], { cwd: folder, encoding: "utf8" }),
    missing: [...new Set(log.match(/(?<=Cannot set )U\+\w+/g))],
  };
}

/** Downloads a page's TikZ at a width, and checks that the PDF has that width and some words. */
async function check(page, millimetres, words, opening) {
  await typeWidth(page, `${millimetres} mm`);
  const pdf = compile((await saveFile(page, "tikz")).bytes, opening);
  assertNear(pdf.millimetres, millimetres, 0.05);
  const squeezed = (text) => text.replace(/\s/g, "");
  for (const word of words) assert.ok(squeezed(pdf.text).includes(squeezed(word)), `“${word}” is not in ${pdf.text}`);
  return pdf;
}

const allPanels = "panels=lemma,iterates,sines,residuals,directions,map,weights,mix";

test("the explorer's eight panels, in an article and in Beamer", async () => {
  const page = await openForExport.explorer(lab, allPanels);
  const words = ["The circle and the line", "Mixing two residuals", "λmax", "w0 = 0.761", "plain iteration"];
  assert.deepEqual((await check(page, 150, words)).missing, []);
  await page.check("#export-dark");
  await check(page, 108, words, String.raw`\documentclass{beamer}\usepackage[T1]{fontenc}\usepackage{lmodern}`);
});

test("a run of 5,000 steps at the greatest width", async () => {
  const page = await openForExport.explorer(lab, `eig=-0.99999,0.99999,0.3,0.999&steps=5000&k=4000&${allPanels}`);
  await check(page, 400, ["Step 4000"]);
});

test("the tour", async () => {
  assert.deepEqual((await check(await openForExport.tour(lab), 85, ["plain iteration"])).missing, []);
});

test("a real problem, and a formula", async () => {
  const words = ["Sinkhorn scaling", "Evaluations against depth", "SQUAREM"];
  assert.deepEqual(
    (await check(await openForExport.problems(lab, "problem=sinkhorn&curves=all"), 150, words)).missing,
    [],
  );
  await check(await openForExport.problems(lab, "map=cos(x_1)^2/2"), 60, ["Your formulas", "cos("]);
});

test("Tyler's figures show a column's name, and never run it", async () => {
  const page = await openForExport.tyler(lab);
  await upload(page, "odd.csv", "\\input{x} 50% $_^#&~ 温度,Größe }\\end{document}\n1,3\n-1,2\n2,-1\n-2,-3\n4,5\n");
  await solved(page, "odd.csv");
  const pdf = await check(page, 85, ["\\input{x} 50% $", "#&", "ße }\\end{document}", "The shape matrix"]);
  assert.deepEqual(pdf.missing, ["U+6E29", "U+5EA6"]);
});

test("a heat map of 100 columns", async () => {
  await check(await openForExport.tyler(lab, "data=model1&panels=scatter,shape"), 400, ["means of 2 × 2 blocks"]);
});

test("an experiment's 400 runs", async () => {
  const page = await openForExport.experiments(lab, "name=linear-rates");
  assert.deepEqual((await check(page, 85, ["Rates on a linear map", "AA(3)", "400 runs"])).missing, []);
});

test("every character of the alphabets and signs compiles, set or boxed", () => {
  const range = (from, to) => Array.from({ length: to - from }, (_, i) => String.fromCodePoint(from + i));
  const all = [...range(33, 0x180), ...range(0x391, 0x3ca), ...range(0x2010, 0x20b0), ..."ᵧ←↑→↓−∗√∞∠≈≠≤≥⋅✓😀"];
  const names = Array.from(
    { length: Math.ceil(all.length / 14) },
    (_, i) => `n${all.slice(14 * i, 14 * i + 14).join("")}`,
  );
  const rows = range(0, 200).map((_, i) => names.map((_, j) => Math.sin((i + 1) ** 2 * (j + 1)).toFixed(4)).join("\t"));
  const input = [names.map((name) => `"${name.replaceAll('"', '""')}"`).join("\t"), ...rows].join("\n");
  const flags = "--tikz --width 40cm --panels shape --separator tab --header yes --encoding utf-8 -".split(" ");
  const tikz = execFileSync("go", ["run", "./cmd/andersonlab", "tyler", ...flags], { input, stdio: "pipe" });
  const { missing, text } = compile(tikz);
  assert.ok(missing.includes("U+1F600") && missing.includes("U+0105") && !missing.includes("U+00E9"), missing.join());
  assert.match(text, /βγδ/);
});
