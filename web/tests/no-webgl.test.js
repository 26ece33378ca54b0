import assert from "node:assert/strict";
import { test } from "node:test";
import { expectReadouts, handleAt, painter, searchW0 } from "./support/explorer.js";
import { withoutWebGL } from "./support/flags.js";
import { useLab } from "./support/lab.js";
import { recordFetches } from "./support/time.js";

const lab = useLab(withoutWebGL);

test("without WebGL the figure runs in SVG, and the canvas is never downloaded", async () => {
  const page = await lab.open("index.html", { prepare: recordFetches });
  await painter(page, "svg");
  await page.fill("input[name=lmin]", "0.2");
  await expectReadouts(page, { w0: searchW0(0.2, 0.8) });

  const circle = await page.locator("[data-panel=lemma] .live ellipse").first().boundingBox();
  assert.ok(Math.abs(circle.y - (await handleAt(page, "lmax")).y) < 1);
  assert.ok(Math.abs(circle.y + circle.height - (await handleAt(page, "lmin")).y) < 1);
  const programs = await page.evaluate(() => fetched.flatMap((url) => url.match(/\b(core|canvas)-/)?.[1] ?? []));
  assert.deepEqual(programs, ["core"]);
});
