// Builds a small course project with one of the platforms that install.sh has installed, and serves it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { serve } from "../support/server.js";

export const platforms = resolve(".platforms");

/** A folder with these files, which lasts until the end of the test `t`. */
export function project(t, files) {
  assert.ok(existsSync(join(platforms, "installed")), "the platforms are not installed: run make test-hosts");
  const folder = mkdtempSync(join(tmpdir(), "course-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  return {
    path,
    addSite: (where) => cpSync("dist", path(where), { recursive: true }),
    /** Runs a command in the folder, and returns what it prints. */
    async run(command, env = {}) {
      const options = { cwd: folder, env: { ...process.env, ...env } };
      return (await promisify(execFile)(join(platforms, "run"), command.split(" "), options)).stdout;
    },
    /** Serves what was built, by default under a subpath, and returns its address. */
    async publish(output, prefix = "/teaching/") {
      const server = await serve(path(output), { prefix });
      t.after(() => server.close());
      return server.url;
    },
  };
}
