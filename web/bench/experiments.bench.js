// The experiments page: from opening a link to the verdict of its quick run.
import { inTurns, least, reportRatio } from "./report.js";
import { baseline, browser, run, site } from "./sites.js";

async function experiment(name, atMost) {
  const seconds = await inTurns(2, [site, baseline], async ({ url }) => {
    const page = await browser.newPage();
    const began = performance.now();
    await page.goto(`${url}experiments.html#name=${name}`);
    await page.waitForSelector("#experiment[data-state=finished]", { timeout: 0 });
    const time = (performance.now() - began) / 1000;
    await page.close();
    return time;
  });
  reportRatio(`The experiment ${name} in the page`, seconds.map(least), "s", atMost);
}

await run({
  linear: () => experiment("linear-rates", 1.3),
  tyler: () => experiment("model1-cost", 1.3),
});
