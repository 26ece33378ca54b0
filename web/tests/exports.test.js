import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { expectText } from "./support/explorer.js";
import { buttonFor, drawSvg, openForExport, saveFile, typeWidth } from "./support/exports.js";
import { assertAccessible, downloaded, eventually, useLab } from "./support/lab.js";
import { assertNear, results } from "./support/problems.js";
import { finished, openFinished, openFragment } from "./support/steps.js";
import { atRest, installClock, stopClock } from "./support/time.js";
import { solved, upload } from "./support/tyler.js";

const lab = useLab();

/** A gzip file ends with the CRC of its content, and then its length. */
const crc32 = (bytes) => gzipSync(bytes).subarray(-8).readUInt32LE(0);

async function takesWidth(page) {
  const automatic = await saveFile(page, "svg");
  assert.match(String(automatic.bytes), /^<svg [^>]*width="\d+" /);
  assert.match(automatic.name, /^[a-z]+-[a-z\d-]+-[\da-f]{6}\.svg$/);

  await page.selectOption("#print-width", "8.5cm");
  const svg = await saveFile(page, "svg");
  const [, height] = String(svg.bytes).match(/^<svg [^>]*width="85mm" height="([\d.]+)mm"/);
  assert.notEqual(svg.name, automatic.name);

  const png = (await saveFile(page, "png")).bytes;
  const chunk = png.indexOf("pHYs");
  const pixelsPerMillimetre = png.readUInt32BE(chunk + 4) / 1000;
  assert.ok(chunk < png.indexOf("IDAT") && 25.4 * pixelsPerMillimetre >= 300);
  assert.equal(png.readUInt32BE(chunk + 13), crc32(png.subarray(chunk, chunk + 13)));
  assertNear(png.readUInt32BE(16) / pixelsPerMillimetre, 85, 0.01);
  assertNear(png.readUInt32BE(20) / pixelsPerMillimetre, Number(height), 0.2);

  const tikz = await saveFile(page, "tikz");
  const [, unit, units] = String(tikz.bytes).match(/\[x=([\d.]+)bp.*?rectangle \(([\d.]+),/s);
  assertNear((unit * units * 25.4) / 72, 85, 0.01);
  assert.match(tikz.name, /\.tex$/);
}

async function staticPicture(page) {
  await page.click("[data-share=embed]");
  await page.selectOption("#embed-form [name=host]", "picture");
  const svg = String(await downloaded(page, () => page.click("#share-picture")));
  await page.keyboard.press("Escape");
  return svg;
}

async function offersEmbed(page) {
  await page.click("[data-share=embed]");
  const file = new URL(page.url()).pathname.split("/").at(-1);
  assert.match(await page.inputValue("#share-text"), new RegExp(`${file}#.*embed=1`));
  await page.keyboard.press("Escape");
  assert.match((await drawSvg(page, await staticPicture(page))).text, /\w/);
}

async function ignoresSystemTheme(page) {
  const paper = async () => /<rect[^>]* fill="([^"]+)"/.exec(await staticPicture(page))[1];
  const light = await paper();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.reload();
  await finished(page);
  assert.equal(await paper(), light);
}

for (const [name, open] of Object.entries(openForExport)) {
  test(`what can be saved from ${name}`, async (t) => {
    const page = await open(lab);
    await t.test("the Export dialog is accessible", () => assertAccessible(page));
    await t.test("SVG, PNG and TikZ take the chosen width", () => takesWidth(page));
    await page.keyboard.press("Escape");
    await t.test("it offers an embed and a static picture", () => offersEmbed(page));
    if (["problems", "experiments"].includes(name))
      await t.test("the static picture does not follow the author's system theme", () => ignoresSystemTheme(page));
  });
}

for (const path of ["index.html#painter=svg", "problems.html"]) {
  test(`${path}: opening Export pauses playback`, async () => {
    const page = await openFinished(lab, path, { prepare: installClock });
    await stopClock(page); // or Play could reach the end by itself
    await page.click("#play");
    await expectText(page, "#play", /Pause/);
    await page.click("#open-export");
    assert.equal(await page.textContent("#play"), "Play");
  });
}

test("a typed width is used, and a bad one is explained and saves nothing", async () => {
  const page = await openForExport.explorer(lab);
  let downloads = 0;
  page.on("download", () => downloads++);
  for (const width of ["12", "5 cm", "41cm", "wide"]) {
    await typeWidth(page, width);
    await page.click(buttonFor("svg"));
    assert.match(await page.textContent("#width-fault"), /from 6 cm to 40 cm with its unit/);
  }
  await assertAccessible(page);
  await typeWidth(page, "3,3 in");
  assert.match(String((await saveFile(page, "svg")).bytes), /width="83.82mm"/);
  assert.equal(await page.textContent("#width-fault"), "");
  assert.equal(downloads, 1);
});

test("a name stays with its settings, and changes with them", async () => {
  const pages = [await openForExport.explorer(lab, "k=3"), await openForExport.explorer(lab, "k=4")];
  const nameOn = async (page) => {
    await page.selectOption("#export-part", "lemma");
    return (await saveFile(page, "svg")).name;
  };
  const name = await nameOn(pages[0]);
  assert.match(name, /^anderson-lemma-[\da-f]{6}\.svg$/);
  assert.notEqual(await nameOn(pages[1]), name);
  await openFragment(pages[1], "painter=svg&k=3");
  await atRest(pages[1]);
  assert.equal(await nameOn(pages[1]), name);
});

test("two tables with one file name, and two matrices, give files with different names", async () => {
  const tyler = await openForExport.tyler(lab);
  const problems = await openForExport.problems(lab, "problem=matrix");
  const names = new Set();
  const saveAll = async (page, kinds) => {
    await page.click("#open-export");
    for (const kind of kinds) names.add((await saveFile(page, kind)).name);
    await page.keyboard.press("Escape");
  };
  for (const page of [tyler, problems]) await page.keyboard.press("Escape");
  for (const [i, rows] of ["1,3\n-1,2\n2,-1\n-2,-3\n4,5", "1,3\n-1,2\n2,-1\n-2,-3\n4,5\n7,1"].entries()) {
    await upload(tyler, "marks.csv", `a,b\n${rows}\n`);
    await tyler
      .getByText(`${5 + i} rows of 2 columns`)
      .first()
      .waitFor();
    await solved(tyler, "marks.csv");
    await saveAll(tyler, ["shape", "result", "png"]);

    const buffer = Buffer.from(`0.5 0.1\n0.1 0.${i + 2}\n`);
    await problems.setInputFiles("#matrix-file", { name: "w.txt", mimeType: "text/plain", buffer });
    await eventually(async () => assertNear((await results(problems)).radius, [0.5303, 0.5414][i], 1e-3));
    await saveAll(problems, ["csv", "json"]);
  }
  assert.equal(names.size, 10, [...names].join());
});

test("the explorer's files hold its figure and its run", async () => {
  const page = await openForExport.explorer(lab);
  const save = (format) => downloaded(page, () => page.click(`[data-format=${format}]`));
  const { text } = await drawSvg(page, await save("svg"));
  for (const part of [
    "The circle and the line",
    "P6",
    "The race",
    "plain iteration",
    "w₀ = 0.761, bound",
    "from x₀ = (0.2, 1)",
  ]) {
    assert.ok(text.includes(part), `“${part}” is not in ${text}`);
  }
  await page.selectOption("#export-part", "lemma");
  assert.equal((await save("png")).readUInt32BE(16), 3 * 600);
  const rows = String(await save("csv"))
    .trim()
    .split("\n");
  assert.equal(rows.length, 1 + 45);
  assert.deepEqual(rows[2].split(",").slice(-3, -1).map(Number), [-0.4 * 0.2, 0.8]);
});
