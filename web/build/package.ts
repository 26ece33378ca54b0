// Zips dist/ twice: as a folder that any static host can serve, and as a SCORM package.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { type Files, scormPackage } from "./scorm.ts";

function writeZip(name: string, files: Files, folder = ""): void {
  writeFileSync(name, zipSync(Object.fromEntries([...files].map(([path, content]) => [folder + path, content]))));
  console.log(`Wrote ${name}, with ${files.size} files.`);
}

const site: Files = new Map(
  readdirSync("dist", { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(`dist/${path}`).isFile())
    .map((path) => [path.replaceAll("\\", "/"), readFileSync(`dist/${path}`)]),
);
writeZip("andersonlab-site.zip", site, "andersonlab/");
writeZip("andersonlab-scorm.zip", await scormPackage(site, process.env.HOMEWORK ?? ""));
