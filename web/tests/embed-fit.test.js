// An embed shows what was chosen, in any box, and the height that it asks for settles.
import assert from "node:assert/strict";
import { test } from "node:test";
import { nextFrames } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { frameOf, guestOf, heard, resize, useHost } from "./support/host.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { finished } from "./support/steps.js";
import { atRest, settled } from "./support/time.js";

const lab = useLab(withoutWebGL);
const openHost = useHost(lab);

const everyPanel = "lemma,iterates,sines,residuals,directions,map,weights,mix,depths";
const boxes = [
  [760, 560],
  [358, 560],
  [320, 480],
];
const cases = [
  { path: "index.html#painter=svg", panels: "lemma,iterates,sines,residuals", boxes: [...boxes, [320, 192]] },
  { path: `index.html#painter=svg&panels=${everyPanel}`, panels: everyPanel },
  { path: "tour.html#painter=svg&step=stall", panels: "iterates,directions" },
  { path: "tyler.html#", panels: "scatter,race,shape" },
  { path: "problems.html#methods=plain,aa1,aa5", panels: "picture,race,depth,spectrum" },
  { path: "experiments.html#name=model1-cost&runs=1", panels: "claim,chart,second,verdict,numbers" },
];

/** The panels and controls that lie wholly inside the frame, which must not scroll. */
async function inView(guest) {
  await atRest(guest);
  const { overflow, names } = await guest.evaluate(() => {
    const { scrollHeight, scrollWidth } = document.documentElement;
    const isInside = ({ top, right, bottom }) => top >= 0 && right <= innerWidth + 1 && bottom <= innerHeight + 1;
    const names = [...document.querySelectorAll("main :is([data-panel], [data-control])")]
      .filter((part) => part.checkVisibility() && isInside(part.getBoundingClientRect()))
      .map((part) => part.dataset.panel ?? part.dataset.control);
    return { overflow: Math.max(scrollHeight - innerHeight, scrollWidth - innerWidth), names };
  });
  assert.ok(overflow <= 1, `it overflows by ${overflow} px, with ${names}`);
  return names;
}

async function openGuest(path, [width, height]) {
  const frame = frameOf(lab, `${path}&embed=1`, `width="${width}" height="${height}"`);
  const page = await openHost(frame, { viewport: { width: 1280, height: 2600 } });
  const guest = await guestOf(page);
  await finished(guest);
  return { page, guest };
}

for (const example of cases) {
  const chosen = example.panels.split(",");

  test(`${example.path} fits each box with every panel a tab away, and asks for a height that settles`, async () => {
    const { page, guest } = await openGuest(example.path, boxes[0]);
    for (const [width, height] of example.boxes ?? boxes) {
      await resize(page, width, height);
      await guest.waitForFunction((size) => `${innerWidth},${innerHeight}` === size, `${width},${height}`);
      const seen = new Set(await inView(guest));
      for (let i = 0; i < (await guest.getByRole("tab").count()); i++) {
        await guest.getByRole("tab").nth(i).click();
        for (const name of await inView(guest)) seen.add(name);
      }
      const controls = await guest.$$eval("main [data-control]:not([hidden], .chrome)", (all) =>
        all.map((part) => part.dataset.control),
      );
      const missing = [...chosen, ...controls].filter((name) => !seen.has(name));
      assert.deepEqual(missing, [], `at ${width} × ${height}`);
    }

    // As Canvas does: grant each height that is asked for.
    await page.evaluate(() => {
      const frame = document.querySelector("iframe");
      addEventListener("message", ({ data }) => {
        if (data.subject === "lti.frameResize") frame.height = data.height;
      });
    });
    for (const width of [760, 358]) {
      const before = (await heard(page, "height")).length;
      await resize(page, width, 300);
      await eventually(async () => {
        const asked = (await heard(page, "height")).slice(before).map(({ height }) => height);
        assert.equal(await guest.evaluate(() => innerHeight), asked.at(-1));
        await settled(guest); // the height is posted again with the address
        assert.equal((await heard(page, "height")).length, before + asked.length);
      });
      const asked = (await heard(page, "height")).slice(before).map(({ height }) => height);
      assert.equal(new Set(asked).size, asked.length, `it flapped: ${asked}`);
      const shown = await inView(guest);
      assert.deepEqual(
        chosen.filter((name) => !shown.includes(name)),
        [],
        `at ${width} × ${asked}`,
      );
    }
  });
}

test("tabs follow the arrow keys, keep their choice through a resize, and are accessible", async () => {
  for (const path of ["index.html#painter=svg&embed=1", "tyler.html#embed=1"]) {
    const page = await lab.open(path, { viewport: { width: 340, height: 520 } });
    const selected = () => page.getByRole("tab", { selected: true }).innerText();
    await page.getByRole("tab", { name: "Race" }).waitFor();
    await page.getByRole("tab").first().focus();
    await page.keyboard.press("ArrowRight");
    assert.equal(await selected(), "Race");
    await page.locator("[data-panel=iterates], [data-panel=race]").getByText("AA(1)").first().waitFor();
    await page.setViewportSize({ width: 330, height: 500 });
    await nextFrames(page);
    assert.equal(await selected(), "Race");
    assert.equal(await page.evaluate(() => document.activeElement.textContent), "Race");
    await assertAccessible(page);
  }
});

test("a link inside an embed opens a new tab, and leaves the host's history alone", async () => {
  const { page, guest } = await openGuest("tour.html#step=skew", [760, 560]);
  const visits = await page.evaluate(() => history.length);
  const [opened] = await Promise.all([page.context().waitForEvent("page"), guest.getByText("geometry freely").click()]);
  await opened.waitForURL(`${lab.site.url}index.html`);
  await guest.click("#back");
  await guest.waitForSelector(".current[data-step]:not([data-step=skew])");
  assert.match(guest.url(), /tour.html/);
  assert.equal(page.context().pages().length, 2);
  assert.equal(await page.evaluate(() => history.length), visits);
});
