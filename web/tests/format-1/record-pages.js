// Has the pages of format version 1 write their fixtures. testdata/README.md says how to run it.
import { writeFileSync } from "node:fs";
import { launchChromium } from "../support/chromium.js";
import { buttonFor } from "../support/exports.js";
import { guestOf, lastChange, post } from "../support/host.js";
import { downloaded, ready } from "../support/lab.js";
import { serve } from "../support/server.js";
import { fixture, folder, neutralAddress, openDownloads, writeJson } from "./fixtures.js";

const tourSteps = "crawl mix race circle triangle widest bound stall depth nonlinear tyler".split(" ");
const everyPanel = "lemma,iterates,sines,residuals,directions,map,weights,mix";

/** `exports` are the buttons to press, `embeds` the hosts to choose in the dialog, and `sets` what a host then posts. */
const cases = {
  "explorer-defaults": { path: "index.html", embeds: ["html"] },
  "explorer-plane": {
    path: "index.html#lmin=-0.7&lmax=0.6&x0=0.3,-1&k=4&p=-0.8&q=110&mix=0.25&highlight=aa,circle&theme=dark",
    exports: ["csv"],
    embeds: ["html", "canvas", "moodle", "quarto", "reveal", "myst", "mkdocs", "picture"],
    sets: [{ lmin: -0.5, x0: [1, 2] }, { m: "full", restart: true }, { m: null, restart: false, highlight: [] }, {}],
  },
  "explorer-method": {
    path: `index.html#eig=0.6,0.3,-0.2,-0.5&m=2&restart=1&damping=0.9&painter=svg&panels=${everyPanel}`,
    exports: ["csv"],
    embeds: ["html"],
    sets: [{ lmax: 0.7 }, { panels: ["weights", "map"], controls: ["steps"] }],
  },
  "explorer-nonlinear": { path: "index.html#lmin=-0.2&lmax=0.5&bend=1&x0=1.5,2.5&cap=1.1&k=2", exports: ["csv"] },
  "tour-changed": {
    path: "tour.html#step=bound&lmax=0.3&k=5",
    exports: ["csv"],
    embeds: ["html"],
    sets: [{ step: "stall" }, { x0: [1, 0.4] }],
  },
  ...Object.fromEntries(tourSteps.map((step) => [`tour-${step}`, { path: `tour.html#step=${step}` }])),
  "tyler-defaults": { path: "tyler.html" },
  "tyler-sample": {
    path: "tyler.html#data=bushfire&columns=1,2,4&center=mean&flag=99&x=3&y=1&zoom=1&k=3",
    exports: ["shape", "rows", "result"],
    embeds: ["html", "myst"],
    sets: [{ data: "hbk", columns: null, center: null, axes: "components" }, { center: [1.5, 2, 2] }],
  },
  "tyler-model": { path: "tyler.html#data=model2&n=37&p=4&seed=7&axes=components", exports: ["result"] },
  "tyler-hosted": {
    path: "tyler.html#csv=data/marks.csv&separator=semicolon&decimal=comma&header=yes&center=6,7,5",
    exports: ["rows", "result"],
  },
  "experiments-linear": {
    path: "experiments.html#name=linear-rates&seed=5&runs=2&plain=1",
    exports: ["csv"],
    embeds: ["html"],
    sets: [{ name: "tightness", seed: 3, runs: 1 }],
  },
  "experiments-tyler": { path: "experiments.html#name=model1-cost&seed=2&runs=1", exports: ["csv"], embeds: ["html"] },
  offline: { path: "andersonlab-offline.html#page=tyler&data=iris&columns=1,3", embeds: ["html"] },
};

const build = process.argv[2];
const site = await serve(`${build}/dist`, { files: { "data/marks.csv": fixture("marks.csv") } });
const browser = await launchChromium();
const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
const neutral = (text) => text.replaceAll(site.url, neutralAddress);

/** That build marks no end to the explorer's work, so the recording waits a while. */
async function settle(page) {
  await ready(page);
  await page.waitForTimeout(700);
  await page.waitForFunction(() => !document.querySelector("#results[aria-busy=true], [data-state=running]"));
  return page;
}

async function open(url) {
  const page = await context.newPage();
  await page.goto(url);
  return settle(page);
}

async function recordMessages(link, sets) {
  site.files["host.html"] = `<script>heard = []; onmessage = (event) => heard.push(event.data)</script>
    <iframe src="${link}" width="1000" height="800"></iframe>`;
  const host = await context.newPage();
  await host.goto(`${site.url}host.html`);
  const answer = async () => settle(await guestOf(host)).then(() => lastChange(host));
  const record = { change: await answer(), exchanges: [] };
  for (const settings of sets) {
    const sent = { type: "andersonlab:set", settings };
    await post(host, sent);
    record.exchanges.push({ sent, change: await answer() });
  }
  await host.close();
  return record;
}

async function recordSnippets(page, hosts) {
  await page.click("[data-share=embed]");
  const snippets = {};
  for (const host of hosts) {
    await page.selectOption("#embed-form [name=host]", host);
    snippets[host] = neutral(await page.inputValue("#share-text"));
  }
  const ticked = (name) => page.$$eval(`#embed-form [name=${name}] :checked`, (all) => all.map((box) => box.value));
  // The dialog offered a second chart even for an experiment that has only one.
  const absent = await page.$$eval("[data-panel].unused", (all) => all.map((part) => part.dataset.panel));
  const panels = (await ticked("panels")).filter((name) => !absent.includes(name));
  const embed = { panels, controls: await ticked("controls"), snippets };
  await page.keyboard.press("Escape");
  return embed;
}

const pages = {};
for (const [name, { path, exports = [], embeds, sets = [] }] of Object.entries(cases)) {
  const page = await open(site.url + path);
  await page.click("[data-share=link]");
  const link = await page.inputValue("#share-text");
  await page.keyboard.press("Escape");
  const embed = embeds && (await recordSnippets(page, embeds));
  const files = {};
  if (exports.length > 0) await openDownloads(page);
  for (const kind of exports) {
    files[kind] = { csv: `${name}.csv`, result: `${name}.json` }[kind] ?? `${name}-${kind}.csv`;
    writeFileSync(`${folder}/${files[kind]}`, await downloaded(page, () => page.click(buttonFor(kind))));
  }
  await page.close();
  pages[name] = { link: neutral(link), files, embed, ...(await recordMessages(link, sets)) };
}
writeJson("pages.json", pages);
await browser.close();
site.close();
