// mystmd's HTML build downloads a theme, which no registry has. So mystmd builds the page's content, and
// myst-to-react, with which its themes draw that content, draws it here in a plain column.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { build } from "esbuild";
import { useLab } from "../support/lab.js";
import { assertEmbedded, snippetFor } from "./figure.js";
import { platforms, project } from "./platforms.js";

const lab = useLab();

const renderer = `
  import { ThemeProvider } from "@myst-theme/providers";
  import { DEFAULT_RENDERERS, MyST } from "myst-to-react";
  import { renderToStaticMarkup } from "react-dom/server";

  export const render = (ast) =>
    renderToStaticMarkup(
      <ThemeProvider theme="light" setTheme={() => {}} renderers={DEFAULT_RENDERERS}><MyST ast={ast} /></ThemeProvider>,
    );`;

/** The column, and the two classes that the renderer expects of a theme. */
const style = `body { margin: 0 } article { max-width: 760px; margin: auto; padding: 0 16px }
  .relative { position: relative } .inline-block { display: inline-block }`;

async function loadRenderer(outfile) {
  const stdin = { contents: renderer, loader: "jsx", resolveDir: platforms };
  await build({ stdin, outfile, bundle: true, platform: "node", jsx: "automatic", logLevel: "error" });
  return createRequire(import.meta.url)(outfile).render;
}

test("mystmd builds the directive, and its renderer shows the figure", async (t) => {
  const course = project(t, {
    "myst.yml": "version: 1\nproject: { toc: [{ file: index.md }] }\nsite: { template: ./theme }\n",
    "theme/template.yml": "jtex: v1\n",
    "index.md": `# Notes\n\n${await snippetFor(lab, "myst", "/lab/", "_build/html/lab")}\n`,
  });
  // Its check for a newer release goes to our own server, which has none.
  await course.run("myst build --site --strict", { npm_config_registry: lab.site.url });
  course.addSite("_build/html/lab");

  const { mdast } = JSON.parse(readFileSync(course.path("_build/site/content/index.json")));
  const render = await loadRenderer(course.path("renderer.cjs"));
  writeFileSync(
    course.path("_build/html/index.html"),
    `<!doctype html><meta charset="utf-8"><style>${style}</style><article>${render(mdast)}</article>`,
  );
  await assertEmbedded(lab, await course.publish("_build/html", "/"), "article");
});
