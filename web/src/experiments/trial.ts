// One go at an experiment: its jobs, spread over Web Workers. The page's core keeps the runs,
// until the next trial of the same experiment begins.

import type { ExperimentsAccount, ExperimentsJob, ExperimentsOutline, ExperimentsStatus } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { Cancelled, CoreWorker } from "../core/worker.ts";
import type { Print } from "../shell/figure.ts";
import { hasHost } from "../shell/host.ts";
import { isVisible, onVisibilityChange } from "../shell/visibility.ts";

const maxWorkers = 8; // each holds a copy of the core

// A frame pauses between runs while it is out of sight. A tab of its own works on in the background.
const paused: (() => void)[] = [];
onVisibilityChange((visible) => {
  if (visible) for (const resume of paused.splice(0)) resume();
});
const whileUnseen = () => (hasHost && !isVisible() ? new Promise<void>((resume) => paused.push(resume)) : undefined);

export class Trial {
  state: "running" | "finished" | "stopped" = "running";
  finishedRuns = 0;
  private readonly queue: ExperimentsJob[];
  private readonly workers: CoreWorker[];
  private readonly tallies = new Map<ExperimentsJob, number>();
  private readonly started = performance.now();

  constructor(
    private readonly core: Core,
    readonly plan: ExperimentsOutline,
    private readonly fragment: string,
  ) {
    core.call("experiments.begin", fragment);
    this.queue = [...plan.jobs];
    const length = Math.min(navigator.hardwareConcurrency || 2, maxWorkers, plan.jobs.length);
    this.workers = Array.from({ length }, () => new CoreWorker());
  }

  /** Resolves when every job is done, or on `cancel`. Finished runs are kept whatever happens. */
  async run(onProgress: () => void): Promise<void> {
    try {
      await Promise.all(this.workers.map((worker) => this.work(worker, onProgress)));
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    } finally {
      this.cancel();
    }
  }

  cancel(): void {
    this.state = this.finishedRuns === this.plan.jobs.length ? "finished" : "stopped";
    this.queue.length = 0;
    this.tallies.clear();
    for (const worker of this.workers) worker.cancel();
  }

  status(): ExperimentsStatus {
    return this.core.call("experiments.status", {
      name: this.plan.name,
      running: [...this.tallies].map(([job, evaluations]) => ({ ...job, evaluations })),
      milliseconds: this.state === "running" ? performance.now() - this.started : 0,
      workers: this.workers.length,
    });
  }

  account(): ExperimentsAccount {
    return this.core.call("experiments.account", this.plan.name);
  }

  draw(chart: string, width: number, height: number): string {
    return this.core.call("experiments.draw", { name: this.plan.name, chart, width, height });
  }

  /** A file of the charts among some panels. */
  picture(panels: string[], print: Print): string {
    return this.core.call("experiments.svg", { name: this.plan.name, panels, ...print });
  }

  csv(): string {
    return this.core.call("experiments.csv", this.plan.name);
  }

  private async work(worker: CoreWorker, onProgress: () => void): Promise<void> {
    while (this.queue.length > 0) {
      await whileUnseen();
      const job = this.queue.shift();
      if (!job) return;
      const tally = (evaluations: number) => {
        this.tallies.set(job, evaluations);
        onProgress();
      };
      const run = await worker.call("experiments.run", { fragment: this.fragment, job }, { onProgress: tally });
      this.core.call("experiments.add", { name: this.plan.name, run });
      this.finishedRuns++;
      this.tallies.delete(job);
      onProgress();
    }
  }
}
