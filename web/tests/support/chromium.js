// Finds the browser for tests and benchmarks: $CHROMIUM, one on PATH, or one that Playwright installed.
// With none of those it installs one.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const APT_UPDATE = "apt-get update";
const APT_INSTALL =
  "apt-get install -y --no-install-recommends chromium fonts-liberation fonts-dejavu-core fonts-roboto-unhinted";
const DOWNLOAD = "npx playwright-core install --no-shell chromium";

/** Output goes to stderr, since stdout carries the results of tests and benchmarks. */
function succeeds(command, output = process.stderr.fd) {
  const [program, ...args] = command.split(" ");
  return spawnSync(program, args, { stdio: ["ignore", output, output] }).status === 0;
}

function installPackages(isRoot) {
  if (!isRoot && !succeeds("sudo -n true", "ignore")) return;
  const prefix = `${isRoot ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive`;
  succeeds(`${prefix} ${APT_UPDATE}`); // one unreachable source fails this, but need not stop the install
  succeeds(`${prefix} ${APT_INSTALL}`);
}

function thisMachine() {
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  return { release, isRoot: process.getuid?.() === 0, downloadPath: chromium.executablePath() };
}

/** Returns the path of a browser, after installing one if there is none. */
export function findChromium({ release, isRoot, downloadPath } = thisMachine()) {
  const installed = () =>
    process.env.CHROMIUM ||
    onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ||
    [downloadPath].find(existsSync);
  // Ubuntu has apt-get too, but its package only stands in for a snap.
  const isDebian = /^ID="?debian"?$/m.test(release);
  if (!installed() && isDebian) installPackages(isRoot);
  if (!installed()) succeeds(DOWNLOAD);
  const found = installed();
  if (found) return found;
  const remedy = isDebian ? `${isRoot ? "" : "sudo "}sh -c '${APT_UPDATE} && ${APT_INSTALL}'` : DOWNLOAD;
  throw new Error(`Could not install Chromium. Set CHROMIUM to a browser's path, or run:\n  ${remedy}`);
}

/** WebGL runs in software, so that results do not depend on a graphics card. */
export function launchChromium(...args) {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic", ...args],
  });
}
