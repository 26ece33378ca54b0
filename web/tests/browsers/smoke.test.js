// The main job in other browsers. SCREENSHOTS=folder keeps a picture of each page.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { searchW0 } from "../support/explorer.js";
import { eventually } from "../support/lab.js";
import { serve } from "../support/server.js";
import { firefox, webkit } from "./drivers.js";

const browsers = {
  Firefox: { start: () => firefox({ headless: false }), painter: "ebiten" },
  "headless Firefox": { start: () => firefox({ headless: true }), painter: "svg" },
  WebKitGTK: { start: webkit, painter: "ebiten" },
};

/** The red of a screenshot at its darkest near a point. It runs in the page. */
async function redAt(png, x, y) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const context = Object.assign(document.createElement("canvas"), { width: 5, height: 5 }).getContext("2d");
  context.drawImage(image, 2 - x, 2 - y);
  return Math.min(...context.getImageData(0, 0, 5, 5).data.filter((_, i) => i % 4 === 0));
}

for (const [name, { start, painter }] of Object.entries(browsers)) {
  test(name, async (t) => {
    const site = await serve("dist");
    t.after(site.close);
    const browser = await start();
    t.after(browser.close);
    // Firefox calls a navigation complete if the old page rewrites its address meanwhile.
    const visit = async (url) => {
      await browser.run("(window.isOld = true)");
      await browser.visit(url);
      await eventually(async () => assert.ok(await browser.run('!window.isOld && document.readyState === "complete"')));
    };
    const read = (selector, property) => browser.run(`document.querySelector(${JSON.stringify(selector)}).${property}`);
    const expect = (selector, pattern) =>
      eventually(async () => assert.match(await read(selector, "textContent"), pattern));
    const keep = async (page) =>
      process.env.SCREENSHOTS &&
      writeFileSync(`${process.env.SCREENSHOTS}/${name}-${page}.png`, await browser.screenshot(), "base64");
    const handle = async (id) => {
      const box = await read(`[data-handle=${id}]`, "getBoundingClientRect().toJSON()");
      return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
    };

    for (const [title, url] of [
      ["site", site.url],
      ["offline copy", pathToFileURL(resolve("dist/andersonlab-offline.html")).href],
    ]) {
      await t.test(`dragging λmin redraws the ${title}'s circle with ${painter}`, async () => {
        await visit(url);
        await expect(`.stage[data-painter=${painter}]`, /The circle and the line/);
        const from = await handle("lmin");
        await browser.point([
          { type: "pointerMove", ...from },
          { type: "pointerDown", button: 0 },
          { type: "pointerMove", x: from.x, y: from.y - 60, duration: 100 },
          { type: "pointerUp", button: 0 },
        ]);
        await eventually(async () => {
          const low = await read("input[name=lmin]", "valueAsNumber");
          assert.ok(low > -0.2);
          assert.equal(await read("output[name=w0]", "value"), searchW0(low, 0.8).toFixed(3));
          const [top, bottom] = [await handle("lmax"), await handle("lmin")];
          const png = await browser.screenshot();
          const red = (dx) => browser.run(`(${redAt})("${png}", ${top.x + dx}, ${(top.y + bottom.y) >> 1})`);
          const radius = (bottom.y - top.y) >> 1;
          assert.ok((await red(-radius)) < 140 && (await red(-radius - 15)) > 200);
        });
        await keep(title);
      });
    }
    await t.test("a host sets and reads an embed", async () => {
      await visit(`${site.url}course.html`);
      await read("[data-settings*='-0.2']", "click()");
      await expect("#verdict", new RegExp(Math.sqrt(0.8 * searchW0(-0.8, -0.2)).toFixed(3)));
    });
    await t.test("a worker searches every depth of a skewed matrix", async () => {
      await visit(`${site.url}index.html#lmin=0&lmax=0&skew=0.9&panels=lemma,depths`);
      await expect("output[name=w0]", new RegExp(Math.sin(2 * Math.atan(0.45)).toFixed(3)));
      await expect("[data-panel=depths] .remark", /From depth 2, every run found ends almost at once/);
      await keep("skew");
    });
    await t.test("the tour judges a challenge", async () => {
      await visit(`${site.url}tour.html#step=stall&x0=0.125,1`);
      await expect(".current .verdict", /Solved/);
      await keep("tour");
    });
    await t.test("the problems page races EM and gives its advice", async () => {
      await visit(`${site.url}problems.html#problem=em`);
      await expect("#standings [data-method=plain]", /4,146/);
      await expect("#advice", /Use guarded AA/);
      await keep("problems");
    });
    await t.test("Tyler's page solves the stars in a worker", async () => {
      await visit(`${site.url}tyler.html`);
      await expect("#explore[href*='0.597']", /\w/);
      await keep("tyler");
    });
    await t.test("the first experiment reaches its verdict", async () => {
      await visit(`${site.url}experiments.html`);
      await expect("[data-panel=verdict]", /held/i);
      await keep("experiments");
    });
  });
}
