// Steps that the tests of exported pictures share.

import { readFile } from "node:fs/promises";
import { openFinished } from "./steps.js";

const opener =
  (path, usual = "") =>
  async (lab, fragment = usual) => {
    const page = await openFinished(lab, path + fragment);
    await page.click("#open-export");
    return page;
  };

/** For each page, how to open it with a finished figure and the Export dialog. */
export const openForExport = {
  explorer: opener("index.html#painter=svg&"),
  tour: opener("tour.html#painter=svg&"),
  problems: opener("problems.html#", "map=cos(x)"),
  tyler: opener("tyler.html#"),
  experiments: opener("experiments.html#", "runs=2"),
};

export const buttonFor = (kind) => `[data-format=${kind}]`;

export async function saveFile(page, kind) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(buttonFor(kind))]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function typeWidth(page, width) {
  await page.selectOption("#print-width", "other");
  await page.fill("#typed-width", width);
}

/** The text and the width of an SVG file, which must parse and draw by itself. */
export const drawSvg = (page, svg) =>
  page.evaluate(async (source) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
    await image.decode();
    const text = new DOMParser().parseFromString(source, "image/svg+xml").documentElement.textContent;
    return { text, width: image.width };
  }, String(svg));
