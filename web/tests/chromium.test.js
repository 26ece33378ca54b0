// How the tests get a browser. PATH holds nothing but fakes, so nothing is really installed.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { findChromium, onPath } from "./support/chromium.js";

const DEBIAN = 'NAME="Debian GNU/Linux"\nID=debian\n';
const UBUNTU = 'NAME="Ubuntu"\nID=ubuntu\nID_LIKE=debian\n';
const UPDATE = "apt-get update";
const INSTALL =
  "apt-get install -y --no-install-recommends chromium fonts-liberation fonts-dejavu-core fonts-roboto-unhinted";
const DOWNLOAD = "npx playwright-core install --no-shell chromium";

/** A machine on which only the `working` steps succeed. Its log marks what was run through sudo. */
function fakeMachine(t, { release = DEBIAN, isRoot = false, working = [] }) {
  const folder = mkdtempSync(join(tmpdir(), "chromium-"));
  const path = (name) => join(folder, name);
  const gate = (step) => (working.includes(step) ? ":" : "exit 1");
  const log = (name) => `echo "$THROUGH""${name} $*" >> "${path("log")}"`;
  const scripts = {
    sudo: `[ "$1" = -n ] || exit 1; ${gate("sudo")}; shift; [ "$1" = true ] || THROUGH="sudo " exec "$@"`,
    "apt-get": `${log("apt-get")}
      if [ "$1" = update ]; then ${gate("update")}; else ${gate("install")}; : > "${path("chromium")}"; fi`,
    npx: `${log("npx")}; ${gate("download")}; : > "${path("downloaded")}"`,
  };
  for (const [name, script] of Object.entries(scripts)) {
    writeFileSync(path(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  symlinkSync(onPath("env"), path("env"));
  writeFileSync(path("log"), "");

  const { PATH, CHROMIUM = "" } = process.env;
  Object.assign(process.env, { PATH: folder, CHROMIUM: "" });
  t.after(() => {
    Object.assign(process.env, { PATH, CHROMIUM });
    rmSync(folder, { recursive: true });
  });
  return {
    path,
    find: () => findChromium({ release, isRoot, downloadPath: path("downloaded") }),
    commands: () => readFileSync(path("log"), "utf8").split("\n").filter(Boolean),
  };
}

const everything = ["sudo", "update", "install", "download"];

for (const [name, setup, browser, commands] of [
  ["root installs Debian's packages", { isRoot: true, working: everything }, "chromium", [UPDATE, INSTALL]],
  ["so does a user with sudo", { working: everything }, "chromium", [`sudo ${UPDATE}`, `sudo ${INSTALL}`]],
  ["a failed update is not the end", { isRoot: true, working: ["install"] }, "chromium", [UPDATE, INSTALL]],
  ["a user without sudo downloads", { working: ["update", "install", "download"] }, "downloaded", [DOWNLOAD]],
  ["Ubuntu downloads", { release: UBUNTU, isRoot: true, working: everything }, "downloaded", [DOWNLOAD]],
  ["an unknown system downloads", { release: "", working: everything }, "downloaded", [DOWNLOAD]],
  ["a failed install downloads", { isRoot: true, working: ["download"] }, "downloaded", [UPDATE, INSTALL, DOWNLOAD]],
]) {
  test(`with no browser, ${name}, and only once`, (t) => {
    const machine = fakeMachine(t, setup);
    assert.deepEqual([machine.find(), machine.find()], [machine.path(browser), machine.path(browser)]);
    assert.deepEqual(machine.commands(), commands);
  });
}

test("a browser that is there is used: $CHROMIUM, then PATH, then Playwright's", (t) => {
  const machine = fakeMachine(t, { isRoot: true, working: everything });
  for (const name of ["downloaded", "google-chrome", "chromium"]) {
    writeFileSync(machine.path(name), "");
    assert.equal(machine.find(), machine.path(name));
  }
  process.env.CHROMIUM = "/opt/browser";
  assert.equal(machine.find(), "/opt/browser");
  assert.deepEqual(machine.commands(), []);
});

for (const [name, setup, command] of [
  ["a Debian user", {}, `sudo sh -c '${UPDATE} && ${INSTALL}'`],
  ["Debian's root", { isRoot: true }, `sh -c '${UPDATE} && ${INSTALL}'`],
  ["a user of another system", { release: UBUNTU }, DOWNLOAD],
]) {
  test(`when nothing works, ${name} is told the one command to run`, (t) => {
    const message = `Could not install Chromium. Set CHROMIUM to a browser's path, or run:\n  ${command}`;
    assert.throws(fakeMachine(t, setup).find, { message });
  });
}
