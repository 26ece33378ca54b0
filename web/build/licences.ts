// The licences of everything that the site ships, gathered from what the build really used.
import { readdirSync, readFileSync } from "node:fs";
import { forBrowser, go } from "./assets.ts";
import { bundledPackages } from "./bundle.ts";

function notice(name: string, folder: string): string {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file`);
  return [`==== ${name} ====`, ...files.map((file) => readFileSync(`${folder}/${file}`, "utf8").trim())].join("\n\n");
}

export function licenceNotices(): string {
  const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}";
  const modules = new Set(
    go(["list", "-deps", "-f", format, "./wasm/offline", "./wasm/canvas", "./wasm/workbook"], forBrowser).split("\n"),
  );
  modules.delete("");
  return `${[
    "Anderson Lab includes the following work of others.",
    `==== Sample data ====\n\n${readFileSync("web/samples/CREDITS.md", "utf8").trim()}`,
    // Some distributions move Go's licence out of GOROOT, so keep a copy.
    `==== The Go runtime and standard library ====\n\n${readFileSync("web/build/go-licence.txt", "utf8").trim()}`,
    ...[...modules].sort().map((line) => notice(...(line.split("\t") as [string, string]))),
    ...[...bundledPackages].sort().map((folder) => notice(folder.replace(/.*node_modules\//, ""), folder)),
  ].join("\n\n\n")}\n`;
}
