// Getting data into Tyler's page, and results out of it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { assertAccessible, eventually, exported, exportedFile, useLab } from "./support/lab.js";
import { openFragment } from "./support/steps.js";
import { holdCalls, releaseCalls, resultHeld } from "./support/time.js";
import { estimate, openTyler, result, sample, solved, upload } from "./support/tyler.js";

const lab = useLab();

// From an independent computation, as in tme/testdata.
const assertStars = ({ n, shape }) =>
  assert.ok(n === 47 && Math.abs(shape[0][1] - 0.28362897957029154) < 1e-9, `${shape}`);

const send = (page, type, text, fileName) =>
  page.evaluate(
    ([type, text, fileName]) => {
      const data = new DataTransfer();
      if (fileName) data.items.add(new File([text], fileName));
      else data.setData("text/plain", text);
      const Event = type === "drop" ? DragEvent : ClipboardEvent;
      document.body.dispatchEvent(new Event(type, { dataTransfer: data, clipboardData: data, bubbles: true }));
    },
    [type, text, fileName],
  );

test("an upload, a drop and a paste each give the clean file's result", async () => {
  const page = await openTyler(lab);
  const stars = sample("stars");
  const european = `Sterne\r\n\r\n${stars.replaceAll(",", ";").replaceAll(".", ",")}k.A.;5\n`;
  await estimate(page, "sterne.csv", Buffer.from(`\ufeff${european}`, "utf16le"));
  await expectText(page, "#account", /line 1: a title.*\(line 51\): “k.A.”/);
  await expectText(page, "#read-summary", /47 of 48 rows/);
  assertStars(await result(page));

  await send(page, "paste", stars.replaceAll(",", "\t"));
  await solved(page, "Pasted cells");
  assertStars(await result(page));

  await send(page, "drop", stars.replaceAll(",", "  "), "dropped.dat");
  await solved(page, "dropped.dat");
  assertStars(await result(page));

  await page.click("#open-paste");
  await assertAccessible(page);
  await page.fill("#pasted", sample("iris"));
  await page.click("text=Use these cells");
  await solved(page, "Pasted cells");
  await page.focus("#preview input");
  for (const key of ["ArrowRight", "Space"]) await page.keyboard.press(key);
  await expectText(page, "[data-text=size]", /3 columns/);
  assert.equal(await page.evaluate(() => document.activeElement.value), "2");
  assert.deepEqual((await result(page)).columns, ["Sepal.Length", "Petal.Length", "Petal.Width"]);
});

test("an error names its cause, keeps the last result, and can be mended", async () => {
  const page = await openTyler(lab);
  for (const [content, cause] of [
    ["PK\x03\x04", /workbook.*damaged, or was cut short/],
    [`${"1,".repeat(500)}1\n`, /limit of 500/],
    ["a;b\n1.234;5\n700;8\n20;1\n2.500;3\n9;9\n", /choose the decimal mark/],
  ]) {
    await upload(page, "bad.csv", content);
    await expectText(page, "#error", cause);
    assert.equal(await page.textContent("#source"), "Stars");
  }
  assertStars(await result(page));
  await assertAccessible(page);
  await page.selectOption("[name=decimal][aria-invalid=true]", "comma");
  await solved(page, "bad.csv");
  await page.selectOption("#centering", "median");
  await solved(page, "bad.csv");
  assert.deepEqual((await result(page)).center, [700, 5]);
  assert.equal(await page.textContent("#error"), "");

  await page.evaluate(() => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(50_000_001)], "huge.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: data, bubbles: true }));
  });
  await expectText(page, "#error", /limit of 50 MB/);
  await page.click("#error button");
  assert.equal(await page.inputValue("[name=decimal]"), "comma");
  await expectText(page, "#read-summary", /5 of 5 rows/);
});

test("cancel ends the work and keeps the result on screen usable", async () => {
  const page = await openTyler(lab);
  await holdCalls(page, /^tyler.solve .*model2/);
  await openFragment(page, "data=model2");
  await expectText(page, "#task", /Estimating: .*Model 2/);
  await resultHeld(page);
  await page.click("#cancel");
  assert.ok(await page.isHidden("#work"));
  assert.equal(await page.inputValue("[name=data]"), "stars");
  await eventually(() => assert.equal(page.workers().length, 1));
  assertStars(await result(page));

  await holdCalls(page, /^tyler.race .*model2/, "plain");
  await page.selectOption("[name=data]", "model2");
  await expectText(page, "#progress", /plain: over/);
  await page.click("#cancel");
  await page.waitForSelector("#run-race");
  await expectText(page, "#race-state", /Stopped/);
  await expectText(page, "#standings", /plainstopped after \d+.*AA\(3\)\d+/);
});

test("a stale result never replaces a newer one", async () => {
  const page = await openTyler(lab);
  // Once released, the table reaches the page within the same task.
  await page.evaluate((text) => {
    const { fetch } = window;
    const body = new Promise((resolve) => {
      window.releaseTable = () => resolve(new TextEncoder().encode(text).buffer);
    });
    const late = Object.assign(new Response(), { arrayBuffer: () => body });
    window.fetch = async (url, options) => (url === "late.csv" ? late : fetch(url, options));
    location.replace("#csv=late.csv");
  }, sample("wine"));
  await expectText(page, "#task", /late.csv/);
  await holdCalls(page, /^tyler.solve .*model2/);
  await openFragment(page, "data=model2");
  await resultHeld(page);
  for (const name of ["wdbc", "hbk", "iris"]) await page.selectOption("[name=data]", name);
  await solved(page, "Irises");
  await releaseCalls(page);
  await page.evaluate(() => releaseTable());
  await expectText(page, "#standings", /plain\d+/);
  assert.doesNotMatch(await page.evaluate(() => workerCalls.join()), /late.csv/);
  assert.equal((await result(page)).n, 150);
  assert.equal(await page.textContent("#source"), "Irises");
});

test("hostile names stay text in the page and in every export", async () => {
  const page = await openTyler(lab);
  const tag = "<img src=x onerror=alert(1)>";
  await estimate(page, "<u>.csv", `k,${tag},=1+1\n${tag},1,3\n@a,-1,2\nb,2,-1\nc,-2,-3\n<u>,<u>,1\n`);
  for (const summary of await page.$$(".numbers summary")) await summary.click();
  await page.focus("[data-handle=point]");
  await expectText(page, "#scatter svg", /<img src=x/);
  await expectText(page, "[data-tables=distances]", /line 2 \(<img/);
  assert.equal(await page.locator("img, u").count(), 0);
  assert.match(await exported(page, "shape"), /,'=1\+1\n/);
  assert.match(await exported(page, "rows"), /\n2,3,'@a,[\d.]+,FALSE,,\n.*\n.*\n5,6,<u>,,,.*not a finite number/);
  assert.match(await exported(page, "svg"), /^<svg xmlns.*&lt;img/);
  const png = await exportedFile(page, "png");
  assert.ok(png.readUInt32BE(16) > 3000, "the PNG's width");
});

test("a hosted table must be on the same site", async () => {
  lab.site.files["data/my-stars.csv"] = sample("stars");
  const page = await openTyler(lab, "csv=data/my-stars.csv", "my-stars.csv");
  assertStars(await result(page));
  const requests = [];
  page.on("request", (request) => request.url().includes(".csv") && requests.push(request.url()));
  const absolute = `${lab.site.url}data/my-stars.csv`;
  for (const [i, csv] of [absolute, absolute.replace("http:", ""), absolute.replace("http://", "%5C%5C")].entries()) {
    await openFragment(page, `csv=${csv}?${i}`);
    await expectText(page, "#error", new RegExp(`\\?${i}: csv must be a relative URL`));
  }
  await openFragment(page, "csv=absent.csv");
  await expectText(page, "#error", /404/);
  assert.deepEqual(requests, [`${lab.site.url}absent.csv`]);
});

test("a file whose numbers need an encoding offers the likely ones", async () => {
  const page = await openTyler(lab);
  const rows = Array.from({ length: 30 }, (_, i) => `${(i * i) % 37},5 \x80;${(i * 7) % 11}\n`);
  await upload(page, "preise.csv", Buffer.from(`Preis;Gr\xf6\xdfe\n${rows.join("")}`, "latin1"));
  await expectText(page, "#error", /not valid UTF-8/);
  await expectText(page, "#table-offers", /Western European.*Größe/);
  await page.click("text=Use windows-1252");
  await solved(page, "preise.csv");
  assert.deepEqual((await result(page)).columns, ["Preis", "Größe"]);
});
