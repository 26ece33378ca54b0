// The two ways to take the site away: one HTML file, and the zip.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { expectReadouts, expectText, painter, searchW0 } from "./support/explorer.js";
import { eventually, ready, useLab } from "./support/lab.js";
import { expectCount } from "./support/problems.js";
import { serve } from "./support/server.js";

const lab = useLab();
const folder = mkdtempSync(join(tmpdir(), "andersonlab-"));
after(() => rmSync(folder, { recursive: true }));

async function visitEveryPage(figure) {
  await ready(figure);
  await painter(figure, "ebiten");
  await figure.fill("input[name=lmin]", "0.1");
  await expectReadouts(figure, { w0: searchW0(0.1, 0.8) });

  await figure.getByRole("link", { name: "Tour", exact: true }).click();
  await figure.waitForSelector("html[data-page=tour][data-core=ready]");
  await figure.click("#forward");
  await expectText(figure, "[data-panel=leap] .remark", /Your step is/);

  await figure.getByRole("link", { name: "Problems", exact: true }).click();
  await figure.waitForSelector("html[data-page=problems][data-core=ready]");
  await figure.check("#choice [value=em]");
  await expectCount(figure, "plain", 4146);

  await figure.getByRole("link", { name: "Tyler’s estimator" }).click();
  await figure.waitForSelector("html[data-page=tyler][data-core=ready]");
  const link = await figure.waitForSelector("#explore[href*='0.597']");
  await link.evaluate((a) => location.assign(a.href));
  await eventually(() => expectReadouts(figure, { norm: 0.598 }));
}

test("the offline copy runs from a file, with no request", async () => {
  const path = join(folder, "copy.html");
  copyFileSync("dist/andersonlab-offline.html", path);
  assert.ok(statSync(path).size <= 11_000_000);
  const page = await lab.newPage({ offline: true });
  const requests = new Set();
  page.context().on("request", (request) => requests.add(request.url().replace(/^(blob|data):.*|#.*/, "")));
  await page.goto(pathToFileURL(path).href);
  await visitEveryPage(page);
  assert.deepEqual([...requests].filter(Boolean), [pathToFileURL(path).href]);
});

test("the offline copy runs in a sandbox that allows only scripts", async () => {
  lab.site.files["host.html"] =
    '<iframe src="andersonlab-offline.html" sandbox="allow-scripts" width="1200" height="850"></iframe>';
  const page = await lab.newPage();
  await page.goto(`${lab.site.url}host.html`);
  await visitEveryPage(page.frames()[1]);
});

test("the zip works from any folder of any host, and names its assets by their content", async () => {
  for (const [path, content] of Object.entries(unzipSync(readFileSync("andersonlab-site.zip")))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const root = join(folder, "andersonlab");
  for (const name of readdirSync(join(root, "assets"))) {
    const hash = createHash("sha256")
      .update(readFileSync(join(root, "assets", name)))
      .digest("hex");
    assert.ok(name.includes(hash.slice(0, 10)), name);
  }
  const notices = readFileSync(join(root, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["ebiten", "gonum", "Go runtime", "Rousseeuw"]) assert.ok(notices.includes(name), name);

  const server = await serve(folder, { prefix: "/some/where/" });
  try {
    const page = await lab.newPage();
    const strays = [];
    page.on(
      "response",
      (response) =>
        /^http/.test(response.url()) &&
        !(response.ok() && response.url().startsWith(server.url)) &&
        strays.push(response.url()),
    );
    await page.goto(`${server.url}andersonlab/index.html`);
    const ownLinks = (links) => links.filter((a) => a.origin === location.origin).map((a) => a.href);
    for (const href of await page.$$eval("a", ownLinks)) assert.ok((await fetch(href)).ok, href);
    await visitEveryPage(page);
    assert.deepEqual(strays, []);
  } finally {
    server.close();
  }
});
