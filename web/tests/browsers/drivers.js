// Debian's Firefox and WebKitGTK, which Playwright cannot drive. Each driver has the same few methods.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import WebSocket from "ws";
import { onPath } from "../support/chromium.js";
import { eventually } from "../support/lab.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return port;
}

function launch(names, debianPackage, args) {
  const program = onPath(...names);
  if (!program) throw new Error(`${names[0]} is not on PATH. Install Debian's ${debianPackage}.`);
  const child = spawn(program, args, { stdio: "ignore", detached: true });
  return async () => {
    process.kill(-child.pid);
    await once(child, "exit");
  };
}

const mouse = (actions) => [{ type: "pointer", id: "mouse", actions }];

/** Over WebDriver BiDi. Headless, it has no WebGL. */
export async function firefox({ headless }) {
  const [port, profile] = [await freePort(), mkdtempSync(join(tmpdir(), "firefox-"))];
  const off = [
    "network.captive-portal-service.enabled",
    "network.connectivity-service.enabled",
    "dom.push.connection.enabled",
  ];
  writeFileSync(join(profile, "user.js"), off.map((name) => `user_pref("${name}", false);`).join("\n"));
  const flags = ["--profile", profile, "--remote-debugging-port", port, ...(headless ? ["--headless"] : [])];
  const stop = launch(["firefox-esr", "firefox"], "firefox-esr", flags);

  const socket = await eventually(async () => {
    const attempt = new WebSocket(`ws://127.0.0.1:${port}/session`);
    await once(attempt, "open");
    return attempt;
  });
  const waiting = [];
  socket.on("message", (text) => waiting[JSON.parse(text).id]?.(JSON.parse(text)));
  const send = async (method, params) => {
    const reply = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (reply.error || reply.result.exceptionDetails)
      throw new Error(reply.message ?? reply.result.exceptionDetails.text);
    return reply.result;
  };
  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: { width: 1200, height: 850 } });
  return {
    visit: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    async run(code) {
      const expression = `Promise.resolve(${code}).then((value) => JSON.stringify(value ?? null))`;
      return JSON.parse(
        (await send("script.evaluate", { expression, target: { context }, awaitPromise: true })).result.value,
      );
    },
    point: (actions) => send("input.performActions", { context, actions: mouse(actions) }),
    screenshot: async () => (await send("browsingContext.captureScreenshot", { context })).data,
    async close() {
      socket.close();
      await stop();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Over classic WebDriver. */
export async function webkit() {
  const port = await freePort();
  const stop = launch(["WebKitWebDriver"], "webkit2gtk-driver", [`--port=${port}`]);
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  };
  await eventually(() => send("status"));
  const session = `session/${(await send("session", { capabilities: {} })).sessionId}`;
  await send(`${session}/window/rect`, { width: 1200, height: 950 });
  return {
    visit: (url) => send(`${session}/url`, { url }),
    run: (code) => send(`${session}/execute/sync`, { script: `return ${code}`, args: [] }),
    point: (actions) => send(`${session}/actions`, { actions: mouse(actions) }),
    screenshot: () => send(`${session}/screenshot`),
    async close() {
      await send(session, undefined, "DELETE");
      await stop();
    },
  };
}
