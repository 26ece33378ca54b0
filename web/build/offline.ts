// The offline copy: the site's pages and all that they load, in one HTML file.
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.ts";
import { type Page, renderDocument } from "./pages.ts";

const included = ["index", "tour", "problems", "tyler", "experiments"];

/** Gzip and base64. web/src/core/assets.ts reads it back. */
function inline(name: string, content: Uint8Array | string): string {
  const packed = name.endsWith(".gz") ? Buffer.from(content) : gzipSync(content, { level: 9 });
  return `<script type="application/octet-stream" id="asset:${name}">${packed.toString("base64")}</script>\n`;
}

function pack(page: Page): string {
  const links = new RegExp(`href="(${included.join("|")})\\.html(#?)`, "g");
  const body = page.body.replace(links, (_, name, hash) => `href="#page=${name}${hash && "&amp;"}`);
  return inline(`${page.name}.json`, JSON.stringify({ ...page, body }));
}

export async function offlineCopy(pages: Page[], assets: Map<string, Uint8Array>, notices: string): Promise<string> {
  const shell = {
    name: "index",
    title: "Offline copy",
    description: "Anderson Lab in one file, which needs no network.",
    style: "",
    body: `<noscript>This copy of Anderson Lab needs scripts, which are off here.</noscript>
<!-- ${notices.replaceAll("--", "- -")} -->\n`,
  };
  const parts = [
    ...[...assets].map(([name, content]) => inline(name, content)),
    ...pages.filter((page) => included.includes(page.name)).map(pack),
    `<script>${await bundle("web/src/offline/main.ts")}</script>`,
  ];
  return renderDocument(shell, parts.join(""));
}
