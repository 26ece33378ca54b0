import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { expectReadouts, expectText, painter } from "./support/explorer.js";
import { drawSvg } from "./support/exports.js";
import { assertAccessible, downloaded, eventually, ready, useLab } from "./support/lab.js";
import { openProblem } from "./support/problems.js";
import { openFragment, optionsOf } from "./support/steps.js";
import { installClock, stopClock } from "./support/time.js";

const lab = useLab();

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
  for (const host of await optionsOf(page, "#embed-form [name=host]")) {
    await page.selectOption("#embed-form [name=host]", host);
    snippets[host] = await page.inputValue("#share-text");
  }
  assert.match(
    snippets.html,
    /^<iframe src="[^"]+embed=1&amp;panels=lemma,sines,residuals&amp;controls=readouts,steps&amp;theme=dark" title=/,
  );
  assert.match(snippets.quarto, /^```\{=html\}\n<iframe .*data-external="1"/);
  assert.match(snippets.myst, /^:::\{iframe\} http.*\n:width: 100%\n:title: .*Anderson Lab\n:::$/);
  assert.match(snippets.picture, /^<a href=.*<img src="anderson-index-[0-9a-f]{6}.svg"/);
  const { text } = await drawSvg(page, await downloaded(page, () => page.click("#share-picture")));
  assert.ok(text.includes("The circle and the line") && !text.includes("The race"));
});

const field = (name) => `#embed-form [name=${name}]`;
const snippetOf = (page) => page.inputValue("#share-text");

async function openEmbed(path = "index.html#painter=svg") {
  const page = await lab.open(path);
  await page.click("[data-share=embed]");
  return page;
}

test("Embed keeps its choices when reopened, until the page shows another figure", async () => {
  const page = await openEmbed();
  await page.uncheck("#embed-form [value=iterates]");
  await page.check("#embed-form [value=presets]");
  await page.selectOption(field("host"), "sphinx");
  await page.selectOption(field("theme"), "dark");
  await page.fill(field("width"), "500");
  await page.fill(field("address"), "_static/lab");
  const before = await snippetOf(page);
  await page.keyboard.press("Escape");
  await page.click("[data-share=embed]");
  assert.equal(await snippetOf(page), before);

  await page.keyboard.press("Escape");
  await openFragment(page, "painter=svg&panels=iterates,mix");
  await page.waitForSelector("[data-panel=mix]");
  await page.click("[data-share=embed]");
  assert.match(await snippetOf(page), /panels=iterates,mix&amp;controls=sliders,readouts,steps&amp;theme=dark/);
});

test("Embed starts from the figure on screen, and can choose the presenter view", async () => {
  const problems = await openProblem(lab, "panels=race");
  await problems.click("[data-share=embed]");
  assert.match(await snippetOf(problems), /panels=race\b/);
  await problems.check(field("present"));
  assert.match(await snippetOf(problems), /present=1/);
  await problems.frameLocator("#embed-preview iframe").locator("html[data-present]").waitFor();

  const tour = await openEmbed("tour.html#painter=svg&step=race");
  await tour.uncheck("#embed-form [name=panels] [value=residuals]");
  await tour.keyboard.press("Escape");
  await tour.selectOption("#contents", "depth");
  await tour.click("[data-share=embed]");
  assert.match(await snippetOf(tour), /panels=[\w,]*residuals/);
});

test("Embed previews a phone's width, which leaves the snippet as it is, and says when a size is not the one typed", async () => {
  const page = await openEmbed();
  const preview = await (await page.waitForSelector("#embed-preview iframe")).contentFrame();
  const expectSize = (size) =>
    eventually(async () => assert.deepEqual(await preview.evaluate(() => [innerWidth, innerHeight]), size));
  await expectSize([760, 560]);
  const before = await snippetOf(page);
  await page.getByLabel("On a phone").check();
  await expectSize([343, 560]);
  assert.equal(await snippetOf(page), before);
  await page.selectOption(field("host"), "myst");
  await expectSize([343, 206]);

  await page.selectOption(field("host"), "html");
  for (const [name, typed, used] of [
    ["width", "100", 320],
    ["width", "", 760],
    ["height", "5000", 3840],
    ["height", "400.6", 401],
  ]) {
    await page.fill(field(name), typed);
    assert.match(await page.textContent("#embed-notes"), new RegExp(`^The ${name} must be .* has ${used}\\.$`));
    assert.equal(await page.getAttribute(field(name), "aria-invalid"), "true");
    assert.ok((await snippetOf(page)).includes(`${name}="${used}"`));
    await page.fill(field(name), "500");
    assert.equal(await page.textContent("#embed-notes"), "");
  }
});

test("Embed offers only what the host and the experiment have", async () => {
  const page = await openEmbed("experiments.html#name=tightness");
  const offered = async (host) => {
    await page.selectOption(field("host"), host);
    return page
      .locator("#embed-form :is([type=number], fieldset):visible")
      .evaluateAll((all) => all.map((e) => e.name));
  };
  assert.deepEqual(await offered("picture"), ["panels", "width"]);
  assert.deepEqual(await offered("myst"), ["panels", "controls"]);
  assert.deepEqual(await offered("html"), ["panels", "controls", "width", "height"]);
  assert.equal(await page.isVisible("#embed-form [value=second]"), false);

  const twoCharts = await openEmbed("experiments.html#name=model1-rates&runs=1");
  assert.ok(await twoCharts.isVisible("#embed-form [value=second]"));
});

test("Embed takes the site's address, and says what is wrong with a bad one", async () => {
  const page = await openEmbed("tour.html#painter=svg");
  const sourceAt = async (address) => {
    await page.fill(field("address"), address);
    return (await snippetOf(page)).match(/src="([^#]*)#/)[1];
  };
  for (const [address, source] of Object.entries({
    "https://example.org": "https://example.org/tour.html",
    " https://example.org/lab/index.html#k=3 ": "https://example.org/lab/tour.html",
    "../lab": "../lab/tour.html",
    "/": "/tour.html",
    'my "lab"/a%20b/': "my%20%22lab%22/a%20b/tour.html",
    "andersonlab-offline.html": "andersonlab-offline.html",
  })) {
    assert.equal(await sourceAt(address), source);
    assert.match(await page.textContent("#embed-notes"), /^The ticks apply to this step/);
    assert.equal(await page.textContent("#share-caveat"), "");
  }
  assert.match(await snippetOf(page), /&amp;page=tour"/);
  for (const [address, cause] of Object.entries({
    "example.org/lab": /must start with https/,
    "file:///home/lab": /must start with https/,
    "https://": /names no server/,
    "course\\lab": /between its folders/,
    "lab/?v=2": /query/,
  })) {
    assert.equal(await sourceAt(address), `${lab.site.url}tour.html`);
    assert.match(await page.textContent("#embed-notes"), cause);
  }
  await assertAccessible(page);
  await page.selectOption(field("host"), "moodle");
  assert.equal(await sourceAt("lab/"), "lab/tour.html");
  assert.match(await page.textContent("#embed-notes"), /relative: Moodle/);
});

test("a static picture's link keeps its panels and theme, and each figure has a file name of its own", async () => {
  const page = await openEmbed("index.html#lmax=0.55&painter=svg");
  await page.selectOption(field("host"), "picture");
  const savedAs = async () => {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#share-picture")]);
    assert.ok((await snippetOf(page)).includes(`src="${download.suggestedFilename()}"`));
    return download.suggestedFilename();
  };
  const names = [await savedAs()];
  await page.uncheck("#embed-form [value=iterates]");
  names.push(await savedAs());
  await page.selectOption(field("theme"), "dark");
  names.push(await savedAs());
  assert.equal(new Set(names).size, 3);
  await page.fill(field("width"), "500");
  assert.equal(await savedAs(), names[2]);
  assert.match(await snippetOf(page), /#lmax=0.55&amp;painter=svg&amp;panels=lemma,sines,residuals&amp;theme=dark">/);
});

test("the lecture notes, opened from a folder, blame the folder and not a sandbox", async () => {
  const page = await lab.newPage();
  await page.goto(pathToFileURL("dist/course.html").href);
  const figure = await (await page.waitForSelector("iframe")).contentFrame();
  await expectText(figure, "#error", /\w/);
  assert.match(await figure.textContent("#error"), /from a folder/);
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
