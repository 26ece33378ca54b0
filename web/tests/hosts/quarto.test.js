import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useLab } from "../support/lab.js";
import { assertEmbedded, assertLive, openDialog, snippetFor } from "./figure.js";
import { project } from "./platforms.js";

const lab = useLab();

test("Quarto shows the figure in a website and in slides, which need no picture", async (t) => {
  const setting = 'resources: ["lab/**"]';
  const snippet = await snippetFor(lab, "quarto", "lab/", setting);
  const course = project(t, {
    "_quarto.yml": `project:\n  type: website\n  ${setting}\n`,
    "index.qmd": `---\ntitle: Notes\n---\n\n${snippet}\n`,
    "slides.qmd": `---\ntitle: Slides\nformat: revealjs\n---\n\n## A step\n\n${snippet}\n\n## The end\n`,
    "single.qmd": `---\ntitle: One file\nembed-resources: true\n---\n\n${snippet}\n`,
  });
  course.addSite("lab");
  await course.run("quarto render");
  const url = await course.publish("_site");
  await assertEmbedded(lab, `${url}index.html`, "main");
  await assertEmbedded(lab, `${url}slides.html#/a-step`, "section");
  await assertEmbedded(lab, `${url}single.html`, "main");
  for (const page of ["index", "slides"]) {
    assert.doesNotMatch(readFileSync(course.path(`_site/${page}.html`), "utf8"), /Open the live figure/);
  }
});

const pdfFormats = {
  Typst: "format: typst",
  pdflatex: "format: pdf\npdf-engine: pdflatex\nlatex-auto-install: false",
};

for (const [engine, format] of Object.entries(pdfFormats)) {
  test(`a Quarto PDF made by ${engine} has the picture, and a link to the live figure`, async (t) => {
    const dialog = await openDialog(lab, "quarto", lab.site.url);
    const picture = await dialog.picture();
    const course = project(t, { "notes.qmd": `---\n${format}\n---\n\n${dialog.snippet}\n`, ...picture });
    await course.run("quarto render notes.qmd");

    const [png] = Object.values(picture);
    const size = new RegExp(`image +${png.readUInt32BE(16)} +${png.readUInt32BE(20)} `);
    assert.match(await course.run("pdfimages -list notes.pdf"), size);
    assert.match(await course.run("pdftotext notes.pdf -"), /Open the live figure/);
    const [link] = (await course.run("pdfinfo -url notes.pdf")).match(/http\S+/);
    const page = await lab.newPage();
    await page.goto(link);
    await assertLive(page);
  });
}
