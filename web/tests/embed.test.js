// The site as a guest. The host is on a second origin, and the site is under a subpath on a server
// that knows no wasm type and compresses nothing.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import {
  assertCanvasShows,
  expectReadouts,
  expectText,
  handleAt,
  painter,
  searchW0,
  swipe,
} from "./support/explorer.js";
import { deckOf, guestOf, hearing, lastChange, post, set, useHost } from "./support/host.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { atRest, programsFetched, recordFetches } from "./support/time.js";

const lab = useLab();
const openHost = useHost(lab);

const embed = (fragment = "", attributes = 'width="760" height="456"') =>
  `<iframe src="${lab.site.url}index.html#embed=1&${fragment}" ${attributes} style="border:0"></iframe>`;
/** A run that takes longer to play than any test waits, so that Play cannot stop by reaching its end. */
const longRun = "lmin=-0.99&lmax=0.99&x0=0.0004,1";
const filler = '<div style="height:3000px"></div>';

test("it leaves the host's focus, history, wheel and Tab alone", async () => {
  const page = await openHost(`<input id="before" autofocus>${embed()}<input id="after">${filler}`);
  const visits = await page.evaluate(() => history.length);
  const guest = await guestOf(page);
  await painter(guest, "ebiten");
  assert.equal(await page.evaluate(() => document.activeElement.id), "before");

  // While the focus crosses between the two processes, it is on neither's controls.
  const focused = async () =>
    (await page.evaluate(() => document.activeElement.id)) ||
    guest.evaluate(() => [...document.querySelectorAll("body *")].indexOf(document.activeElement));
  let stops = 0;
  for (let at = "before"; stops < 20 && at !== "after"; stops++) {
    await page.keyboard.press("Tab");
    at = await eventually(async () => {
      const now = await focused();
      assert.ok(now !== at && now !== -1, `the focus has not moved on from ${at}`);
      return now;
    });
  }
  assert.ok(stops <= 16, `it took ${stops} presses to tab through`);

  await guest.fill("input[name=lmax]", "0.5");
  await eventually(async () => assert.match(await guest.getAttribute("#full-page", "href"), /index.html#lmax=0.5$/));
  assert.equal(await page.evaluate(() => history.length), visits);

  const handle = await handleAt(guest, "lmin");
  await page.mouse.move(handle.x, handle.y);
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => scrollY > 100);
  assert.deepEqual(await page.context().cookies(), []);
});

test("a touch that starts off a handle scrolls the host", async () => {
  const page = await openHost(embed("", 'width="360" height="500"') + filler, {
    hasTouch: true,
    isMobile: true,
    viewport: { width: 390, height: 700 },
  });
  await painter(await guestOf(page), "ebiten");
  await swipe(page, { x: 30, y: 400 }, { x: 30, y: 150 });
  await page.waitForFunction(() => scrollY > 100);
});

test("the host can set and read the figure, and nobody else can", async () => {
  const page = await openHost(`${embed("painter=svg")}<iframe srcdoc="sibling"></iframe>`);
  await hearing(page, ({ settings }) => assert.equal(settings.lmin, -0.4));
  await set(page, { lmin: -0.5, x0: [1, 2], unknown: 3 });
  await eventually(async () => {
    const { settings, values } = await lastChange(page);
    assert.deepEqual([settings.lmin, settings.x0, values.norm], [-0.5, [1, 2], 0.8]);
    assert.ok(Math.abs(values.w0 - searchW0(-0.5, 0.8)) < 1e-6);
  });

  const guest = await guestOf(page);
  const intrusion = { type: "andersonlab:set", settings: { lmax: 0.1 } };
  await (await guestOf(page, 1)).evaluate((data) => parent.frames[0].postMessage(data, "*"), intrusion);
  await guest.evaluate((data) => postMessage(data, "*"), intrusion);
  for (const settings of [null, "lmax=0.1", [0.1], { lmax: 0.1, k: {} }]) await set(page, settings);
  for (const malformed of [null, 7, "andersonlab:set", { settings: { lmax: 0.1 } }]) await post(page, malformed);

  await set(page, { k: 3 }); // messages arrive in order
  await hearing(page, ({ settings }) => assert.equal(settings.k, 3));
  await guest.click("#next");
  await hearing(page, ({ settings }) => assert.equal(settings.k, 4));
  assert.equal((await lastChange(page)).settings.lmax, 0.8);
});

test("it loads only near the viewport, and pauses when scrolled away", async () => {
  const page = await openHost(filler + embed(`painter=svg&${longRun}`) + filler, {
    prepare: recordFetches,
  });
  const guest = await guestOf(page);
  await set(page, { lmax: 0.995 });
  assert.equal(await programsFetched(guest), 0);

  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expectReadouts(guest, { norm: 0.995 });
  await expectText(guest, "#position", /of \d{3}$/);
  assert.equal(await programsFetched(guest), 1);
  await guest.click("#play");
  await expectText(guest, "#play", /Pause/);
  await page.evaluate(() => scrollTo(0, 0));
  await expectText(guest, "#play", /Play/);
  await set(page, { lmax: 0.998 });
  await hearing(page, ({ values }) => assert.equal(values.norm, 0.998));
});

test("it survives a careless host that inflates the wasm and mislabels it", async () => {
  const page = await openHost("");
  await page.route("**/*.wasm.gz", (route) => {
    const body = gunzipSync(readFileSync(`dist/assets/${route.request().url().split("/").pop()}`));
    return route.fulfill({ body, contentType: "text/html" });
  });
  await page.evaluate((html) => document.write(html), embed());
  const guest = await guestOf(page);
  await painter(guest, "ebiten");
  await expectReadouts(guest, { w0: searchW0(-0.4, 0.8) });
});

test("a sandbox that blocks it leaves a message and a link", async () => {
  const page = await openHost(
    embed("lmax=0.5", 'sandbox="allow-scripts" width="700" height="400"') +
      embed("", 'sandbox width="700" height="400"'),
  );
  const guest = await guestOf(page);
  await expectText(guest, "#error[role=alert]", /sandbox/);
  assert.match(await guest.getAttribute("#error a", "href"), /index.html#lmax=0.5$/);
  assert.ok(await (await guestOf(page, 1)).getByRole("link", { name: "Open the live page" }).isVisible());
});

test("it recovers from a lost WebGL context with its settings", async () => {
  const page = await openHost(embed("panels=lemma", 'width="700" height="600"'));
  const guest = await guestOf(page);
  await painter(guest, "ebiten");
  await guest.fill("input[name=lmax]", "0.5");
  await guest
    .childFrames()[0]
    .$eval("canvas", (canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await painter(guest, "svg");
  await painter(guest, "ebiten");
  await guest.addStyleTag({ content: ".plot { visibility: hidden } .handle { visibility: visible; opacity: 0 }" });
  await eventually(() => assertCanvasShows(page, -0.4, 0.5, guest));
});

test("the dialog's snippet works in a reveal.js deck", async () => {
  const author = await lab.open(`index.html#${longRun}&painter=svg`);
  await author.click("[data-share=embed]");
  await author.selectOption("#embed-form [name=host]", "reveal");
  const page = await openHost(deckOf("Title", await author.inputValue("#share-text"), "End"));
  await page.waitForSelector(".reveal.ready");
  await page.keyboard.press("ArrowRight");
  const guest = await guestOf(page);
  await ready(guest);
  await expectReadouts(guest, { norm: 0.99 });
  await expectText(guest, "#position", /of \d{3}$/);
  await guest.$eval("#play", (button) => button.click());
  await expectText(guest, "#play", /Pause/);
  await page.keyboard.press("ArrowRight"); // the deck still has the keys
  await page.waitForFunction(() => Reveal.getIndices().h === 2);
  await expectText(guest, "#play", /Play/);

  await page.keyboard.press("ArrowLeft");
  await set(page, { lmin: -0.4, lmax: 0.7 });
  await expectReadouts(guest, { norm: 0.7 });
  await expectText(guest, "#remarks", /^$/); // which gives its room back to the figure
  // The deck scales its slides, which Playwright's own boxes overlook.
  const onScreen = async () => {
    const frame = await page.$eval("iframe", (e) => ({ ...e.getBoundingClientRect().toJSON(), inner: e.clientWidth }));
    const box = await guest.$eval("[data-handle=lmax]", (e) => e.getBoundingClientRect().toJSON());
    const scale = frame.width / frame.inner;
    return { x: frame.x + scale * (box.x + box.width / 2), y: frame.y + scale * (box.y + box.height / 2) };
  };
  await page.waitForFunction(() => Reveal.getIndices().h === 1);
  await atRest(guest);
  const top = await onScreen();
  await page.mouse.move(top.x, top.y);
  await page.mouse.down();
  await page.mouse.move(top.x, top.y + 25, { steps: 3 });
  await eventually(async () => assert.ok(Math.abs((await onScreen()).y - top.y - 25) < 2));
});

test("the lecture notes' buttons drive a figure, and the text reads it back", async () => {
  const page = await lab.newPage();
  await page.route("**/canvas-*", (route) => route.abort());
  await page.goto(`${lab.site.url}course.html`);
  await page.getByRole("button", { name: "both negative" }).click();
  await expectText(
    page,
    "#verdict",
    new RegExp(`is 0.800.*at most ${Math.sqrt(0.8 * searchW0(-0.8, -0.2)).toFixed(3)}`),
  );
  for (const frame of await page.locator("iframe").all()) {
    await frame.scrollIntoViewIfNeeded();
    const guest = await (await frame.elementHandle()).contentFrame();
    await ready(guest);
    assert.equal(await guest.innerText("#notes"), "");
  }
  await expectText(await guestOf(page, 2), "[data-panel=lemma] .remark", /No P and Q beat/);
});
