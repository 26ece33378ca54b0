// Where a worker's calls run: in a Web Worker, or in the page's own thread if the host allows no worker.
import type { Bytes } from "./assets.ts";
import { Core, type RawReply } from "./core.ts";
import type { Request, Response } from "./worker-thread.ts";
import source from "./worker-thread.ts?source";

/** It takes one call at a time, and takes its bytes away. A call never settles once its thread is ended. */
export interface Thread {
  call(request: Request, onReport: (json: string) => void): Promise<RawReply>;
  end(): void;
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

export async function startThread(program: Bytes): Promise<Thread> {
  const worker = workersRefused ? undefined : await newWorker().catch(() => undefined);
  workersRefused = !worker;
  if (!worker) return standIn(await Core.start(program));
  worker.postMessage(program);
  return {
    call: (request, onReport) =>
      new Promise((resolve, reject) => {
        worker.onerror = (event) => reject(new Error(event.message || "the worker failed"));
        worker.onmessage = ({ data }: MessageEvent<Response>) => {
          if ("report" in data) onReport(data.report);
          else if ("error" in data) reject(new Error(data.error));
          else resolve(data);
        };
        worker.postMessage(request, request.bytes ? [request.bytes.buffer as ArrayBuffer] : []);
      }),
    end() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}

/** The stand-ins take one call at a time between them, or each would be timed for the others' work too. */
let queue: Promise<unknown> = Promise.resolve();

function standIn(core: Core): Thread {
  let isEnded = false;
  let abandon = () => {};
  return {
    call: ({ name, args, bytes }, onReport) =>
      new Promise((resolve, reject) => {
        const listen = (report: string) => {
          if (!isEnded) onReport(report);
          return !isEnded;
        };
        queue = queue.then(async () => {
          await new Promise((resume) => setTimeout(resume)); // a turn for the page between calls
          if (isEnded) return;
          await new Promise<void>((done) => {
            abandon = done;
            core.callInTurns(name, args, bytes, listen).then(resolve, reject).finally(done);
          });
        });
      }),
    end() {
      isEnded = true;
      abandon();
    },
  };
}
