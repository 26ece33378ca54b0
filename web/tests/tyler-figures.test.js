// The figures of Tyler's page, on their own and embedded.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText } from "./support/explorer.js";
import { frameOf, guestOf, heard, hearing, set, useHost } from "./support/host.js";
import { assertAccessible, eventually, useLab } from "./support/lab.js";
import { openFinished } from "./support/steps.js";
import { estimate, openTyler, result, sample, solved } from "./support/tyler.js";

const lab = useLab();
const openHost = useHost(lab);

async function correlations(page) {
  const description = await page.getAttribute("#scatter svg", "aria-label");
  const [, tyler, ordinary] = description.replaceAll("−", "-").match(/is (\S+) by Tyler’s estimate and (\S+) by/);
  return { tyler: Number(tyler), ordinary: Number(ordinary) };
}

test("the page opens on the stars, solved and raced", async () => {
  const page = await openTyler(lab);
  await expectText(page, "#about", /Rousseeuw and Leroy/);
  await expectText(page, "output[name=lmax]", /^0.598$/);
  assert.match(await page.getAttribute("#explore", "href"), /index.html#eig=0,.*,0.597\d*&x0=/);
  await expectText(page, "#standings", /plain\d+.*AA\(1\).*AA\(2\).*AA\(3\)/);

  const final = await page.innerHTML("#scatter svg");
  await page.press("[name=k]", "Home");
  await expectText(page, "#step", /^evaluation 1 of/);
  assert.notEqual(await page.innerHTML("#scatter svg"), final);
  await page.fill("[name=flag]", "99.99");
  await page.selectOption("[name=axes]", "components");
  await page.press("[name=flag]", "Enter");
  await expectText(page, "#scatter svg", /component 1/);
  await expectText(page, "[data-text=expected]", /0.01% expected/);
  await eventually(() => assert.match(page.url(), /#flag=99.99&axes=components&k=0$/));
});

test("a point moves by drag, by two clicks and by keys, and only the ordinary ellipse follows", async () => {
  const page = await openFinished(lab, "tyler.html");
  const before = await correlations(page);
  const corner = async () => {
    const { x, y, width, height } = await page.locator("#scatter").boundingBox();
    return [x + width - 10, y + height - 45];
  };
  const ways = {
    async drag() {
      await page.hover("[data-handle=point]");
      await page.mouse.down();
      await page.mouse.move(...(await corner()), { steps: 5 });
      await page.mouse.up();
    },
    async clicks() {
      await page.click("[data-handle=point]");
      await page.mouse.click(...(await corner()));
    },
    async keys() {
      await page.press("[data-handle=point]", "Enter");
      for (let i = 0; i < 4; i++) for (const key of ["Right", "Down"]) await page.keyboard.press(`Shift+Arrow${key}`);
      await page.keyboard.press("Enter");
    },
  };
  for (const [name, move] of Object.entries(ways)) {
    await page.locator("#scatter").scrollIntoViewIfNeeded();
    await move();
    await eventually(async () => {
      const after = await correlations(page);
      assert.ok(
        after.ordinary < before.ordinary - 0.15 && Math.abs(after.tyler - before.tyler) < 0.12,
        `${name}: ${JSON.stringify(after)}`,
      );
    });
    assert.match((await result(page)).notes.join(), /Moved in the plot/);
    await page.click("#unmove");
    await eventually(async () => assert.deepEqual(await correlations(page), before));
  }
  await page.press("[data-handle=point]", "Home");
  assert.match(await page.getAttribute("[data-handle=point]", "aria-valuetext"), /^line 35, flagged, at 3.49, 6.29/);
  await expectText(page, ".point-tip", /^line 35, flagged/);
});

test("an embed fits its box, obeys its host, and tells it nothing of the reader's data", async () => {
  const page = await openHost(frameOf(lab, "tyler.html#embed=1", 'width="760" height="456"'));
  const embed = await guestOf(page);
  await expectText(embed, "#standings", /plain\d+/);
  const size = () =>
    embed.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]);
  await eventually(async () => assert.deepEqual(await size(), [760, 456]));
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
  await assertAccessible(embed);
  await set(page, { data: "hbk", panels: ["scatter"] });
  await hearing(page, ({ values }) => assert.equal(values.n, 75));
  assert.ok(await embed.isHidden("#race"));

  await page.evaluate(() => heard.splice(0));
  await estimate(embed, "secret.csv", sample("stars").replace("log.Te", "secret"));
  await embed.getByRole("tab", { name: "Data" }).click();
  await embed.selectOption("#centering", "given");
  await expectText(embed, "[data-text=size]", /given point/);
  await set(page, { theme: "dark" });
  await eventually(() => assert.match(embed.url(), /theme=dark/));
  assert.equal(await embed.textContent("#source"), "secret.csv");
  const told = await heard(page, "change");
  assert.ok(told.length > 0);
  for (const { values } of told) assert.deepEqual(values, {});
  assert.doesNotMatch(
    JSON.stringify(told) + embed.url() + (await embed.getAttribute("#full-page", "href")),
    /secret|4\.42/,
  );
});

test("the offline copy estimates pasted cells in a sandbox, with no request", async () => {
  lab.site.files["sandbox.html"] =
    `<iframe sandbox="allow-scripts" src="andersonlab-offline.html#page=tyler&data=iris" width="1000" height="800"></iframe>`;
  const page = await lab.newPage();
  const requests = [];
  page.on("request", (request) => request.url().startsWith("http") && requests.push(request.url().split("/").at(-1)));
  await page.goto(`${lab.site.url}sandbox.html`);
  const frame = page.frames()[1];
  await solved(frame, "Irises");
  await frame.click("#open-paste");
  await frame.fill("#pasted", sample("stars"));
  await frame.click("#use-paste");
  await solved(frame, "Pasted cells");
  await expectText(frame, "output[name=lmax]", /^0.598$/);
  await expectText(frame, "#standings", /plain\d+/);
  assert.deepEqual(requests, ["sandbox.html", "andersonlab-offline.html"]);
});
