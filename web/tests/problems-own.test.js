// The reader's own formulas and matrices on the problems page, and the code that they take away.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { centerOf, drag, expectText, hashOf } from "./support/explorer.js";
import { frameOf, guestOf, hearing, set, useHost } from "./support/host.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { assertNear, counts, expectCount, idle, openProblem, plainResiduals, results } from "./support/problems.js";
import { expectSetting, expectValue } from "./support/steps.js";

const lab = useLab();
const openHost = useHost(lab);
const reference = (name) => readFileSync(`internal/iterate/reference/testdata/${name}`);
const openFile = (page, kind, name, buffer) =>
  page.setInputFiles(`#${kind}-file`, { name, mimeType: "text/plain", buffer: Buffer.from(buffer) });

test("typed formulas are shown as understood, and a + survives in a link", async () => {
  const page = await openProblem(lab, "map=1/2x+1");
  assert.equal(await page.inputValue("#map"), "1/2x+1");
  assert.match(await page.textContent("#story"), /x ← \(1\/2\)·x \+ 1/);
  assertNear((await results(page)).solution[0], 2, 1e-8);

  const typed = "0.9x + 0.2cos(y); 0.8y + 0.2sin(x)";
  const q = ([x, y]) => [0.9 * x + 0.2 * Math.cos(y), 0.8 * y + 0.2 * Math.sin(x)];
  const evaluations = plainResiduals(q, [0.5, 0.5]).length;
  await page.fill("#map", typed);
  await expectCount(page, "plain", evaluations);
  await page.waitForURL(/sin/);
  const reopened = await openProblem(lab, page.url().split("#")[1]);
  assert.equal(await reopened.inputValue("#map"), typed);
  assert.equal((await counts(reopened)).plain, evaluations);
});

test("an error marks its character while the figures stay, and markup stays text", async () => {
  const page = await openProblem(lab, "map=cos(x)");
  const before = await counts(page);
  const typed = "cos(x)+<b id=mine>1</b>";
  await page.fill("#map", typed);
  await expectText(page, "#map-fault mark", /^<$/);
  await idle(page);
  assert.equal(await page.textContent("#map-fault pre"), typed);
  assert.equal(await page.locator("#mine").count(), 0);
  assert.equal(await page.getAttribute("#map", "aria-invalid"), "true");
  assert.deepEqual(await counts(page), before);
  assert.equal(await page.locator("#pictures .plot > svg:visible").count(), 2);

  await page.fill("#map", "cos(x)/2");
  await expectCount(page, "plain", plainResiduals(([x]) => [Math.cos(x) / 2], [0.5]).length);
  assert.equal(await page.textContent("#map-fault"), "");
  assert.equal(await page.getAttribute("#map", "aria-invalid"), null);
});

test("the start moves by pointer and by keys, and the race begins there", async () => {
  const page = await openProblem(lab, "map=cos(y)/2;sin(x)/2&x0=1,1");
  const handle = "[data-figure=plain] .handle";
  const start = async () => (await hashOf(page)).x0.split(",").map(Number);
  const expectStart = (holds) =>
    eventually(async () => {
      const [x, y] = await start();
      assert.ok(holds(x, y), `the start is ${x}, ${y}`);
      const { methods } = await results(page);
      assertNear(methods[0].residuals[0], Math.hypot(Math.cos(y) / 2 - x, Math.sin(x) / 2 - y), 1e-12);
      return [x, y];
    });
  await page.locator(handle).scrollIntoViewIfNeeded();
  const from = await centerOf(page, handle);
  await drag(page, from, { x: from.x - 40, y: from.y + 30 });
  const [x1, y1] = await expectStart((x, y) => x < 1 && y < 1);
  await page.press(handle, "Shift+ArrowLeft");
  const [x2] = await expectStart((x, y) => x < x1 && Math.abs(y - y1) < 0.02);
  await page.press(handle, "Shift+ArrowUp");
  await expectStart((x, y) => y > y1 + 0.02 && Math.abs(x - x2) < 0.02);
});

test("opened matrices give the reference results", async () => {
  for (const expected of JSON.parse(reference("expected.json")).cases) {
    const methods = Object.keys(expected.residuals);
    const page = await openProblem(lab, `problem=matrix&split=${expected.split}&methods=${methods}`);
    for (const kind of ["matrix", "rhs"]) {
      await openFile(page, kind, expected[kind], reference(expected[kind]));
      await expectValue(page, `#${kind}`, String(reference(expected[kind])));
    }
    const found = await results(page);
    assertNear(found.radius, expected.radius, 1e-7);
    for (const [i, value] of expected.solution.entries()) assertNear(found.solution[i], value, 1e-7);
    for (const [key, norms] of Object.entries(expected.residuals)) {
      const { residuals } = found.methods.find((method) => method.key === key);
      for (const [i, norm] of norms.entries()) assertNear(residuals[i], norm, 1e-7 * norms[0]);
    }
  }
});

test("a pasted or opened matrix reaches no address, request or host", async () => {
  const requests = [];
  const path = "problems.html#embed=1&problem=matrix&controls=options";
  const host = await openHost(frameOf(lab, path, 'width="1000" height="850"'), {
    permissions: ["clipboard-read", "clipboard-write"],
    prepare: (page) => page.on("request", (request) => requests.push(`${request.url()} ${request.postData()}`)),
  });
  const frame = await guestOf(host);
  await idle(frame);
  // The corner is not an eigenvalue, since a host is told the spectral radius.
  const text = (low) => `0.5 0.31415926\n0 ${low}`;
  const evaluations = (low) => plainResiduals(([x, y]) => [0.5 * x + 0.31415926 * y + 1, low * y + 1], [0, 0]).length;
  await host.evaluate((text) => navigator.clipboard.writeText(text), text(0.25));
  await frame.press("#matrix", "ControlOrMeta+a");
  await frame.press("#matrix", "ControlOrMeta+v");
  await expectCount(frame, "plain", evaluations(0.25));
  await openFile(frame, "matrix", "<b id=mine>unpublished.txt", text(0.75));
  await expectCount(frame, "plain", evaluations(0.75));
  assert.match(await frame.textContent("#title"), /<b id=mine>unpublished/);
  await idle(frame);

  await set(host, { k: 2 });
  await hearing(host, ({ settings }) => assert.equal(settings.k, 2));
  const links = await frame.$$eval("a", (all) => all.map((a) => a.href));
  const told = JSON.stringify([frame.url(), links, requests, await host.evaluate(() => heard)]);
  assert.doesNotMatch(told, /31415926|unpublished/);
});

test("a bad matrix is refused with its line, and the race stays", async () => {
  const page = await openProblem(lab, "problem=matrix&split=jacobi");
  await page.fill("#matrix", "2 1\n1 2");
  await expectCount(page, "plain", plainResiduals(([x, y]) => [(1 - y) / 2, (1 - x) / 2], [0, 0]).length);
  await idle(page);
  const before = await counts(page);
  for (const [text, message] of [
    ["# a comment\n1 2\n3", /line 3: row 2 has 1 number/i],
    ["1 2\n3 0", /line 2: the diagonal entry of row 2 is zero/i],
    ["%%MatrixMarket matrix coordinate complex general\n1 1 1\n1 1 1 1", /line 1: .*complex/i],
    ["%%MatrixMarket matrix coordinate real general\n100001 100001 1", /line 2: .*at most 100,?000 rows/i],
    ["%%MatrixMarket matrix array real general\n%\n2001 2001", /line 3: .*2,?000/i],
  ]) {
    await page.fill("#matrix", text);
    await expectText(page, "#matrix-fault", message);
    await idle(page);
    assert.deepEqual(await counts(page), before, text);
  }
  await page.fill("#matrix", "2 1\n1 2");
  await expectText(page, "#matrix-fault", /^$/);
});

test("methods in capitals tick their boxes", async () => {
  const page = await openProblem(lab, "map=0.5x&methods=GMRES,AA5");
  assert.deepEqual(await page.$$eval("#methods :checked", (boxes) => boxes.map((box) => box.value)), ["gmres"]);
  assert.equal(await page.inputValue("#depths"), "5");
});

test("an unknown letter becomes a slider, and past 3 only AA keeps the fixed point", async () => {
  const page = await openProblem(lab, "map=r*x*(1-x)");
  await page.getByRole("button", { name: "Add a slider for r" }).click();
  await expectValue(page, "#map", "r = 1; r*x*(1-x)");
  await page.fill("#map", "r = 2.8; r*x*(1-x)");
  await page.waitForSelector("#parameter-r[max='4']");
  await page.fill("#parameter-r", "3.2");
  await expectSetting(page, "map", "r = 3.2; r*x*(1-x)");
  await expectText(page, "#advice", /Use guarded AA.*the plain iteration stalls/);
  assertNear((await results(page)).solution[0], 1 - 1 / 3.2, 1e-9);
  assert.equal(await page.getAttribute("#parameter-r", "max"), "4");

  await page.click("#take-away summary");
  await expectText(page, "[data-text=python]", /r = 3\.2\n.*r \* x\[0\] \* \(1\.0 - x\[0\]\)/);
  await assertAccessible(page);
});

test("a NumPy file is a matrix, which leaving its field does not spoil", async () => {
  const page = await openProblem(lab, "problem=matrix");
  await page.setInputFiles("#matrix-file", "internal/matrix/packed/testdata/as-saved/scipy-csr.npz");
  await expectText(page, "[data-text=story]", /sparse 4 × 4 matrix/);
  await idle(page);
  assert.equal(await page.isVisible("#matrix"), false);
  assertNear((await results(page)).solution[0], 1.2609199889759306, 1e-8);
});
