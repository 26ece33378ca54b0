// Runs the Go core in a thread of its own, for jobs that would freeze the page.
import { loadProgram, type Program } from "./assets.ts";
import type { CallOptions, In, Name, Out, Reply } from "./core.ts";
import { startThread, type Thread } from "./threads.ts";
import type { Request, Response } from "./worker-thread.ts";

/** What a cancelled call rejects with. */
export class Cancelled extends Error {}

interface Job {
  resolve(reply: never): void;
  reject(error: Error): void;
  onProgress: ((report: never) => void) | undefined;
}

/** Calls run one after another, and share the Go program's state until `cancel`. */
export class CoreWorker {
  private worker: Promise<Thread> | undefined;
  private jobs: Job[] = [];

  constructor(private readonly program: Program = "core") {}

  async call<N extends Name>(name: N, args: In<N>, options?: CallOptions<N>): Promise<Out<N>> {
    return (await this.exchange(name, args, options)).result;
  }

  /** As `call`, for functions that also reply with bytes. */
  exchange<N extends Name>(name: N, args: In<N>, options: CallOptions<N> = {}): Promise<Reply<N>> {
    return new Promise((resolve, reject) => {
      this.worker ??= this.spawn();
      const { jobs } = this;
      jobs.push({ resolve, reject, onProgress: options.onProgress });
      const request: Request = { name, args, bytes: options.bytes };
      this.worker.then((worker) => worker.postMessage(request)).catch((error) => this.stop(jobs, error));
    });
  }

  /** Ends the worker at once. Its calls reject with `Cancelled`, and the next call starts a fresh one. */
  cancel(): void {
    this.stop(this.jobs, new Cancelled());
  }

  private stop(jobs: Job[], error: Error): void {
    if (jobs !== this.jobs) return; // they belong to a worker that has ended
    this.worker?.then((worker) => worker.terminate()).catch(() => {});
    this.worker = undefined;
    this.jobs = [];
    for (const job of jobs.splice(0)) job.reject(error);
  }

  private async spawn(): Promise<Thread> {
    const { jobs } = this;
    const hear = (response: Response) => {
      if ("progress" in response) jobs[0]?.onProgress?.(response.progress as never);
      else if ("error" in response) jobs.shift()?.reject(new Error(response.error));
      else jobs.shift()?.resolve(response as never);
    };
    return startThread(await loadProgram(this.program), hear, (error) => this.stop(jobs, error));
  }
}
