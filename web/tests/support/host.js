// A course page on a second origin, which records what its frames post.
import assert from "node:assert/strict";
import { after, before } from "node:test";
import { eventually } from "./lab.js";
import { serve } from "./server.js";

/** Returns a function that opens a host with this body, on another site unless `isSameSite`. It also serves reveal.js. */
export function useHost(lab) {
  let host;
  before(async () => {
    host = await serve("node_modules/reveal.js/dist");
  });
  after(() => host.close());
  let count = 0;
  return async (body, { isSameSite, ...options } = {}) => {
    const listen = "<script>heard = []; onmessage = (event) => heard.push(event.data)</script>";
    const name = `host-${++count}.html`;
    host.files[name] =
      `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">${listen}${body}`;
    const page = await lab.newPage(options);
    await page.goto((isSameSite ? host.url : host.url.replace("127.0.0.1", "localhost")) + name);
    return page;
  };
}

export const frameOf = (lab, path, attributes = 'width="760" height="560"') =>
  `<iframe src="${new URL(path, lab.site.url)}" ${attributes} style="border:0"></iframe>`;

export const deckOf = (...slides) =>
  `<link rel="stylesheet" href="reveal.css"><div class="reveal"><div class="slides">
  ${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
  <script src="reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`;

export const guestOf = async (page, index = 0) =>
  (await page.locator("iframe").nth(index).elementHandle()).contentFrame();

export const heard = (page, kind) =>
  page.evaluate((type) => heard.filter((message) => message.type === type), `andersonlab:${kind}`);
export const lastChange = async (page) => (await heard(page, "change")).at(-1);
/** Waits until the last change that the host has heard passes a check. */
export const hearing = (page, check) => eventually(async () => check(await lastChange(page)));
export const expectHeard = (page, kind, count) =>
  eventually(async () => assert.equal((await heard(page, kind)).length, count));
export const expectError = (page, pattern) =>
  eventually(async () => assert.match((await heard(page, "error"))[0].message, pattern));
export const post = (page, message) => page.evaluate((data) => frames[0].postMessage(data, "*"), message);
export const set = (page, settings) => post(page, { type: "andersonlab:set", settings });
export const resize = (page, width, height) =>
  page.$eval("iframe", (frame, size) => Object.assign(frame, size), { width, height });
