// Tyler's estimator in one browser run: against NumPy, ml-matrix and the standard iteration, and as the rows grow.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launchChromium } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";
import { report } from "./report.js";

const env = { ...process.env, ...JSON.parse(readFileSync("web/build/go-for-browser.json")) };
const go = (args) => execFileSync("go", args, { encoding: "utf8", env }).trim();

/** Runs in the page. */
async function measure() {
  const runtime = new Go();
  const { instance } = await WebAssembly.instantiate(
    await (await fetch("bench.wasm")).arrayBuffer(),
    runtime.importObject,
  );
  void runtime.run(instance);

  /** Each job's best time in milliseconds, since a disturbance only ever adds. The jobs take turns. */
  function race(rounds, ...jobs) {
    const best = jobs.map(() => Infinity);
    for (let round = 0; round < rounds; round++) {
      jobs.forEach((job, i) => {
        const start = performance.now();
        job();
        best[i] = Math.min(best[i], performance.now() - start);
      });
    }
    return best;
  }

  // F with ml-matrix, by its symmetric product and Cholesky factor. Each route is tried, and the faster counts.
  const { Matrix, CholeskyDecomposition } = mlMatrix;
  const [n, p] = [997, 100];
  const rows = Matrix.from1DArray(n, p, tyler.points());
  const columns = rows.transpose();
  const w = new Array(n).fill(0);
  const factor = () => new CholeskyDecomposition(columns.mmulByTranspose(w.map((x) => (p / n) * Math.exp(x))));
  const minusLog = (x) => -Math.log(x);
  const routes = [
    () =>
      rows
        .mmul(factor().solve(Matrix.eye(p)))
        .mul(rows)
        .sum("row")
        .map(minusLog),
    () => factor().solve(columns).mul(columns).sum("column").map(minusLog),
  ];

  const theirs = race(30, ...routes);
  const [four] = race(200, () => [1, 2, 3, 4].forEach(tyler.evaluate)); // the browser's clock is coarse
  const image = tyler.image();
  const disagreement = Math.max(...routes.flatMap((route) => route().map((x, i) => Math.abs(x - image[i]))));
  const [estimate] = race(9, tyler.estimate);
  const standard = tyler.standard();
  const sizes = [10_000, 100_000];
  // The small table runs ten times over, so that the two jobs are as likely to be disturbed.
  const tenSmall = () => Array.from({ length: 10 }, () => tyler.estimateTall(sizes[0]));
  const [ten, large] = race(7, tenSmall, () => tyler.estimateTall(sizes[1]));
  const times = [ten / 10, large];
  const bytes = sizes.map((size) => tyler.estimateTall(size));
  return {
    ours: four / 4,
    rows: rows.to2DArray(),
    image,
    theirs: Math.min(...theirs),
    disagreement,
    estimate,
    evaluations: tyler.estimate(),
    standard,
    times,
    bytes,
  };
}

/** The best time of F in NumPy, natively and on one thread, and its image. */
function timeNumpy(rows) {
  const options = { input: JSON.stringify(rows), env: { ...process.env, OPENBLAS_NUM_THREADS: "1" } };
  return JSON.parse(execFileSync(".platforms/python/run", ["python", "web/bench/tyler-numpy.py"], options));
}

go(["build", "-o", "build/bench.wasm", "./wasm/bench"]);
const site = await serve("build", { files: { "index.html": "<!doctype html><title>Benchmark</title>" } });
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.addScriptTag({ path: `${go(["env", "GOROOT"])}/lib/wasm/wasm_exec.js` });
  await page.addScriptTag({ path: "node_modules/ml-matrix/matrix.umd.js" });
  const { ours, theirs, rows, image, disagreement, estimate, evaluations, standard, times, bytes } =
    await page.evaluate(measure);
  const numpy = timeNumpy(rows);
  const worst = Math.max(disagreement, ...numpy.image.map((x, i) => Math.abs(x - image[i])));
  assert.ok(worst < 1e-6, `the versions of F differ by ${worst}`);

  report("F at n = 997, p = 100, best of 200", ours, "ms");
  report("  the same with ml-matrix", theirs, "ms");
  report("  times as fast", theirs / ours, "×", { atLeast: 6 });
  report("  the same natively with NumPy, on one thread", numpy.milliseconds, "ms");
  report("  as a share of that", ours / numpy.milliseconds, "×", { atMost: 3.5 });
  report(`Whole estimate for Data Model 2, checks included (${evaluations} evaluations)`, estimate, "ms");
  report(`  the standard iteration, to the paper's 1e-12 (${standard.evaluations} evaluations)`, standard.seconds, "s");
  report("  times as fast", (1000 * standard.seconds) / estimate, "×", { atLeast: 50 });
  report("Estimate and spectrum for 10,000 rows of 10 columns", times[0], "ms");
  report("  for 100,000 rows", times[1], "ms");
  report("  growth in time (10 is linear)", times[1] / times[0], "×", { atMost: 13 });
  report("  memory allocated for 100,000 rows", bytes[1] / 1e6, "MB");
  report("  growth in memory (10 is linear)", bytes[1] / bytes[0], "×", { atMost: 11 });
} finally {
  await browser.close();
  site.close();
}
