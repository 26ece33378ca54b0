// Today's pages open the links, snippets, messages and files of format version 1 whole.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { assertFileKept, assertKept } from "./format-1/compare.js";
import { fixture, neutralAddress, openDownloads } from "./format-1/fixtures.js";
import { nextFrames } from "./support/explorer.js";
import { saveFile } from "./support/exports.js";
import { withoutWebGL } from "./support/flags.js";
import { deckOf, frameOf, guestOf, heard, post, useHost } from "./support/host.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { result, solved, upload } from "./support/tyler.js";

const lab = useLab(withoutWebGL);
const openHost = useHost(lab);
const pages = JSON.parse(fixture("pages.json"));
// A wrong result, since corrected: one run is too few to refute that the bound is tight.
pages["experiments-linear"].exchanges[0].change.values.verdict = "untested";
// Another: the default centre was the median, which can hide outliers. A test below holds the median to these values.
const aboutMedian = structuredClone(pages["tyler-defaults"].change.values);
for (const { values } of [
  pages["tyler-defaults"].change,
  pages.offline.change,
  pages["tyler-sample"].exchanges[0].change,
])
  for (const key of ["flagged", "evaluations", "lmax", "bound"]) delete values[key];
const pathOf = (link) => link.replace(neutralAddress, "");

beforeEach(() => {
  lab.site.files["data/marks.csv"] = fixture("marks.csv");
});

/** The first change that has its final values, after so many others. */
const answer = (host, earlier = 0) =>
  eventually(async () => {
    const change = (await heard(host, "change")).slice(earlier).find(({ values }) => values.state !== "running");
    assert.ok(change, "the embed has not answered");
    return change;
  });

for (const [name, { link, change, exchanges }] of Object.entries(pages)) {
  test(`${name}: the link has its settings and values, and messages get their answers`, async () => {
    const host = await openHost(frameOf(lab, pathOf(link), 'width="1000" height="800"'));
    assertKept(await answer(host), change, "change");
    for (const { sent, change } of exchanges) {
      const earlier = (await heard(host, "change")).length;
      await post(host, sent);
      assertKept(await answer(host, earlier), change, JSON.stringify(sent.settings));
    }
    assert.deepEqual(await heard(host, "error"), []);
  });
}

test("center=median gives what Tyler's page gave by default", async () => {
  const host = await openHost(frameOf(lab, "tyler.html#center=median", 'width="1000" height="800"'));
  assertKept((await answer(host)).values, aboutMedian, "values");
});

for (const [name, { link, files }] of Object.entries(pages)) {
  if (Object.keys(files).length === 0) continue;
  test(`${name}: the link gives its exports again`, async () => {
    const page = await lab.open(pathOf(link));
    await page.waitForSelector(".stage, #results[aria-busy=false], #experiment[data-state=finished]");
    await openDownloads(page);
    for (const [kind, file] of Object.entries(files)) {
      assertFileKept(String((await saveFile(page, kind)).bytes), fixture(file), file);
    }
  });
}

/** The HTML that a host makes of a snippet. test-hosts checks that the real platforms do so. */
function rendered(host, snippet) {
  if (host === "reveal") return deckOf(snippet);
  if (host === "myst")
    return `<iframe src="${snippet.match(/\{iframe\} (\S+)/)[1]}" width="760" height="456"></iframe>`;
  return snippet.replace(/^```.*/gm, "");
}

/** The panels and controls that a reader can see, under any tab. */
async function reachable(guest) {
  const visible = async () => {
    await nextFrames(guest);
    return guest.$$eval("main :is([data-panel], [data-control])", (parts) =>
      parts
        .filter((part) => part.checkVisibility() && part.getBoundingClientRect().top < innerHeight)
        .map((part) => part.dataset.panel ?? part.dataset.control),
    );
  };
  const names = await visible();
  for (const tab of await guest.getByRole("tab").all()) {
    await tab.click();
    names.push(...(await visible()));
  }
  return names;
}

for (const [name, { embed, change }] of Object.entries(pages)) {
  const { picture, ...frames } = embed?.snippets ?? {};
  const rebased = (snippet) => snippet.replace(neutralAddress, lab.site.url);
  // Several hosts got the same text, which one test covers.
  for (const [snippet, kind] of new Map(Object.entries(frames).map(([kind, snippet]) => [snippet, kind]))) {
    test(`${name}: the snippet for ${kind} shows all that was chosen, and asks for a height`, async () => {
      const host = await openHost(rendered(kind, rebased(snippet)));
      assertKept((await answer(host)).values, change.values, "values");
      // Late results may fold the embed further, behind more tabs.
      await eventually(async () => {
        const shown = await reachable(await guestOf(host));
        assert.deepEqual(
          [...embed.panels, ...embed.controls].filter((part) => !shown.includes(part)),
          [],
        );
      });
      await host.waitForFunction(() => {
        const heights = heard.filter(({ height }) => typeof height === "number");
        const kinds = heights.map(({ type, subject }) => type ?? subject);
        return kinds.includes("andersonlab:height") && kinds.includes("lti.frameResize");
      });
      assert.deepEqual(await heard(host, "error"), []);
    });
  }
  if (!picture) continue;
  test(`${name}: the picture's snippet leads to the live figure`, async () => {
    const page = await openHost(rebased(picture));
    await page.click("a");
    await ready(page);
    assert.equal(Number(await page.inputValue("#lmin")), change.settings.lmin);
  });
}

for (const [file, args] of Object.entries(JSON.parse(fixture("commands.json")))) {
  if (!file.startsWith("command-read-")) continue;
  const table = args.at(-1).split("/").at(-1);
  test(`Tyler's page reads the export ${table} as it was read then`, async () => {
    const page = await lab.open("tyler.html");
    await upload(page, table, fixture(table));
    await solved(page, table);
    await page.selectOption("#centering", "median");
    await solved(page, table);
    assertKept(await result(page), JSON.parse(fixture(file)), table);
  });
}
