// Ways to wait for a state, or to hold one, so that no test depends on the machine's speed.
// Those that prepare a page must run before it loads: see `prepare` in lab.js.

/** Waits until the page has stopped asking for animation frames, so that its figure is complete. */
export const atRest = (page) =>
  page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let quiet = 0;
    window.requestAnimationFrame = (callback) => {
      quiet = 0;
      return request(callback);
    };
    while (quiet++ < 3) await new Promise((done) => request(done));
    window.requestAnimationFrame = request;
  });

/** Waits for the page's timers of less than this delay. Timers fire in order, however late. */
export const afterTimers = (page, milliseconds) =>
  page.evaluate((delay) => new Promise((done) => setTimeout(done, delay)), milliseconds);

/** As `atRest`, but also for the explorer's remarks, which follow its figure late and may take some of its room. */
export async function settled(page) {
  await atRest(page);
  await afterTimers(page, 260);
  await atRest(page);
}

/** Prepares a page for `stopClock`. */
export const installClock = (page) => page.clock.install({ time: 0 });

/** From now on the page's timers and animation frames come only in `page.clock.runFor`. */
export const stopClock = (page) => page.clock.pauseAt(24 * 3600 * 1000);

/** Waits for the browser to render the page and to tell its observers, which a stopped clock does not hold up. */
export const rendered = (page) =>
  page.evaluate(async () => {
    for (const Observer of [ResizeObserver, IntersectionObserver]) {
      await new Promise((done) => new Observer((_, observer) => done(observer.disconnect())).observe(document.body));
    }
  });

/** Runs a stopped clock, and counts the animation frames that the page asks for meanwhile. */
export async function framesAsked(page, milliseconds) {
  await page.evaluate(() => {
    const request = window.requestAnimationFrame;
    window.asked = { count: 0, request };
    window.requestAnimationFrame = (callback) => {
      asked.count++;
      return request(callback);
    };
  });
  await page.clock.runFor(milliseconds);
  return page.evaluate(() => {
    window.requestAnimationFrame = asked.request;
    return asked.count;
  });
}

/** Prepares a page and its frames to list in `fetched` each URL as soon as it is asked for. */
export const recordFetches = (page) =>
  page.addInitScript(() => {
    const { fetch } = window;
    window.fetched = [];
    window.fetch = (url, options) => {
      window.fetched.push(String(url));
      return fetch(url, options);
    };
  });

/** How many programs a frame has asked for, once it has heard where it is. Observers report in the order of their making. */
export const programsFetched = (frame) =>
  frame.evaluate(async () => {
    await new Promise((done) => new IntersectionObserver(done).observe(document.documentElement));
    return fetched.filter((url) => url.includes(".wasm")).length;
  });

/** Prepares a page for `holdCalls`, and to list in `workerCalls` each call to a worker, as "name arguments". */
export const tapWorkers = (page) =>
  page.addInitScript(() => {
    Object.assign(window, { workerCalls: [], heldMessages: [] });
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener("message", (event) => {
          if (!this.hold || !event.isTrusted) return;
          const { data } = event;
          if (this.hold.after) {
            if (JSON.stringify(data).includes(this.hold.after)) this.hold = {};
            return;
          }
          event.stopImmediatePropagation();
          window.heldMessages.push({ worker: this, data });
        });
      }

      postMessage(message, transfer) {
        if (message.name) {
          const call = `${message.name} ${message.args}`;
          window.workerCalls.push(call);
          if (window.hold?.call.test(call)) this.hold = window.hold;
        }
        super.postMessage(message, transfer);
      }
    };
  });

/**
 * Makes the later calls that match a pattern seem to run for ever, by keeping back their worker's
 * messages. With `after`, messages pass up to the first that contains that text.
 */
export const holdCalls = (page, call, after) =>
  page.evaluate((hold) => void Object.assign(window, { hold, heldMessages: [] }), { call, after });

/** Waits until a held call has its result, which the page has not seen. */
export const resultHeld = (page) => page.waitForFunction(() => heldMessages.some(({ data }) => "result" in data));

/** Delivers the held messages, even those of a worker that has been ended, and holds no more. */
export const releaseCalls = (page) =>
  page.evaluate(() => {
    window.hold = undefined;
    for (const { worker, data } of heldMessages.splice(0)) {
      worker.hold = undefined;
      worker.dispatchEvent(new MessageEvent("message", { data }));
    }
  });
