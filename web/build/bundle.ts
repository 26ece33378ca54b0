// Scripts and styles, through esbuild.
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { forBrowser, go } from "./assets.ts";

const goRuntime = `${go(["env", "GOROOT"], forBrowser)}/lib/wasm/wasm_exec.js`;

/** The npm packages that ended up in a bundle, for the licence notices. */
export const bundledPackages = new Set<string>();

/** `import text from "./x.ts?source"` gives x's bundle as a string, to run in a worker or a frame. */
const sourceImports: Plugin = {
  name: "source",
  setup(plugin) {
    plugin.onResolve({ filter: /\?source$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace("?source", "")),
      namespace: "source",
    }));
    plugin.onLoad({ filter: /./, namespace: "source" }, async ({ path }) => ({
      contents: await bundle(path),
      loader: "text",
    }));
  },
};

/** Bundles a script or a stylesheet. Scripts are classic, since a module would need CORS in a sandbox. */
export async function bundle(entry: string, assetUrls: Record<string, string> = {}): Promise<string> {
  const result = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: "iife",
    charset: "utf8",
    // The first with subgrid, :has() and DecompressionStream, in that order. docs/hosts.md states them.
    target: ["chrome117", "firefox121", "safari16.4"],
    alias: { "go-runtime": goRuntime },
    define: { ASSET_URLS: JSON.stringify(assetUrls) },
    plugins: [sourceImports],
  });
  for (const input of Object.keys(result.metafile.inputs)) {
    const folder = input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
    if (folder) bundledPackages.add(folder);
  }
  return result.outputFiles.map((file) => file.text).join("");
}
