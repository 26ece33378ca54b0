// Homework, from the lecturer's dialog to the link that is handed in. Go's tests pin Ada's numbers.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { drag, expectText, handleAt, hashOf, observedRate } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { frameOf, guestOf, heard, hearing, lastChange, set, useHost } from "./support/host.js";
import { assertAccessible, eventually, ready, useLab } from "./support/lab.js";
import { enter, expectSetting, expectValue, openFragment, optionsOf, pageWidth } from "./support/steps.js";
import { atRest } from "./support/time.js";

const lab = useLab(withoutWebGL);
const openHost = useHost(lab);
const open = (fragment, options) => lab.open(`tour.html#${fragment}&painter=svg`, options);
const everything = "homework=crawl,mix,widest,stall,depth";
const shown = (page, selector) => page.innerText(selector).then((text) => text.replace(/\s+/g, " "));

const giveName = (page, name) => enter(page, "#student", name);

async function next(page, step) {
  await page.click("#forward");
  await page.waitForSelector(step ? `.current[data-step=${step}]` : "#homework.current");
  await atRest(page);
  await expectSetting(page, "step", step);
}

const isSolved = async (page) => (await page.textContent(".current .verdict")).startsWith("✓");

/** Presses a key on a control until the challenge is solved. */
async function pressUntilSolved(page, selector, key) {
  await atRest(page); // or the verdict may be older than the last change
  for (let presses = 0; !(await isSolved(page)); presses++) {
    assert.ok(presses < 100, `${key} on ${selector} does not solve it`);
    await page.press(selector, key);
    await atRest(page);
  }
}

/** A host of the tour, on another origin. */
async function host(path, options) {
  const page = await openHost(frameOf(lab, path, 'width="1000" height="700"'), options);
  const guest = await guestOf(page);
  await ready(guest);
  const expectScore = (step, solved, total) =>
    hearing(page, ({ settings, values }) => assert.deepEqual([settings.step, values.score], [step, { solved, total }]));
  return { page, guest, expectScore };
}

/** A private window refuses storage to another site's frame. */
const embedded = (fragment) => host(`tour.html#embed=1&painter=svg&${fragment}`, { isSameSite: true });

test("a lecturer sets homework, a student does it with the page's controls, and the link is checked", async () => {
  const lecturer = await open("step=race");
  await lecturer.getByRole("button", { name: "Set homework" }).click();
  await assertAccessible(lecturer);
  for (const box of await lecturer.locator("#homework-dialog [type=checkbox]").all()) await box.uncheck();
  assert.deepEqual(
    [await lecturer.isVisible("#nothing-ticked"), await lecturer.isVisible("#homework-link")],
    [true, false],
  );
  for (const name of ["crawl", "mix", "stall", "depth"]) await lecturer.check(`#homework-dialog [value=${name}]`);
  const link = await lecturer.inputValue("#homework-link-text");

  const page = await lab.open(`${link}&painter=svg`, { permissions: ["clipboard-read", "clipboard-write"] });
  assert.match(await shown(page, "#homework"), /practice, and not proof against cheating/);
  await giveName(page, " ");
  await expectText(page, "#student-note", /Type your name/);
  await giveName(page, "Ada");

  await next(page, "crawl");
  assert.match(await shown(page, ".current .challenge"), /from 191 to 198 steps\. Not yet/);
  assert.doesNotMatch(await shown(page, ".current"), /300/);
  await enter(page, ".explorer [type=number][data-key=lmax]", (10 ** (-12 / 191)).toFixed(3));
  await pressUntilSolved(page, "#lmax", "ArrowRight");
  await assertAccessible(page);

  await next(page, "mix"); // and leaves it unanswered
  await next(page, "stall");
  await page.click(".current summary");
  assert.match(await shown(page, ".current"), /eigenvalues are ±0\.32\..*about 20\.3° short/);
  await pressUntilSolved(page, "[data-handle=direction]", "ArrowLeft");

  await next(page, "depth");
  assert.match(await shown(page, ".current"), /has 5 eigenvalues.* 3 ticks.* within 6 steps/);
  await page.fill("#tour-depth", "7");
  await expectText(page, ".current .verdict", /^Not yet.*smaller depth/);

  await next(page, undefined);
  await page.getByRole("button", { name: "Copy the hand-in link" }).click();
  await expectText(page, "#hand-in [role=status]", /Copied/);
  const handIn = await page.evaluate(() => navigator.clipboard.readText());
  const held = Object.fromEntries(new URLSearchParams(new URL(handIn).hash.slice(1)));
  assert.deepEqual(Object.keys(held), ["homework", "student", "answer-crawl", "answer-stall", "answer-depth"]);
  assert.ok(observedRate([-0.32, 0.32], held["answer-stall"].split(",").map(Number)) > 0.99 * 0.32);

  const marker = await lab.open(handIn, { colorScheme: "dark", viewport: { width: 320, height: 640 } });
  assert.equal(await shown(marker, "#score"), "Ada has solved 2 of 4.");
  assert.match(await shown(marker, "[data-mark=crawl]"), /191 to 198.*λmin = −0\.36.*λmax = 0\.874.*✓ Solved/);
  assert.match(await shown(marker, "[data-mark=mix]"), /None yet/);
  assert.match(await shown(marker, "[data-mark=depth]"), /m = 7.*Not solved/);
  assert.equal(await pageWidth(marker), 320);
  await assertAccessible(marker);
  await marker.click("[data-mark=depth] a");
  await expectValue(marker, "#tour-depth", "7");
});

test("a link cannot claim a verdict or change the given numbers, and nor can the figure", async () => {
  const page = await open(`${everything}&student=Ada&step=stall&solved=crawl,stall&lmin=-0.6&lmax=0.6&x0=0.125,1`);
  await expectText(page, ".current .verdict", /^Not yet.*‖W‖ is 0\.320/);
  await expectText(page, "#notes", /lmin: homework takes this from the student’s own numbers/);
  assert.doesNotMatch(await page.textContent("#contents"), /✓/);

  await page.selectOption("#contents", "widest");
  await expectText(page, ".current[data-step=widest] .verdict", /^Not yet/);
  await atRest(page);
  assert.deepEqual(
    [await page.isDisabled("#lmin"), await page.isDisabled(".explorer [type=number][data-key=lmax]")],
    [true, true],
  );
  const top = await handleAt(page, "lmax");
  await drag(page, top, { x: top.x, y: top.y - 40 });
  assert.deepEqual([await page.inputValue("#lmax"), await page.innerText("#notes")], ["0.44", ""]);

  await page.selectOption("#contents", "crawl");
  await expectText(page, ".current[data-step=crawl] .verdict", /^Not yet/);
  await page.press("#lmax", "Home"); // which would push λmin along
  await expectText(page, "#notes", /lmax: it cannot go below λmin.*Putting it back/);
  await expectValue(page, "#lmin", "-0.36");
  await eventually(async () =>
    assert.deepEqual(Object.keys(await hashOf(page)), ["homework", "student", "step", "painter"]),
  );

  await openFragment(page, "step=depth"); // the tour is itself again
  await eventually(async () => assert.match(await shown(page, ".current"), /has five eigenvalues.*within six steps/));
  await atRest(page);
  assert.equal(await page.locator(".handle[inert], .explorer input:disabled").count(), 0);
  assert.doesNotMatch(await page.textContent("#contents"), /✓|Summary/);
});

test("a name is text, and changing it keeps the answers and says so", async () => {
  const page = await open("homework=crawl&student=Ada&answer-crawl=0.874");
  const name = "<b>李 & Zoë</b> =100%+#";
  await giveName(page, name.normalize("NFD"));
  assert.equal(await shown(page, "#score"), `${name} has solved 0 of 1.`);
  assert.match(await shown(page, "#student-note"), /answers are kept.*Type “Ada” again/);
  const again = await lab.open(await page.inputValue("#hand-in-link"));
  assert.equal(await again.inputValue("#student"), name);
  assert.equal(await shown(again, "#marks"), await shown(page, "#marks"));
  await giveName(page, "  ADA ");
  assert.equal(await shown(page, "#score"), "ADA has solved 1 of 1.");
});

test("homework survives the Embed dialog, and its host hears the score but not the name", async () => {
  const lecturer = await lab.open("tour.html");
  await lecturer.click("#set-homework");
  await lecturer.uncheck("#homework-dialog [value=mix]");
  const total = await lecturer.locator("#homework-dialog :checked").count();
  await lecturer.click("#open-homework");
  await lecturer.waitForSelector("#homework.current");
  await lecturer.click("[data-share=embed]");
  const [, url] = (await lecturer.inputValue("#share-text")).match(/src="(.+?)"/);

  const { page, guest, expectScore } = await host(url);
  await expectScore("summary", 0, total);
  await giveName(guest, "Ada");
  await guest.click("#forward");
  await expectScore("crawl", 0, total);
  await set(page, { lmax: 0.874 });
  await expectScore("crawl", 1, total);
  await set(page, { lmin: -0.9 });
  await expectText(guest, "#notes", /lmin: the homework fixes this/);
  await guest.click("#back");
  await expectScore("summary", 1, total);
  assert.deepEqual(Object.keys((await lastChange(page)).values), ["norm", "w0", "bound", "observed", "score"]);
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify(heard)), /Ada/);
  assert.doesNotMatch(await guest.inputValue("#hand-in-link"), /embed/);
  await set(page, { student: "a&b" });
  await expectText(guest, "#score", /^a&b has solved 0 of/);
});

test("an embed keeps typed answers through a reload of its host, for that tab and that homework alone", async () => {
  const { page, guest, expectScore } = await embedded("homework=skew,mix");
  await giveName(guest, "Ada");
  const numbers = await shown(guest, "[data-mark=skew] dd");
  const [low, high] = numbers.replaceAll("−", "-").match(/-?[\d.]+/g);
  await guest.click("[data-mark=skew] a");
  await expectText(guest, ".current .verdict", /^Not yet/);
  // For complex eigenvalues, ρ² is the determinant.
  await guest.fill(".current [data-key=skew]", Math.sqrt(1.01 ** 2 - low * high).toFixed(3));
  await expectText(guest, ".current .verdict", /Solved.* 1\.01/);

  await page.reload();
  await expectScore("skew", 1, 2);
  const again = page.frames()[1];
  await again.getByRole("link", { name: "Finish" }).click();
  await expectText(again, "#score", /^Ada has solved 1 of 2/);
  await expectText(again, "#keeping", /when you close the tab/);

  await page.$eval("iframe", (frame) => {
    frame.outerHTML = frame.outerHTML.replace("skew,mix", "skew");
  });
  await expectScore("summary", 0, 1);
  await (await embedded("homework=skew,mix")).expectScore("summary", 0, 2);
});

test("a student whom the host names gets their own answers, and not those of the one before", async () => {
  const { page, expectScore } = await embedded("homework=crawl");
  await set(page, { student: "Ada", step: "crawl", lmax: 0.874 });
  await expectScore("crawl", 1, 1);
  await page.reload();
  await expectScore("summary", 0, 1);
  await set(page, { student: "Bo" });
  await expectText(page.frames()[1], "[data-mark=crawl]", /None yet/);
  await set(page, { step: "crawl", lmax: 0.7 });
  await expectScore("crawl", 0, 1);
  await set(page, { student: "ada" });
  await expectScore("crawl", 1, 1);
  await set(page, { student: "Bo", step: "summary" });
  await expectText(page.frames()[1], "[data-mark=crawl]", /λmax = 0\.7/);
  assert.equal(await page.frames()[1].textContent("#student-note"), "");
});

test("a hand-in link in an embed shows its own answers, whatever the tab has kept", async () => {
  const { page, expectScore } = await embedded("homework=crawl&student=Ada");
  await set(page, { step: "crawl", lmax: 0.7 });
  await expectScore("crawl", 0, 1);
  await page.$eval("iframe", (frame) => frame.setAttribute("src", `${frame.src}&answer-crawl=0.874`));
  await expectScore("summary", 1, 1);
  await set(page, { student: "ADA", step: "crawl" });
  await expectScore("crawl", 1, 1);
});

test("answers given after a visit to another page outlast a reload", async () => {
  const { page, guest, expectScore } = await embedded("homework=crawl,depth");
  await giveName(guest, "Ada");
  await set(page, { step: "crawl", lmax: 0.874 });
  await expectSetting(guest, "answer-crawl", "0.874");
  await page.goto(`${lab.site.url}THIRD-PARTY-NOTICES.txt`);
  await page.goBack();
  await expectScore("crawl", 1, 2);
  await set(page, { step: "depth", m: 5 });
  await expectScore("depth", 2, 2);
  await page.reload();
  await expectScore("depth", 2, 2);
});

test("on its own page Back goes back a step with the latest answers, and another link shows its own", async () => {
  const page = await open("homework=crawl,depth");
  await page.press(".skip", "Enter");
  await giveName(page, "Ada");
  await next(page, "crawl");
  await next(page, "depth");
  await page.fill("#tour-depth", "5");
  await expectText(page, ".current .verdict", /Solved/);
  await page.goBack();
  await page.waitForSelector(".current[data-step=crawl]");
  await page.reload();
  await ready(page);
  await page.goBack();
  await expectText(page, "#homework.current #score", /^Ada has solved 1 of 2/);

  await openFragment(page, "homework=crawl,depth&student=Ada&answer-depth=6");
  await expectText(page, "#score", /^Ada has solved 0 of 2/);
  await openFragment(page, "homework=crawl,depth&student=Bo&answer-depth=6");
  await expectText(page, "#score", /^Bo has/);
  assert.equal(await page.textContent("#student-note"), "");
});

test("a message sets the tour's ticks but not the homework's, and a snippet carries none", async () => {
  const { page, guest, expectScore } = await embedded("step=crawl&solved=mix");
  const total = await guest.locator("[data-challenge]").count();
  await set(page, { solved: ["stall", "depth"] });
  await expectScore("crawl", 2, total);
  await set(page, { solved: [] });
  await expectScore("crawl", 0, total);
  await set(page, { homework: ["mix"], solved: ["mix"] });
  await expectText(guest, "#notes", /solved: homework is marked from its answers/);

  const lecturer = await open("step=race&solved=mix");
  await lecturer.click("[data-share=embed]");
  assert.doesNotMatch(await lecturer.inputValue("#share-text"), /solved/);
});

test("an embed that may store nothing says that a reload forgets the work", async () => {
  const refuse = () =>
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  const { guest } = await host("tour.html#embed=1&homework=mix", {
    prepare: (page) => page.addInitScript(refuse),
  });
  await expectText(guest, "#keeping", /when you reload/);
});

test("without homework, the host hears the tour's ticks on every step", async () => {
  const { page, guest, expectScore } = await host("tour.html#embed=1&painter=svg&step=crawl&solved=mix");
  const total = await guest.locator("[data-challenge]").count();
  await expectScore("crawl", 1, total);
  await set(page, { lmax: 0.99 });
  await expectScore("crawl", 2, total);
  for (const step of await optionsOf(guest, "#contents")) {
    await set(page, { step });
    await expectScore(step, 2, total);
  }
});

test("homework works in the offline copy", async () => {
  const page = await lab.open(`${pathToFileURL(resolve("dist/andersonlab-offline.html"))}#page=tour&painter=svg`);
  await page.click("#set-homework");
  await page.click("#open-homework");
  await giveName(page, "Ada");
  await page.click("[data-mark=depth] a");
  await expectText(page, ".current .verdict", /^Not yet/);
  await page.fill("#tour-depth", "5");
  await page.click("#forward");
  await expectText(page, "#score", /solved 1 of/);
  const marker = await lab.open(await page.inputValue("#hand-in-link"));
  await expectText(marker, "#score", /^Ada has solved 1 of/);
});
