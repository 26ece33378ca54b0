// Carries out a model's orders for its workers, and shows how far its work has got. internal/job is the other half.
import { type Bytes, loadProgram, type Program } from "../core/assets.ts";
import type { JobOrder, JobReply, ModelProgress } from "../core/calls.ts";
import { startThread, type Thread } from "../core/threads.ts";
import { find, setText } from "../shell/dom.ts";
import { messageOf } from "../shell/notices.ts";

interface Worker {
  thread?: Thread | undefined;
  /** Resolves when its calls so far have ended. */
  queue: Promise<unknown>;
  isEnded: boolean;
}

export class Workers {
  private readonly workers = new Map<number, Worker>();
  private readonly kept = new Map<string, Bytes>();

  constructor(
    private readonly input: (name: string) => Promise<Uint8Array>,
    private readonly hear: (reply: JobReply, bytes?: Bytes) => void,
  ) {}

  obey(orders: JobOrder[] = []): void {
    for (const order of orders) {
      const { worker, keep } = order;
      if (order.end) this.end(worker);
      else {
        this.run(order, (json) => this.hear({ worker, json, isReport: true })).then(
          ({ result, bytes }) => {
            if (keep) this.kept.set(keep, bytes);
            this.hear({ worker, json: result }, keep ? undefined : bytes);
          },
          (error) => this.hear({ worker, error: messageOf(error) }),
        );
      }
    }
  }

  /** Makes an order's call, after the worker's earlier ones. It never settles if the worker is ended meanwhile. */
  run(order: JobOrder, onReport: (json: string) => void = () => {}): Promise<{ result: string; bytes: Bytes }> {
    const worker = this.workers.get(order.worker) ?? { queue: Promise.resolve(), isEnded: false };
    this.workers.set(order.worker, worker);
    const unlessEnded = <T>(value: T) => (worker.isEnded ? new Promise<never>(() => {}) : value);
    const call = worker.queue.then(unlessEnded).then(async () => {
      if (order.wait) {
        await new Promise((resume) => setTimeout(resume, order.wait));
        return unlessEnded({ result: "", bytes: new Uint8Array() });
      }
      const bytes = order.input ? (this.kept.get(order.input)?.slice() ?? (await this.input(order.input))) : undefined;
      const program = await unlessEnded(await loadProgram((order.program ?? "core") as Program));
      worker.thread ??= await startThread(program);
      if (worker.isEnded) worker.thread.end();
      return (await unlessEnded(worker.thread)).call(
        { name: order.call ?? "", args: order.json ?? "", bytes },
        onReport,
      );
    });
    worker.queue = call.catch(() => {});
    return call;
  }

  private end(id: number): void {
    const worker = this.workers.get(id);
    if (!worker) return;
    worker.isEnded = true;
    worker.thread?.end();
    this.workers.delete(id);
  }
}

/** How long work may take before its bar appears, in milliseconds. */
const patience = 300;

/** web/partials/work.html. With the class "inline" it never goes. */
export class WorkBar {
  private progress: ModelProgress | undefined;
  private timer: number | undefined;

  constructor(private readonly element: HTMLElement) {}

  /** Keeps the bar away a little longer, since the reader has just changed something. */
  holdBack(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.timer = undefined;
      this.show(this.progress);
    }, patience);
  }

  show(progress: ModelProgress | undefined): void {
    const { element } = this;
    if (progress?.running && !this.progress) this.holdBack();
    this.progress = progress;
    const isEarly = progress?.running && element.hidden && this.timer !== undefined;
    element.hidden = !progress || Boolean(isEarly && !element.closest(".inline"));
    if (!progress || element.hidden) return;
    const meter = find<HTMLProgressElement>("progress", element);
    if (progress.share !== undefined) meter.value = progress.share;
    meter.hidden = !progress.running && progress.share === undefined;
    find("#cancel").hidden = !progress.running;
    find("#again").hidden = !progress.stopped;
    setText(find("#task"), progress.task ?? "");
    setText(find("#progress"), progress.text);
  }
}
