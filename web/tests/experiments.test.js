import assert from "node:assert/strict";
import { test } from "node:test";
import { drawSvg } from "./support/exports.js";
import { frameOf, guestOf, lastChange, resize, set, useHost } from "./support/host.js";
import {
  assertAccessible,
  assertAccessibleInEachTheme,
  attached,
  eventually,
  exported,
  ready,
  useLab,
} from "./support/lab.js";
import { enter, expectSetting, openFinished } from "./support/steps.js";
import { atRest, programsFetched, recordFetches } from "./support/time.js";

const lab = useLab();
const openHost = useHost(lab);

const reaches = (page, state) => attached(page, `#experiment[data-state=${state}]`);

/** The CSV's rows, each by column name. */
async function savedRuns(page) {
  const [names, ...rows] = (await exported(page, "csv"))
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
}

/** A page whose workers never hear of a job with this index or more, until `heldFrom` is raised. */
async function openHolding(path, index) {
  const page = await lab.newPage();
  await page.addInitScript((index) => {
    window.heldFrom = index;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (!(JSON.parse(message.args ?? "{}").job?.index >= window.heldFrom)) postMessage.call(this, message);
    };
  }, index);
  await page.goto(lab.site.url + path);
  await ready(page);
  return page;
}

const drawnCharts = (page) => page.locator(".plot > svg:visible:has(path)").count();

test("the first experiment runs on arrival, to its chart, verdict and downloads", async () => {
  const page = await openFinished(lab, "experiments.html");
  assert.equal(await page.textContent("#conclusion"), "The claim held in 300 runs.");
  assert.equal(await page.locator(".plot path[stroke='var(--aa)']").count(), 300);
  await page.click("#numbers summary");
  await page.waitForSelector("#figures td");
  const [gap, published] = await page
    .locator("#figures tr", { hasText: "Smallest gap" })
    .locator("td")
    .allTextContents();
  assert.ok(gap >= 0.002 && gap <= 0.003, gap);
  assert.equal(published, "0.0024");
  assert.match(await page.getAttribute(".plot > svg", "aria-label"), /AA\(1\) 0\.3\d+.*The bound is 0\.382/);

  const runs = await savedRuns(page);
  assert.equal(runs.length, 300);
  assert.ok(runs.every((run) => run.largest_ratio > 0 && Number(run.largest_ratio) < Number(run.two_step_bound)));

  const svg = await exported(page, "svg");
  assert.doesNotMatch(svg, /var\(--|NaN/);
  assert.match(svg, /AA\(3\)/);
  assert.ok((await drawSvg(page, svg)).width > 700);
  assert.match(await exported(page, "png"), /^.PNG/);

  await page.click("#chart-numbers summary");
  await eventually(async () => assert.equal(await page.locator("#chart-numbers tbody tr").count(), 3));
  await assertAccessibleInEachTheme(page);
});

test("a cancel keeps the runs that have finished, and another experiment can follow", async () => {
  const page = await openHolding("experiments.html#name=model1-cost&runs=1", 1);
  await page.click("#full");
  await page.getByText(/^4 of 400 runs/).waitFor();
  await assertAccessible(page);
  await page.click("#cancel");
  await reaches(page, "stopped");
  await eventually(() => assert.equal(page.workers().length, 0));
  assert.equal((await savedRuns(page)).length, 4);
  assert.match(await page.textContent("#conclusion"), /4 of 400/);
  assert.equal(await drawnCharts(page), 2);
  await expectSetting(page, "runs", "100");

  await page.evaluate(() => Object.assign(window, { heldFrom: Infinity }));
  await page.getByRole("radio", { checked: true }).focus();
  for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowUp");
  await page.getByText("The claim held in 300 runs.").waitFor();
  assert.equal(await drawnCharts(page), 1);
});

test("one link gives the same counts on any number of workers, and another seed does not", async () => {
  const counts = async (page) => {
    await reaches(page, "finished");
    return (await savedRuns(page)).map((run) => `${run.method} ${run.run} ${run.evaluations}`);
  };
  const seen = [];
  let page;
  for (const cores of [1, 3]) {
    page = await lab.newPage();
    await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    let workers = 0;
    page.on("worker", () => workers++);
    await page.goto(`${lab.site.url}experiments.html#name=model1-variants&seed=7&runs=3`);
    seen.push(await counts(page));
    assert.equal(workers, cores);
  }
  assert.equal(seen[0].length, 9);
  assert.deepEqual(seen[0], seen[1]);
  assert.equal(await page.locator("[data-panel=second] [stroke='var(--theory)']").count(), 110);

  await enter(page, "[name=seed]", "8");
  assert.notDeepEqual(await counts(page), seen[0]);
});

test("a typed seed goes along to another experiment, and a finished one is kept", async () => {
  const page = await lab.open("experiments.html");
  await page.fill("[name=seed]", "42");
  await page.check("[value=linear-rates]");
  assert.equal(await page.inputValue("[name=seed]"), "42");
  await page.fill("[name=seed]", "");
  await page.check("[value=tightness]");
  await reaches(page, "finished");
  const runs = await savedRuns(page);
  assert.equal(runs[0].seed, "42");

  await page.check("[value=linear-rates]");
  await page.check("[value=tightness]");
  assert.deepEqual(await savedRuns(page), runs); // their times too
});

test("an embed without controls can run again after a cancel", async () => {
  const page = await openHolding("experiments.html#embed=1&controls=none&runs=2", 0);
  await page.click("#cancel");
  await reaches(page, "stopped");
  assert.equal(await drawnCharts(page), 0);
  await assertAccessible(page);
  await page.evaluate(() => Object.assign(window, { heldFrom: Infinity }));
  await page.getByRole("button", { name: "Run again" }).click();
  await reaches(page, "finished");
  assert.equal(await page.textContent("#progress"), "6 of 6 runs");
  assert.equal(await drawnCharts(page), 1);
});

test("ticks stand apart on a phone", async () => {
  for (const name of ["tightness", "linear-rates"]) {
    const page = await openFinished(lab, `experiments.html#name=${name}&runs=2`, {
      viewport: { width: 320, height: 700 },
    });
    await atRest(page);
    const ticks = await page.$$eval(".plot text[text-anchor=middle]", (texts) =>
      texts.filter((text) => /^\d+$/.test(text.textContent)).map((text) => text.getBoundingClientRect().toJSON()),
    );
    const gaps = ticks.slice(1).flatMap((tick, i) => (tick.top === ticks[i].top ? [tick.left - ticks[i].right] : []));
    assert.ok(gaps.length >= 5 && Math.min(...gaps) >= 8, `${name}: ${gaps}`);
  }
});

test("bad settings are explained, and a bad entry leaves the results alone", async () => {
  const page = await openFinished(lab, "experiments.html#name=nothing&runs=0");
  assert.match(await page.textContent("#notes"), /not one of tightness, linear-rates.*outside the range 1 to 1000/);
  await enter(page, "[name=runs]", "2.5");
  assert.equal(await page.locator("[name=runs]:invalid").count(), 1);
  assert.equal(await page.textContent("#progress"), "3 of 3 runs");
});

test("an embed waits until it is near, fits its box and obeys its host", async () => {
  const embed = frameOf(lab, "experiments.html#embed=1&runs=5", 'width="760" height="456"');
  const page = await openHost(`<div style="height:4000px"></div>${embed}`, { prepare: recordFetches });
  const frame = await guestOf(page);
  assert.equal(await programsFetched(frame), 0);

  await page.locator("iframe").scrollIntoViewIfNeeded();
  await reaches(frame, "finished");
  const overflow = () => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  };
  for (const [width, height] of [
    [320, 456],
    [1200, 700],
    [760, 456],
  ]) {
    await resize(page, width, height);
    await eventually(async () => {
      assert.deepEqual(await frame.evaluate(overflow), [0, 0]);
      assert.equal((await frame.getAttribute(".plot > svg", "viewBox")).split(" ")[2], String(width - 20));
    });
  }
  await assertAccessible(frame);

  const settings = { name: "linear-rates", runs: 2, controls: [], panels: ["chart"], theme: "dark" };
  await set(page, settings);
  await eventually(async () => {
    const { values } = await lastChange(page);
    assert.deepEqual(
      [values.state, values.methods[0].name, values.methods[0].evaluations.length],
      ["finished", "plain", 2],
    );
  });
  assert.equal(await frame.locator("button:visible, select:visible, #claim:visible").count(), 0);
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
  await assertAccessible(frame);
});
