// Hosts that give an embed little: few WebGL contexts, no worker, no downloads, or a bad copy in a cache.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { expectReadouts, expectText, painter } from "./support/explorer.js";
import { expectError, frameOf, guestOf, useHost } from "./support/host.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { finished } from "./support/steps.js";

const lab = useLab();
const openHost = useHost(lab);

test("of twenty embeds, only those in sight hold a canvas", async () => {
  const frames = Array.from({ length: 20 }, (_, i) =>
    frameOf(lab, `index.html#embed=1&panels=lemma&lmax=0.${50 + i}`, 'width="320" height="260"'),
  );
  const page = await openHost(frames.join('<div style="height:1200px"></div>'));
  const canvases = () => page.frames().filter((frame) => frame.url() === "about:srcdoc").length;
  for (const i of [0, 19, 7, 0]) {
    await page.locator("iframe").nth(i).scrollIntoViewIfNeeded();
    const guest = await guestOf(page, i);
    await painter(guest, "ebiten");
    await expectReadouts(guest, { norm: 0.5 + i / 100 });
    await eventually(() => assert.equal(canvases(), 1));
  }
});

/** As in Canvas's own Files, whose content policy refuses a worker from a blob. */
const refuseWorkers = (page) =>
  page.route("**/*.html", async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), "content-security-policy": "worker-src 'none'" };
    await route.fulfill({ response, headers });
  });

test("without a worker, each page gets the results that it gets with one", async () => {
  const eigenvalues = Array.from({ length: 400 }, (_, i) => (0.999 * Math.cos(i)).toFixed(4));
  for (const [path, selector] of [
    ["tyler.html#data=hbk", ".figures output"],
    ["experiments.html#name=linear-rates&runs=2", "#figures"],
    [`index.html#painter=svg&m=full&eig=${eigenvalues}`, ".rates"],
  ]) {
    const results = [];
    for (const prepare of [undefined, refuseWorkers]) {
      const page = await lab.newPage({ prepare });
      let workers = 0;
      page.on("worker", () => workers++);
      await page.goto(lab.site.url + path);
      await finished(page);
      assert.equal(await page.innerText("#error"), "");
      if (!prepare) assert.ok(workers > 0, `${path.slice(0, 20)} needs no worker anyway`);
      results.push(await page.locator(selector).allInnerTexts());
      await page.close();
    }
    assert.deepEqual(results[1], results[0]);
  }
});

test("without a worker, a long experiment shows its progress and can be cancelled", async () => {
  const page = await lab.open("experiments.html#name=model2-cost&runs=1000", { prepare: refuseWorkers });
  await page.waitForFunction(() => document.querySelector("progress").value > 0);
  await page.click("#cancel");
  await expectText(page, "#progress", /^Stopped/);
  await page.check("#list [value=tightness]");
  await page.waitForSelector("[data-state=finished]");
});

test("a sandbox without allow-downloads is named when an export is blocked", async () => {
  const path = "experiments.html#embed=1&runs=1";
  const page = await openHost(
    frameOf(lab, path, 'sandbox="allow-scripts allow-same-origin" width="760" height="560"') + frameOf(lab, path),
    { viewport: { width: 1600, height: 700 } },
  );
  const [sandboxed, free] = [await guestOf(page), await guestOf(page, 1)];
  await sandboxed.click("#downloads button");
  await sandboxed.click("[data-format=csv]");
  await expectText(sandboxed, "#notes", /sandbox.*allow-downloads/);
  await free.click("#downloads button");
  await Promise.all([page.waitForEvent("download"), free.click("[data-format=csv]")]);
  assert.equal(await free.innerText("#notes"), "");
});

test("Try again fetches past a cache that holds a broken program, and the host hears of the failure", async (t) => {
  let broken = true;
  const server = createServer(({ url }, response) => {
    const body = url.includes(".wasm") && broken ? "\0asm, cut short" : readFileSync(`dist${url}`);
    response.writeHead(200, {
      "cache-control": "max-age=3600",
      ...(url.endsWith(".html") && { "content-type": "text/html" }),
    });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  t.after(() => server.close().closeAllConnections());
  const source = `http://127.0.0.1:${server.address().port}/index.html#embed=1&painter=svg`;
  const page = await openHost(`<iframe src="${source}" width="700" height="400"></iframe>`);
  const guest = await guestOf(page);
  await expectError(page, /could not be downloaded/);
  broken = false;
  await guest.getByRole("button", { name: "Try again" }).click();
  await expectReadouts(guest, { norm: 0.8 });
  await ready(guest);
});
