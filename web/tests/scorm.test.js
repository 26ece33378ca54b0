// The SCORM package, unpacked and played against scorm-again. It needs `make package`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { expectText, hashOf } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { set } from "./support/host.js";
import { assertAccessible, eventually, ready, useLab } from "./support/lab.js";

const lab = useLab(withoutWebGL);
const zip = unzipSync(readFileSync("andersonlab-scorm.zip"));
const text = (path) => Buffer.from(zip[path]).toString();
const total = text("tour.html").match(/data-challenge="/g).length;
const percent = (solved) => String(Math.round((100 * solved) / total));

/** The address of a file that the test serves. The package is under scorm/. */
function at(path) {
  for (const [name, content] of Object.entries(zip)) lab.site.files[`scorm/${name}`] = content;
  return lab.site.url + path;
}

/** Opens a course's player, whose record of the student is `cmi`, with some HTML that launches the package. */
async function player(cmi = {}, body = '<iframe src="scorm/tour.html" width="1250" height="850"></iframe>') {
  lab.site.files["scorm12.js"] = readFileSync("node_modules/scorm-again/dist/scorm12.min.js");
  lab.site.files["player.html"] = `<!doctype html><meta charset="utf-8"><script src="scorm12.js"></script><script>
    const runtime = new Scorm12API({ logLevel: 5 });
    runtime.loadFromJSON(${JSON.stringify({ cmi })});
    var calls = [], errors = [], committed, API = {};
    for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      API[name] = (...args) => {
        const answer = runtime[name](...args);
        calls.push([name, ...args]);
        if (runtime.LMSGetLastError() !== "0") errors.push([name, ...args]);
        if (name === "LMSCommit") committed = JSON.parse(JSON.stringify(runtime.cmi));
        return answer;
      };
    }</script>${body}`;
  const page = await lab.newPage();
  await page.goto(at("player.html"));
  return page;
}

async function tourIn(page) {
  const tour = await eventually(() => {
    const frame = page.frames().find((frame) => frame.url().includes("/tour.html"));
    assert.ok(frame);
    return frame;
  });
  await ready(tour);
  return tour;
}

const count = (page, name) => page.evaluate((name) => calls.filter(([call]) => call === name).length, name);

const expectCommitted = (page, raw, status) =>
  eventually(async () => {
    const { score, lesson_status, exit } = await page.evaluate(() => committed.core);
    assert.deepEqual([score.raw, score.min, score.max, lesson_status, exit], [raw, "0", "100", status, "suspend"]);
  });

/** Closes the package as a player does, and returns what the course keeps for the next sitting. */
async function leave(page) {
  await page.evaluate(() => document.querySelector("iframe").setAttribute("src", "about:blank"));
  await eventually(async () => assert.equal(await count(page, "LMSFinish"), 1));
  assert.deepEqual(await page.evaluate(() => [errors, calls.at(-1)[0]]), [[], "LMSFinish"]);
  const { core, suspend_data, launch_data } = await page.evaluate(() => committed);
  const { score, lesson_status, student_id } = core;
  return { suspend_data, launch_data, core: { score, lesson_status, student_id, entry: "resume" } };
}

test("the manifest parses and lists exactly the package's files, and no page links to a file that is left out", async () => {
  const page = await lab.newPage();
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, "application/xml");
    const resource = parsed.querySelector(
      `resource[identifier=${parsed.querySelector("item").getAttribute("identifierref")}]`,
    );
    return {
      broken: parsed.querySelector("parsererror") !== null,
      version: parsed.querySelector("schemaversion").textContent,
      launch: [
        resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
        resource.getAttribute("href"),
      ],
      files: [...resource.querySelectorAll("file")].map((file) => file.getAttribute("href")),
    };
  }, text("imsmanifest.xml"));
  const files = Object.keys(zip).filter((path) => path !== "imsmanifest.xml");
  assert.deepEqual(manifest, { broken: false, version: "1.2", launch: ["sco", "tour.html"], files });

  const site = Object.keys(unzipSync(readFileSync("andersonlab-site.zip"))).map((path) =>
    path.replace("andersonlab/", ""),
  );
  assert.deepEqual(
    files,
    site.filter((path) => path !== "andersonlab-offline.html"),
  );
  for (const path of files.filter((path) => path.endsWith(".html"))) {
    for (const [, target] of text(path).matchAll(/ (?:href|src)="([\w./-]+)["#]/g))
      assert.ok(zip[target], `${path} needs ${target}`);
  }
});

test("it reports the score as the student goes, outlasts a visit to another page, and resumes", async () => {
  const page = await player({ core: { student_id: "s1" } });
  const tour = await tourIn(page);
  await expectCommitted(page, "0", "incomplete");
  await tour.selectOption("#contents", "crawl");
  await tour.fill("#lmax", "0.99");
  await expectCommitted(page, percent(1), "incomplete");

  const [other] = await Promise.all([
    page.context().waitForEvent("page"),
    tour.click("header a[href='problems.html']"),
  ]);
  await other.waitForURL(/scorm\/problems/);
  await other.close();
  await tour.click("header a[aria-current]");
  await tour.click("[data-share=embed]"); // whose preview is the same page
  await ready(await (await tour.waitForSelector("#embed-preview iframe")).contentFrame());
  await page.keyboard.press("Escape");
  assert.deepEqual([await count(page, "LMSInitialize"), await count(page, "LMSFinish")], [1, 0]);

  await tour.selectOption("#contents", "depth");
  await expectText(tour, ".current .verdict", /^Not yet/);
  await tour.fill("#tour-depth", "3");
  await expectText(tour, ".current .verdict", /AA\(3\)/);

  const later = await player(await leave(page));
  const resumed = await tourIn(later);
  await expectText(resumed, ".current[data-step=depth] .verdict", /^Not yet.*AA\(3\)/);
  await resumed.fill("#tour-depth", "5");
  await expectCommitted(later, percent(2), "incomplete");
});

test("a score never goes down, even if the saved state is lost", async () => {
  const page = await player({ suspend_data: "%%&step=gone", core: { score: { raw: "100" }, lesson_status: "passed" } });
  await tourIn(page);
  await expectCommitted(page, "100", "passed");
  const scores = await page.evaluate(() =>
    calls.filter(([call, key]) => call === "LMSSetValue" && /raw|status/.test(key)),
  );
  assert.deepEqual(new Set(scores.map((call) => call[2])), new Set(["100"]));
});

test("suspend_data stays within 4,096 characters, and keeps the step and the ticks", async () => {
  const page = await player({ suspend_data: "step=race&solved=mix" });
  const tour = await tourIn(page);
  const eig = Array.from({ length: 500 }, (_, i) => Math.sin(i) / 2);
  await set(page, { eig });
  await eventually(async () => assert.ok((await hashOf(tour)).eig.length > 4096));
  await eventually(async () => assert.equal(await page.evaluate(() => committed.suspend_data), "solved=mix&step=race"));
  await leave(page);
  const written = await page.evaluate(() => calls.filter(([, key, value]) => key === "cmi.suspend_data" && value));
  assert.ok(Math.max(...written.map((call) => call[2].length)) <= 4096);
});

test("launch data sets homework, which the student's id seeds", async () => {
  const page = await player({ launch_data: "homework=crawl,depth", core: { student_id: "ada" } });
  const tour = await tourIn(page);
  await expectText(tour, "#score", /^ada has solved 0 of 2/);
  assert.equal(await tour.isEditable("#student"), false);
  await tour.click("#forward");
  await expectText(tour, ".current .verdict", /^Not yet/);
  await tour.fill("#lmax", "0.874");
  await expectCommitted(page, "50", "incomplete");

  const later = await player(await leave(page));
  const resumed = await tourIn(later);
  await expectText(resumed, ".current .verdict", /^✓ Solved/);
  await resumed.click("#forward");
  await expectText(resumed, ".current[data-step=depth] .verdict", /^Not yet/);
  await resumed.fill("#tour-depth", "5");
  await expectCommitted(later, "100", "completed");
});

const solvedDepth = { suspend_data: "homework=depth&answer-depth=5&step=depth", launch_data: "homework=depth" };
const adaWith = (raw, lesson_status) => ({ student_id: "ada", score: { raw }, lesson_status });

test("the course holds the score on screen, and its summary asks for no link", async () => {
  const page = await player({ launch_data: " Homework = Depth ", core: adaWith("", "browsed") });
  const tour = await tourIn(page);
  await expectText(tour, "#course-score", /^0 of 1 solved. Your score is 0%\.$/);
  assert.doesNotMatch(await tour.innerText("#homework"), /hand/i);
  await tour.click("#forward");
  await expectText(tour, ".current .verdict", /^Not yet/);
  await tour.fill("#tour-depth", "5");
  await expectCommitted(page, "100", "completed");
  await tour.fill("#tour-depth", "6");
  await expectCommitted(page, "0", "incomplete");
  await expectText(tour, "#course-score", /^0 of 1 solved. Your score is 0%\.$/);
});

test("a changed homework is marked afresh, and a failed one can be completed", async () => {
  const changed = { ...solvedDepth, launch_data: "homework=crawl,depth", core: adaWith("100", "completed") };
  await expectCommitted(await player(changed), "50", "incomplete");
  await expectCommitted(await player({ ...solvedDepth, core: adaWith("0", "failed") }), "100", "completed");
});

test("a record whose score is above its answers keeps it, and the page says so", async () => {
  const suspend_data = "homework=depth&answer-depth=6";
  const page = await player({ ...solvedDepth, suspend_data, core: adaWith("100", "completed") });
  await expectText(await tourIn(page), "#course-score", /^0 of 1 solved. Your score is 100%, from an earlier/);
  await expectCommitted(page, "100", "completed");
});

test("launch data that cannot be read is named, and nothing is recorded", async () => {
  for (const [launch_data, cause] of [
    ["homework=crawl,deep", /“deep” is not one of/],
    ["homwork=crawl", /“homwork=crawl” should be like/],
  ]) {
    const page = await player({ ...solvedDepth, launch_data, core: adaWith("100", "completed") });
    await expectText(await tourIn(page), "#course-notice", cause);
    assert.deepEqual(await page.evaluate(() => [runtime.cmi.core.score.raw, runtime.cmi.suspend_data]), [
      "100",
      solvedDepth.suspend_data,
    ]);
  }
});

test("a failed commit is retried by itself, and reaches a course that sends only what has changed", async () => {
  const page = await player({ launch_data: "homework=depth", core: adaWith("", "incomplete") });
  const tour = await tourIn(page);
  await expectCommitted(page, "0", "incomplete");
  await page.evaluate(() => {
    const marked = {};
    Object.assign(window, { server: {}, isDown: true });
    API.LMSCommit = () => {
      const { score, lesson_status } = runtime.cmi.core;
      for (const [key, value] of Object.entries({ raw: Number(score.raw), lesson_status })) {
        if (marked[key] !== value && !isDown) server[key] = value;
        marked[key] = value;
      }
      return String(!isDown);
    };
  });
  await tour.click("#forward");
  await expectText(tour, ".current .verdict", /^Not yet/);
  await tour.fill("#tour-depth", "5");
  await expectText(tour, "#course-score", /100%/);
  await expectText(tour, "#course-notice", /could not save/);
  await page.evaluate(() => Object.assign(window, { isDown: false }));
  await expectText(tour, "#course-notice", /^$/);
  assert.deepEqual(await page.evaluate(() => server), { raw: 100, lesson_status: "completed" });
});

test("it finds the API past a parent of another origin, and from an opener, and takes homework as a parameter", async () => {
  lab.site.files["between.html"] = `<iframe src="${at("scorm/tour.html")}" width="900" height="600"></iframe>`;
  const between = at("between.html").replace("127.0.0.1", "localhost");
  await expectCommitted(
    await player({}, `<iframe src="${between}" width="1000" height="700"></iframe>`),
    "0",
    "incomplete",
  );

  const page = await player(
    { core: { student_id: "ada" } },
    `<button onclick="window.open('scorm/tour.html?homework=mix')">Go</button>`,
  );
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.click("button")]);
  await expectText(popup, "#score", /^ada has solved 0 of 1/);
  await expectCommitted(page, "0", "incomplete");
});

test("in a window of its own, a reload shows the student whom the course now names", async () => {
  const launch = `<button onclick="window.open('scorm/tour.html')">Go</button>`;
  const page = await player({ ...solvedDepth, core: adaWith("100", "completed") }, launch);
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.click("button")]);
  await expectText(popup, "#course-score", /^1 of 1/);
  await page.evaluate(() => {
    const record = { "cmi.core.student_id": "bo", "cmi.launch_data": "homework=depth" };
    const agree = () => "true";
    API = {
      LMSInitialize: agree,
      LMSGetValue: (key) => record[key],
      LMSSetValue: agree,
      LMSCommit: agree,
      LMSFinish: agree,
    };
  });
  await popup.reload();
  await expectText(popup, "#score", /^bo has solved 0 of 1/);
});

test("it says when there is no course, or the course cannot save, and still works", async () => {
  const alone = await lab.newPage();
  await alone.goto(at("scorm/tour.html#step=stall&x0=0.125,1"));
  await expectText(alone, ".current .verdict", /Solved/);
  assert.match(await alone.innerText("#course-notice"), /not connected to a course, so no score is recorded/);
  await assertAccessible(alone);

  const page = await player();
  await page.evaluate(() => Object.assign(API, { LMSCommit: () => "false" }));
  const tour = await tourIn(page);
  await tour.selectOption("#contents", "crawl");
  await tour.fill("#lmax", "0.99");
  await expectText(tour, "#course-notice", /could not save/);
});

test("the site's own tour never touches its host's API", async () => {
  const page = await player({}, '<iframe src="tour.html#step=crawl&solved=mix" width="1250" height="850"></iframe>');
  await expectText(await tourIn(page), ".current .verdict", /^Not yet/);
  assert.deepEqual(await page.evaluate(() => calls), []);
});
