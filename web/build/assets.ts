// The files that pages fetch: the wasm programs and the samples.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzip } from "libdeflate";

export function go(args: string[], env: Record<string, string> = {}): string {
  return execFileSync("go", args, { encoding: "utf8", env: { ...process.env, ...env }, maxBuffer: 1 << 26 }).trim();
}

/**
 * Go fetches this toolchain by itself. It can emit SIMD instructions. The other experiments keep the older
 * JSON package, collector and allocator, which make each program about 350 kB smaller.
 */
export const forBrowser: Record<string, string> = JSON.parse(readFileSync("web/build/go-for-browser.json", "utf8"));

function digest(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 10);
}

/** Writes an asset under a name that changes with its content, and returns its relative URL. */
export function publish(name: string, content: Uint8Array | string): string {
  const url = `assets/${basename(name).replace(".", `-${digest(content)}.`)}`;
  writeFileSync(`dist/${url}`, content);
  return url;
}

/** Packages that spend little of a frame's time. Compiling them without inlining saves the explorer 60 kB. */
const compact = [
  ...["fmt", "time", "reflect", "encoding/json", "internal/fmtsort"],
  ...[
    "bridge",
    "job",
    "settings",
    "page/model",
    "page/explorer",
    "page/explorer/claim",
    "page/explorer/linear",
    "page/explorer/panels",
    "page/problems",
    "page/problems/study",
  ].map((name) => `./internal/${name}`),
].map((pattern) => `-gcflags=${pattern}=-l`);

/** Go's runtime does without checks of its own indexes, which saves 12 kB. All other code keeps them. */
const trustedRuntime = "-gcflags=runtime=-B";

/** Programs ship gzipped, since many hosts do not compress wasm. libdeflate makes them 5% smaller than zlib does. */
export function program(name: string): Uint8Array {
  const output = `build/${name}.wasm`;
  go(
    [
      "build",
      "-trimpath",
      "-buildvcs=false",
      "-ldflags=-s -w",
      ...compact,
      trustedRuntime,
      "-o",
      output,
      `./wasm/${name}`,
    ],
    forBrowser,
  );
  const wasm = readFileSync(output);
  const cached = `build/gzipped/${digest(wasm)}`;
  if (!existsSync(cached)) {
    mkdirSync("build/gzipped", { recursive: true });
    writeFileSync(cached, gzip(wasm, 12));
  }
  return readFileSync(cached);
}

/** The content of the assets that pages share, by the name that scripts ask for. */
export function buildAssets(): Map<string, Uint8Array> {
  const assets = new Map(["canvas", "workbook"].map((name) => [`${name}.wasm.gz`, program(name)]));
  for (const file of readdirSync("web/samples").filter((name) => name.endsWith(".csv"))) {
    assets.set(`samples/${file}`, readFileSync(`web/samples/${file}`));
  }
  return assets;
}
