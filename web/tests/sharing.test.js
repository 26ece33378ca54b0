import assert from "node:assert/strict";
import { test } from "node:test";
import { expectReadouts, painter } from "./support/explorer.js";
import { downloaded, ready, useLab } from "./support/lab.js";
import { idle } from "./support/problems.js";
import { installClock, stopClock } from "./support/time.js";
import { solved } from "./support/tyler.js";

const lab = useLab();

/** The text of an SVG file, which must parse and draw by itself. */
const svgText = (page, svg) =>
  page.evaluate(async (source) => {
    await Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` }).decode();
    return new DOMParser().parseFromString(source, "image/svg+xml").documentElement.textContent;
  }, String(svg));

test("Share copies a link to what is on screen, even before the address has caught up", async () => {
  const page = await lab.open("index.html#painter=svg", {
    permissions: ["clipboard-read", "clipboard-write"],
    prepare: installClock,
  });
  await stopClock(page);
  await page.fill("input[name=lmax]", "0.55");
  await page.click("[data-share=link]");
  await page.click("#share-copy");
  await page.getByText("Copied.").waitFor();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    `${lab.site.url}index.html#lmax=0.55&painter=svg`,
  );
  assert.doesNotMatch(page.url(), /lmax/);
});

test("Embed previews the choices, and gives each host its snippet", async () => {
  const page = await lab.open("index.html#lmax=0.55&painter=svg");
  const visits = await page.evaluate(() => history.length);
  await page.click("[data-share=embed]");
  const preview = await (await page.waitForSelector("#embed-preview iframe")).contentFrame();
  await ready(preview);
  await page.uncheck("#embed-form [value=iterates]");
  await page.uncheck("#embed-form [value=sliders]");
  await page.selectOption("#embed-form [name=theme]", "dark");
  await preview.waitForSelector("[data-theme=dark] [data-panel=iterates]", { state: "attached" });
  await preview.waitForSelector("[data-panel=iterates]", { state: "hidden" });
  await expectReadouts(preview, { norm: 0.55 });
  assert.equal(await page.evaluate(() => history.length), visits);

  const snippets = {};
  for (const host of await page.$$eval("#embed-form [name=host] option", (all) => all.map((o) => o.value))) {
    await page.selectOption("#embed-form [name=host]", host);
    snippets[host] = await page.inputValue("#share-text");
  }
  assert.match(
    snippets.html,
    /^<iframe src="[^"]+embed=1&amp;panels=lemma,sines,residuals&amp;controls=readouts,steps&amp;theme=dark" title=/,
  );
  assert.match(snippets.quarto, /^```\{=html\}\n<iframe .*data-external="1"/);
  assert.match(snippets.myst, /^:::\{iframe\} http/);
  assert.match(snippets.picture, /^<a href=.*<img src="anderson-figure.svg"/);
  const text = await svgText(page, await downloaded(page, () => page.click("#share-picture")));
  assert.ok(text.includes("The circle and the line") && !text.includes("The race"));
});

for (const name of ["tour", "problems", "tyler", "experiments"]) {
  test(`${name}.html offers an embed and a static picture too`, async () => {
    const page = await lab.open(`${name}.html`);
    if (name === "problems") await idle(page);
    if (name === "tyler") await solved(page, "Stars");
    await page.click("[data-share=embed]");
    assert.match(await page.inputValue("#share-text"), new RegExp(`${name}.html#.*embed=1`));
    await page.selectOption("#embed-form [name=host]", "picture");
    assert.match(await svgText(page, await downloaded(page, () => page.click("#share-picture"))), /\w/);
  });
}

test("Export gives SVG, PNG and CSV", async () => {
  const page = await lab.open("index.html#painter=svg");
  const save = (format) => downloaded(page, () => page.click(`[data-format=${format}]`));
  await page.click("#open-export");
  const text = await svgText(page, await save("svg"));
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
  assert.deepEqual(rows[2].split(",").slice(-2).map(Number), [-0.4 * 0.2, 0.8]);
});

test("printing shows the figure in SVG, without the controls", async () => {
  const page = await lab.open("index.html#theme=dark");
  await painter(page, "ebiten");
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      window.printedShapes = document.querySelectorAll(".printout :is(ellipse, path)").length;
    }),
  );
  assert.equal(String(await page.pdf()).match(/\/Type \/Page\b/g).length, 1);
  assert.ok((await page.evaluate(() => window.printedShapes)) > 40);
  assert.equal(await page.locator(".printout").count(), 0);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.isVisible("#play"), false);
});
