// A seeded random walk over each page's controls and settings. ACTIONS=2000 makes it a long one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nextFrames } from "./support/explorer.js";
import { useLab } from "./support/lab.js";
import { openFragment } from "./support/steps.js";

const lab = useLab();
const actions = Number(process.env.ACTIONS ?? 60);
let seed = Number(process.env.SEED ?? 1);

function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
const pick = (list) => list[Math.floor(random() * list.length)];

const awkward = "0 1 2 3 -1 0.5 0.999 -0.999 7 1e-300 1e200  x 0,0 1,2,3 0.9,-0.9,0.3 % none".split(" "); // one is empty

/** A page's keys, each with the words that it takes, from the manual. */
function settingsOf(name) {
  const section = readFileSync("docs/settings.md", "utf8").split(`## ${name}.html`)[1].split("\n## ")[0];
  const rows = [...section.matchAll(/^\| `(\w+)` \|(.*?)\|/gm)];
  const own = rows.map(([, key, values]) => [key, [...values.matchAll(/`(.+?)`/g)].map((match) => match[1])]);
  return name === "tour" ? [...own, ...own, ...own, ...settingsOf("index")] : own;
}

async function useControl(page) {
  const scope = (await page.isVisible("dialog[open]")) ? "dialog[open]" : ":is(main, header)";
  const controls = page.locator(
    `${scope} :is(button, summary, select, input:not([type=file]), textarea:not([readonly]), [role=slider]):visible`,
  );
  await controls.evaluateAll(
    (all, [which, share, text]) => {
      const element = all[Math.floor(which * all.length)];
      if (!element || element.disabled || element.matches("[data-share=embed]")) return;
      if (element.matches("button, summary, [type=checkbox], [type=radio]")) return element.click();
      if (element.matches("[role=slider]")) {
        return element.dispatchEvent(
          new KeyboardEvent("keydown", {
            key: ["ArrowLeft", "ArrowUp", "ArrowRight", "PageDown"][Math.floor(4 * share)],
          }),
        );
      }
      if (element.matches("select")) element.selectedIndex = Math.floor(share * element.length);
      else
        element.value =
          element.type === "range" ? Number(element.min) + 1.2 * (share - 0.1) * (element.max - element.min) : text;
      for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
    },
    [random(), random(), pick(awkward)],
  );
}

async function dragSomething(page) {
  const box = await page.locator("main :is([role=slider], svg):visible").evaluateAll((all, which) => {
    const target = all[Math.floor(which * all.length)];
    target?.scrollIntoView({ block: "center" });
    return target?.getBoundingClientRect().toJSON();
  }, random());
  if (!box) return;
  await page.mouse.move(box.x + random() * box.width, box.y + random() * box.height);
  await page.mouse.down();
  if (random() < 0.7) await page.mouse.move(1300 * random(), 900 * random(), { steps: 2 });
  await page.mouse.up();
}

function changeAddress(page, settings) {
  const pairs = Array.from({ length: 3 }, () => pick(settings)).map(
    ([key, words]) => `${key}=${pick(words.length && random() < 0.8 ? words : awkward)}`,
  );
  return openFragment(page, pairs.join("&"));
}

for (const name of ["index", "tour", "problems", "tyler", "experiments"]) {
  test(`${actions} random actions on ${name}.html raise no exception, NaN or hang`, async () => {
    const page = await lab.open(`${name}.html`, { acceptDownloads: false });
    page.on("filechooser", () => {});
    const settings = settingsOf(name);
    const resize = () => page.setViewportSize({ width: pick([320, 700, 1280]), height: pick([300, 800]) });
    const moves = [
      ...Array(10).fill(useControl),
      ...Array(5).fill(dragSomething),
      ...Array(3).fill(changeAddress),
      resize,
    ];
    for (let i = 0; i < actions; i++) {
      await pick(moves)(page, settings);
      await nextFrames(page); // a page that hangs never gets here
      const fault = await page.evaluate(
        () =>
          document.querySelector("main").innerHTML.match(/.{0,60}(NaN|Infinity|undefined|internal error).{0,60}/)?.[0],
      );
      assert.equal(fault, undefined, `after action ${i}, at ${page.url().slice(0, 300)}`);
    }
  });
}
