// Embeds that follow each other, through their host or by sharing a group.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText, nextFrames } from "./support/explorer.js";
import { expectHeard, frameOf, guestOf, heard, hearing, set, useHost } from "./support/host.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { enter, expectValue } from "./support/steps.js";
import { installClock, stopClock } from "./support/time.js";

const lab = useLab();
const openHost = useHost(lab);
const wide = { viewport: { width: 2400, height: 700 } };
const explorer = (settings) => frameOf(lab, `index.html#embed=1&painter=svg&${settings}`);

/** The manual's recipe. `choose` may pass on only some of the settings. */
const relay = (choose = "(settings) => settings") => `<script>
  addEventListener("message", ({ source, data }) => {
    if (data.type !== "andersonlab:change") return;
    for (const { contentWindow } of document.querySelectorAll("iframe")) {
      if (contentWindow !== source) contentWindow.postMessage({ type: "andersonlab:set", settings: (${choose})(data.settings) }, "*");
    }
  });</script>`;

const expectLmax = (guest, value) => expectValue(guest, "#lmax", value);
const panelsOf = (guest) =>
  guest.$$eval("[data-panel]:not([hidden])", (all) => all.map(({ dataset }) => dataset.panel));

for (const [way, script, group] of [
  ["a host's script", relay(), ""],
  ["a group", "", "&group=a"],
]) {
  test(`embeds linked by ${way} keep their own panels, play a step, and bring a late one along`, async () => {
    const page = await openHost(script + explorer(`panels=lemma${group}`) + explorer(`panels=residuals${group}`), {
      ...wide,
      prepare: installClock,
    });
    const [first, second] = [await guestOf(page), await guestOf(page, 1)];
    await eventually(async () => assert.ok((await heard(page, "change")).length >= 2));
    await second.fill("#lmax", "0.85");
    await expectLmax(first, "0.85");

    await page.evaluate(
      (html) => document.body.insertAdjacentHTML("beforeend", html),
      explorer(`panels=iterates&lmax=0.5${group}`),
    );
    const late = await guestOf(page, 2);
    await ready(late);
    await expectLmax(late, "0.85");

    await stopClock(page);
    await first.click("#watch");
    const phase = async (guest) => Number(await guest.inputValue("input[name=phase]"));
    await eventually(async () => {
      await page.clock.fastForward(300);
      await page.clock.runFor(32);
      assert.ok((await phase(first)) > 0.3 && (await phase(first)) < 1);
    });
    await eventually(async () => {
      await page.clock.runFor(16); // the follower needs a frame
      assert.ok((await phase(second)) > 0.3 && (await phase(second)) < 1);
    });
    await expectText(first, "#watch", /Pause/);
    for (const guest of [first, second]) await expectLmax(guest, "0.85");
    assert.deepEqual(await Promise.all([first, second, late].map(panelsOf)), [["lemma"], ["residuals"], ["iterates"]]);
  });
}

test("an embed ignores another group, and obeys a host that restores its earlier settings", async () => {
  const page = await openHost(explorer("group=a") + explorer("group=b&lmax=0.5"), wide);
  const [first, second] = [await guestOf(page), await guestOf(page, 1)];
  await expectHeard(page, "change", 2);
  const { settings } = (await heard(page, "change")).find(({ settings }) => settings.group === "a");
  await first.fill("#lmax", "0.85");
  await hearing(page, ({ settings }) => assert.equal(settings.lmax, 0.85));
  await set(page, settings);
  await expectLmax(first, String(settings.lmax));
  await nextFrames(second);
  await expectLmax(second, "0.5");
});

test("two embeds that are passed one setting alone stop swapping it", async () => {
  // Nothing is passed on until both are ready, so that their first messages cross.
  const page = await openHost(explorer("lmax=0.5") + explorer("lmax=0.9"), wide);
  await expectHeard(page, "change", 2);
  await page.addScriptTag({ content: relay("({ lmax }) => ({ lmax })").replace(/<\/?script>/g, "") });
  await page.evaluate(() => {
    for (const [i, lmax] of [0.9, 0.5].entries())
      frames[i].postMessage({ type: "andersonlab:set", settings: { lmax } }, "*");
  });
  await eventually(async () => {
    const before = (await heard(page, "change")).length;
    await page.waitForTimeout(1500);
    assert.equal((await heard(page, "change")).length, before);
  });
  await expectLmax(await guestOf(page), await (await guestOf(page, 1)).inputValue("#lmax"));
});

test("settings that another embed posted long ago are obeyed, with the host's edits", async () => {
  const page = await openHost(explorer("panels=lemma") + explorer("panels=residuals&lmax=0.5"), wide);
  await expectHeard(page, "change", 2);
  const { settings } = (await heard(page, "change")).find(({ settings }) => settings.lmax === 0.5);
  const first = await guestOf(page);
  await first.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 60_000;
  });
  for (const lmax of [0.5, 0.6]) {
    await set(page, { ...settings, lmax, theme: "dark" });
    await expectLmax(first, String(lmax));
  }
  assert.deepEqual([await panelsOf(first), await first.getAttribute("html", "data-theme")], [["lemma"], "dark"]);
});

test("homework and a reader's own table follow no other embed", async () => {
  const pair = (path, ...own) =>
    openHost(relay() + own.map((text) => frameOf(lab, `${path}&embed=1&group=a${text}`)).join(""), wide);
  const tours = await pair("tour.html#painter=svg&homework=crawl&step=crawl", "&student=Ada", "&student=Bo");
  await expectHeard(tours, "change", 2);
  await set(tours, { lmax: 0.874 });
  await hearing(tours, ({ settings }) => assert.equal(settings.lmax, 0.874));
  await nextFrames(await guestOf(tours, 1));
  await expectLmax(await guestOf(tours, 1), "0.65");

  const tables = await pair("tyler.html#panels=scatter", "", "");
  const [first, second] = [await guestOf(tables), await guestOf(tables, 1)];
  for (const guest of [first, second]) await ready(guest);
  await first.setInputFiles("#file", "web/samples/iris.csv");
  await expectText(first, "#source", /iris\.csv/);
  await enter(second, "[name=flag]", "95");
  await hearing(tables, ({ settings }) => assert.equal(settings.flag, 95));
  await nextFrames(first);
  assert.deepEqual([await first.textContent("#source"), await first.inputValue("[name=flag]")], ["iris.csv", "97.5"]);
});
