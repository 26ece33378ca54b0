// What an embed tells its host, and when it keeps quiet.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { expectText, nextFrames } from "./support/explorer.js";
import {
  expectError,
  expectHeard,
  frameOf,
  guestOf,
  heard,
  hearing,
  lastChange,
  post,
  set,
  useHost,
} from "./support/host.js";
import { eventually, ready, useLab } from "./support/lab.js";

const lab = useLab();
const openHost = useHost(lab);
const explorer = () => frameOf(lab, "index.html#embed=1&painter=svg");

test("a message that changes nothing gets no answer, but the empty one does", async () => {
  const page = await openHost(explorer());
  await hearing(page, ({ settings }) => assert.equal(settings.k, 6));
  await set(page, { k: 6, unknown: 1 });
  await set(page, (await lastChange(page)).settings);
  await set(page, {});
  await set(page, { k: 2 }); // messages arrive in order
  await hearing(page, ({ settings }) => assert.equal(settings.k, 2));
  assert.deepEqual(
    (await heard(page, "change")).map(({ settings }) => settings.k),
    [6, 6, 2],
  );
});

test("an empty list clears a list, and a bad setting is reported", async () => {
  const page = await openHost(explorer());
  await ready(await guestOf(page));
  await set(page, { eig: [-0.5, 0.1, 0.7] });
  await hearing(page, ({ settings }) => assert.equal(settings.eig.length, 3));
  await set(page, { eig: [] });
  await hearing(page, ({ settings }) => assert.deepEqual([settings.eig, settings.x0.length], [null, 2]));
  assert.deepEqual(await heard(page, "error"), []);
  await set(page, { damping: "much" });
  await expectError(page, /^damping: “much”/);
  await set(page, { damping: 1 });
  const before = (await heard(page, "change")).length;
  await set(page, {});
  await set(page, { k: 1 });
  await hearing(page, ({ settings }) => assert.equal(settings.k, 1));
  assert.deepEqual([(await heard(page, "error")).length, (await heard(page, "change")).length], [1, before + 2]);
});

test("the tour posts a score with the settings that earned it, and ignores its own step", async () => {
  const page = await openHost(frameOf(lab, "tour.html#embed=1&painter=svg&step=crawl"));
  await hearing(page, ({ values }) => assert.equal(values.score.solved, 0));
  await set(page, { step: "mix" });
  await hearing(page, ({ settings }) => assert.equal(settings.step, "mix"));
  await set(page, { mix: 0.76 });
  await hearing(page, ({ settings }) => assert.equal(settings.mix, 0.76));
  await set(page, { step: "mix", theme: "dark" });
  await hearing(page, ({ settings }) => assert.equal(settings.theme, "dark"));
  const scores = (await heard(page, "change")).map(({ settings, values }) => [settings.mix, values.score.solved]);
  assert.deepEqual(scores.slice(1), [
    [0.2, 0],
    [0.76, 1],
    [0.76, 1],
  ]);
});

test("two linked embeds agree and fall silent, though each answer arrives late", async () => {
  // The host delivers by hand, so that several changes are on their way at once, as in a drag.
  const page = await openHost(
    `${explorer()}${frameOf(lab, "index.html#embed=1&painter=svg&lmax=0.9")}<script>
    post = [];
    addEventListener("message", ({ source, data }) => data.type === "andersonlab:change" && post.push([source, data.settings]));
    deliver = () => {
      const [source, settings] = post.shift() ?? [];
      if (source) frames[source === frames[0] ? 1 : 0].postMessage({ type: "andersonlab:set", settings }, "*");
      return Boolean(source);
    };
  </script>`,
    { viewport: { width: 1600, height: 700 }, prepare: (page) => page.clock.install() },
  );
  const guests = [await guestOf(page), await guestOf(page, 1)];
  await expectHeard(page, "change", 2);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const settle = async () => {
    await page.clock.runFor(32);
    for (const guest of guests)
      await guest.evaluate(
        () =>
          new Promise((done) => {
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = done;
            port2.postMessage(0);
          }),
      );
  };
  // Their first messages cross, and differ.
  for (let rounds = 0; rounds < 60; rounds++) {
    await page.evaluate(() => deliver() && deliver());
    await settle();
  }
  assert.equal(await page.evaluate(() => post.length), 0);
  assert.equal(await guests[0].inputValue("input[name=lmax]"), await guests[1].inputValue("input[name=lmax]"));
  await page.clock.runFor(3000);
  assert.equal(await page.evaluate(() => post.length), 0);

  for (const value of ["0.5", "0.6", "0.7"]) {
    await guests[0].$eval(
      "input[name=lmax]",
      (input, text) => {
        input.value = text;
        input.dispatchEvent(new Event("input"));
      },
      value,
    );
    await eventually(async () => {
      await settle();
      assert.equal((await lastChange(page)).settings.lmax, Number(value));
    });
  }
  for (let rounds = 0; rounds < 12; rounds++) {
    await page.evaluate(() => deliver());
    await settle();
  }
  await page.clock.runFor(1000);
  assert.equal(await page.evaluate(() => post.length), 0);
  for (const guest of guests) assert.equal(await guest.inputValue("input[name=lmax]"), "0.7");
});

test("Tyler's page posts each data set's settings with its own values, and an error in place of stale ones", async () => {
  const rowsOf = (name) => readFileSync(`web/samples/${name}.csv`, "utf8").trim().split("\n").length - 1;
  const page = await openHost(frameOf(lab, "tyler.html#embed=1&panels=scatter"));
  await hearing(page, ({ values }) => assert.equal(values.n, rowsOf("stars")));
  await set(page, { flag: 50 });
  await hearing(page, ({ settings }) => assert.equal(settings.flag, 50));
  await set(page, { data: "hbk", flag: null });
  await hearing(page, ({ settings }) => assert.equal(settings.data, "hbk"));
  await set(page, { csv: "absent.csv" });
  await expectError(page, /absent.csv.*404/);
  await set(page, {});
  await expectHeard(page, "error", 2);
  await set(page, { csv: null, data: "hbk" });
  await expectHeard(page, "change", 4);

  const changes = await heard(page, "change");
  assert.deepEqual(
    changes.map(({ settings, values }) => [settings.data, settings.csv, values.n]),
    ["stars", "stars", "hbk", "hbk"].map((name) => [name, undefined, rowsOf(name)]),
  );
  // The scale puts the median at 50%. One star lies on it, so 23 of the 47 lie beyond.
  assert.equal(changes[1].values.flagged, 23);
});

test("an error about the reader's own table reaches the host without a word of it", async () => {
  const page = await openHost(frameOf(lab, "tyler.html#embed=1"));
  const guest = await guestOf(page);
  await ready(guest);
  await guest.setInputFiles("#file", { name: "secret.csv", mimeType: "text/csv", buffer: Buffer.from("secret\n1\n") });
  await expectText(guest, "#error", /secret/);
  await expectHeard(page, "error", 1);
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify(heard)), /secret/);
});

test("a fault in a formula reaches the host", async () => {
  const page = await openHost(frameOf(lab, "problems.html#embed=1&map=cos(x)"));
  await hearing(page, ({ values }) => assert.ok(values.evaluations.plain > 0));
  await set(page, { map: "cos(x" });
  await expectError(page, /^map: /);
  await nextFrames(await guestOf(page));
  assert.equal((await lastChange(page)).settings.map, "cos(x)");
});
