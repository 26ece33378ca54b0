// Builds the site into dist/.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { buildAssets, go, program, publish } from "./assets.ts";
import { licenceNotices } from "./licences.ts";
import { offlineCopy } from "./offline.ts";
import { buildPage, renderDocument, type Slots } from "./pages.ts";

const assets = buildAssets();
const slots: Slots = JSON.parse(go(["run", "./internal/cmd/sitedata"]));

mkdirSync("dist", { recursive: true });
for (const old of readdirSync("dist")) rmSync(`dist/${old}`, { recursive: true }); // a server may hold dist open
mkdirSync("dist/assets");
const assetUrls = Object.fromEntries([...assets].map(([name, content]) => [name, publish(name, content)]));

/** A page's core is its own program under wasm/, if it has one. */
function urlsFor(page: string): Record<string, string> {
  const name = page === "index" ? "explorer" : page;
  if (!existsSync(`wasm/${name}`)) return assetUrls;
  return { ...assetUrls, "core.wasm.gz": publish(`core-${name}.wasm.gz`, program(name)) };
}

const names = readdirSync("web/pages").map((file) => file.replace(".html", ""));
const pages = await Promise.all(names.map((name) => buildPage(name, slots, urlsFor(name))));
for (const page of pages) {
  const script = `<script src="${publish(`${page.name}.js`, page.script)}" defer onerror="scriptFailed(this)"></script>`;
  writeFileSync(`dist/${page.name}.html`, await renderDocument(page, script));
}

const notices = licenceNotices();
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices);
assets.set("core.wasm.gz", program("offline"));
writeFileSync("dist/andersonlab-offline.html", await offlineCopy(pages, assets, notices));
