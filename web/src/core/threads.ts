// Where a CoreWorker's calls run: in a Web Worker, or in the page's own thread if the host allows no worker.
import type { Bytes } from "./assets.ts";
import { Core } from "./core.ts";
import type { Request, Response } from "./worker-thread.ts";
import source from "./worker-thread.ts?source";

export interface Thread {
  postMessage(request: Request): void;
  terminate(): void;
}

// A blob, because a sandboxed frame may not start a worker from a URL.
let scriptUrl: string | undefined;
let workersRefused = false;

/** Resolves once the worker has spoken, since a content policy refuses one only after it is made. */
function newWorker(): Promise<Worker> {
  return new Promise((resolve, reject) => {
    scriptUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(scriptUrl);
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  });
}

export async function startThread(
  program: Bytes,
  respond: (response: Response) => void,
  fail: (error: Error) => void,
): Promise<Thread> {
  const worker = workersRefused ? undefined : await newWorker().catch(() => undefined);
  workersRefused = !worker;
  if (!worker) return standIn(await Core.start(program), respond);
  worker.onerror = (event) => fail(new Error(event.message || "the worker failed"));
  worker.onmessage = ({ data }) => respond(data);
  worker.postMessage(program);
  return worker;
}

/** The stand-ins take one call at a time between them, or each would be timed for the others' work too. */
let queue: Promise<unknown> = Promise.resolve();

function standIn(core: Core, respond: (response: Response) => void): Thread {
  let ended = false;
  let abandon = () => {};
  const tell = (response: Response) => {
    if (!ended) respond(response);
    return !ended;
  };
  const run = async ({ name, args, bytes }: Request) => {
    await new Promise((resume) => setTimeout(resume)); // a turn for the page between calls
    if (ended) return;
    await new Promise((done) => {
      abandon = () => done(undefined);
      core
        .exchangeInTurns(name, args, bytes, (progress: unknown) => tell({ progress }))
        .then(tell, (error: Error) => tell({ error: error.message }))
        .finally(abandon);
    });
  };
  return {
    postMessage(request) {
      queue = queue.then(() => run(request));
    },
    terminate() {
      ended = true;
      abandon();
    },
  };
}
