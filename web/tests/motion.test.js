// Watch one step, and Play.
import assert from "node:assert/strict";
import { test } from "node:test";
import { canvasLightness, expectText, hashOf, painter } from "./support/explorer.js";
import { downloaded, eventually, ready, useLab } from "./support/lab.js";
import { expectSettings, openFragment } from "./support/steps.js";
import { atRest, framesAsked, installClock, rendered, stopClock } from "./support/time.js";

const lab = useLab();

const beats = [
  { phase: -0.8, words: /^These are the last two points/ },
  { phase: -0.25, words: /AA slides along it, to where the step is shortest/ },
  { phase: -0.1, words: /^AA takes that step, and lands on x₇/ },
  { phase: 0, words: /^1\. .*the last two points, each with its residual/ },
  { phase: 0.2, words: /^2\. Slide the two residuals together/ },
  { phase: 0.4, words: /^3\. .*AA finds the shortest/ },
  { phase: 0.75, words: /^4\. Turn and scale/ },
  { phase: 0.9, words: /^5\. .*That leap lands on x₇/ },
];
const finished = /P₆ and Q₆ are their two steps/;

async function openStopped(path, options) {
  const page = await lab.open(`${path}&painter=svg`, { prepare: installClock, ...options });
  await stopClock(page);
  return page;
}

/** What is on show after some more time. */
async function after(page, milliseconds) {
  await page.clock.runFor(milliseconds);
  return page.evaluate(() => {
    const find = (selector) => document.querySelector(selector);
    return {
      k: find("input[name=k]").valueAsNumber,
      story: find("#story").textContent,
      play: find("#play").textContent,
      watch: find("#watch").textContent,
      lemma: find("[data-panel=lemma] .live").innerHTML,
      race: find("[data-panel=iterates] .live").innerHTML,
    };
  });
}

async function assertIdle(page) {
  // The address and the summary follow a change late, and a new layout asks for a frame only once it is rendered.
  for (let i = 0; i < 3; i++) await page.clock.runFor(700).then(() => rendered(page));
  const before = await after(page, 700);
  // The browser's observers keep real time, so one may still ask for a frame. It must change nothing.
  await eventually(async () => assert.equal(await framesAsked(page, 60_000), 0));
  assert.deepEqual(await after(page, 0), before);
}

test("Watch one step goes through the leap and the five beats, each with its words, and ends at rest", async () => {
  const page = await openStopped("index.html#k=6");
  await assertIdle(page);
  const atFirst = await after(page, 0);
  await page.click("#watch");
  const seen = [];
  do seen.push(await after(page, 400));
  while (seen.at(-1).watch === "Pause" && seen.length < 100);

  const stories = [...new Set(seen.map(({ story }) => story))];
  assert.equal(stories.length, beats.length + 1, stories.join("\n"));
  for (const [i, { words }] of beats.entries()) {
    assert.match(stories[i], words);
    const samples = seen.filter(({ story }) => story === stories[i]);
    assert.ok(samples.length >= 4, `beat ${i + 1} is too short to read`);
    assert.ok(new Set(samples.map(({ lemma, race }) => lemma + race)).size > 1, `nothing moves in beat ${i + 1}`);
  }
  await assertIdle(page);
  const { k, story, watch } = await after(page, 0);
  assert.deepEqual([k, story, watch], [6, atFirst.story, "Watch one step"]);
  assert.deepEqual(await hashOf(page), { painter: "svg" });
});

test("the motion can be paused, and goes on from there until a preset stops it", async () => {
  const page = await openStopped("index.html#k=6");
  await page.click("#watch");
  await page.clock.runFor(3300);
  await page.click("#watch");
  await assertIdle(page);
  assert.equal(await page.textContent("#watch"), "Go on");
  const paused = Number((await hashOf(page)).phase);
  assert.ok(paused > -0.8 && paused < -0.25, `paused at ${paused}`);
  await page.click("#watch");
  assert.match((await after(page, 4800)).story, beats[2].words);

  await page.click("[data-preset=scalar]");
  await assertIdle(page);
  assert.equal((await hashOf(page)).phase, undefined);
});

test("a run with no motion says so", async () => {
  const page = await lab.open("index.html#m=0&bend=1&painter=svg");
  await page.click("#watch");
  await expectText(page, "#notes", /has no triangle to move/);
});

test("a scrubbed phase reaches the link and the export", async () => {
  const page = await lab.open("index.html#painter=svg");
  await page.fill("input[name=phase]", "0.2");
  await expectSettings(page, { phase: "0.2", painter: "svg" });
  await page.reload();
  await ready(page);
  await expectText(page, "#story", beats[4].words);
  await page.click("#open-export");
  const svg = String(await downloaded(page, () => page.click("[data-format=svg]")));
  const text = svg.replace(/<[^>]*>/g, "");
  assert.match(text, /2\. Slide/);
  assert.ok(text.includes("f6") && !text.includes("Q6"), text);
});

test("ebiten paints the motion where SVG does", async () => {
  const [drawn, painted] = [await lab.open("index.html#painter=svg"), await lab.open("index.html")];
  await painter(painted, "ebiten");
  let before = [];
  for (const phase of ["0.1", "0.6"]) {
    for (const page of [drawn, painted]) {
      await page.fill("input[name=phase]", phase);
      await atRest(page);
    }
    // Points along the residuals' arrows.
    const points = await drawn.$$eval("[data-panel=lemma] .live [stroke='var(--aa)'][stroke-width='2']", (arrows) => {
      return arrows.flatMap((path) =>
        [0.3, 0.5, 0.7].map((share) => {
          const { x, y } = path.getPointAtLength(share * path.getTotalLength()).matrixTransform(path.getScreenCTM());
          return { x, y };
        }),
      );
    });
    assert.ok(points.length >= 6, `only ${points.length} points at phase ${phase}`);
    const dark = async (places) => (await canvasLightness(painted, places)).filter((light) => light < 0.6).length;
    await eventually(async () => {
      assert.equal(await dark(points), points.length);
      assert.ok((await dark(before)) <= before.length / 2, "the last phase's arrows are still there");
    });
    before = points;
  }
});

test("Play flows from step to step, until Pause or the end", async () => {
  const page = await openStopped("index.html#k=40");
  await page.click("#play");
  const [early, late] = [await after(page, 400), await after(page, 400)];
  assert.deepEqual([early.k, late.k, late.play], [40, 40, "Pause"]);
  assert.match(late.story, /the side PQ becomes the line, and Q₄₀ becomes P₄₁/);
  assert.notEqual(early.lemma, late.lemma);
  assert.notEqual(early.race, late.race);
  assert.equal((await after(page, 3200)).k, 42);

  await page.click("#play");
  await assertIdle(page);
  const paused = await after(page, 0);
  assert.deepEqual([paused.k, paused.play, (await hashOf(page)).k], [42, "Play", "42"]);
  assert.match(paused.story, /P₄₂ and Q₄₂/);

  await page.click("#play");
  const ended = await after(page, 5000);
  assert.deepEqual([ended.k, ended.play], [44, "Play"]);
  await assertIdle(page);
});

test("reduced motion gets the beats as stills, one for each press", async () => {
  const page = await openStopped("index.html#k=6", { reducedMotion: "reduce" });
  for (const { phase, words } of beats) {
    await page.click("#watch");
    const still = await after(page, 50);
    assert.match(still.story, words);
    assert.equal(still.watch, "Next picture");
    await assertIdle(page);
    assert.equal((await hashOf(page)).phase, String(phase));
  }
  await page.click("#watch");
  assert.match((await after(page, 50)).story, finished);
});

test("with reduced motion, Play jumps from step to step", async () => {
  const page = await openStopped("index.html#k=6", { reducedMotion: "reduce" });
  await page.click("#play");
  const still = await after(page, 100);
  assert.equal(still.k, 7);
  assert.deepEqual(await after(page, 1000), still);
  assert.equal((await after(page, 200)).k, 8);
});

test("the tour's buttons play their part of the motion, and find a step that has one", async () => {
  const page = await openStopped("tour.html#step=mix");
  const watch = async (fragment) => {
    await openFragment(page, `${fragment}&painter=svg`);
    await page.clock.runFor(100);
    await page.click(".current [data-watch]");
  };
  for (const [step, first, last] of [
    ["mix", /^1\./, /^y = /],
    ["circle", /^3\./, /^4\./],
    ["triangle", /^1\./, /^A small angle at P/],
  ]) {
    const caption = () => page.textContent(`[data-panel=${step === "mix" ? "mix" : "lemma"}] .remark`);
    await watch(`step=${step}`);
    await page.clock.runFor(100);
    assert.match(await caption(), first);
    await page.clock.runFor(16_000);
    assert.match(await caption(), last);
    await assertIdle(page);
  }
  await watch("step=triangle&k=44"); // after the run has ended
  assert.match((await after(page, 2000)).story, beats[3].words);
});

test("Play never paints a later step's triangle, even for a moment", async () => {
  const recordMoments = () => {
    let core;
    const listened = (name, text, ...rest) => {
      const reply = core(name, text, ...rest);
      if (name === "explorer.frame") moments.push(JSON.parse(reply.json ?? reply).step + JSON.parse(text).flow);
      return reply;
    };
    globalThis.moments = [];
    Object.defineProperty(globalThis, "andersonlabCore", { get: () => listened, set: (given) => (core = given) });
  };
  const page = await openStopped("index.html#k=6", {
    prepare: (page) => installClock(page).then(() => page.addInitScript(recordMoments)),
  });
  await page.click("#play");
  await page.clock.runFor(4500);
  const moments = await page.evaluate(() => globalThis.moments);
  assert.ok(moments.at(-1) > 8, `${moments.length} frames reach ${moments.at(-1)}`);
  assert.deepEqual(
    moments,
    moments.toSorted((a, b) => a - b),
  );
});
