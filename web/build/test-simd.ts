// Runs the tests of the innermost loops as the site compiles them, with SIMD. `go test` has run their plain versions.
import { execFileSync } from "node:child_process";
import { forBrowser, go } from "./assets.ts";

const runner = `${go(["env", "GOROOT"], forBrowser)}/lib/wasm/go_js_wasm_exec`;
// A wasm program has little room for its environment, so it gets only the path.
const exec = `env -i "PATH=${process.env.PATH}" bash "${runner}"`;
execFileSync("go", ["test", "-exec", exec, "-run", "SIMD", "./tme", "./internal/vector"], {
  env: { ...process.env, ...forBrowser },
  stdio: "inherit",
});
