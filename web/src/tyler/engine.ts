// Two workers. One holds the estimate on screen and answers questions about it; the other does the
// long jobs, so that cancelling one loses nothing. When an estimate succeeds they trade places.

import type { TylerProgress, TylerView } from "../core/calls.ts";
import type { CallOptions, In, Name, Out, Progress, Reply } from "../core/core.ts";
import { Cancelled, CoreWorker } from "../core/worker.ts";
import { find, setText } from "../shell/dom.ts";
import type { Study } from "./study.ts";
import { inputOf, stopUnpacking } from "./workbook.ts";

const noticeableDelay = 200; // milliseconds

export class Engine {
  private holder = new CoreWorker();
  private runner = new CoreWorker();
  /** Counts estimates, to tell an answer about an earlier one. */
  private estimates = 0;
  /** How many questions the holder has yet to answer. */
  private questions = 0;
  private job: { timer: number } | undefined;
  private readonly bar = find("#work");

  /** Ends the long job, if there is one. It rejects with `Cancelled`. */
  cancel(): void {
    if (!this.job) return;
    this.runner.cancel();
    stopUnpacking();
    this.finish();
  }

  /** Runs a long job in place of any other, and shows that it is running. */
  async run<N extends "tyler.solve" | "tyler.race">(
    task: string,
    name: N,
    study: Study,
    onProgress: (report: Progress<N>) => void,
  ): Promise<Out<N>> {
    this.cancel();
    const job = { timer: window.setTimeout(() => this.showBar(task), noticeableDelay) };
    this.job = job;
    this.showProgress("reading the data");
    try {
      const { fragment, bytes } = await inputOf(study);
      if (this.job !== job) throw new Cancelled();
      const options: CallOptions<N> = { bytes, onProgress: (report) => this.job === job && onProgress(report) };
      return await this.runner.call(name, fragment, options);
    } catch (error) {
      throw this.job === job ? error : new Cancelled();
    } finally {
      if (this.job === job) this.finish();
    }
  }

  async solve(task: string, study: Study, onProgress: (report: TylerProgress) => void): Promise<TylerView> {
    const view = await this.run(task, "tyler.solve", study, onProgress);
    if (this.questions > 0) this.holder.cancel(); // or the next job would wait for a spectrum that nobody wants
    [this.holder, this.runner] = [this.runner, this.holder];
    this.estimates++;
    return view;
  }

  /** Asks about the estimate on screen. It rejects with `Cancelled` if another has replaced it meanwhile. */
  async ask<N extends Name>(name: N, args: In<N>): Promise<Reply<N>> {
    const { estimates } = this;
    this.questions++;
    const reply = await this.holder.exchange(name, args).finally(() => this.questions--);
    if (estimates !== this.estimates) throw new Cancelled();
    return reply;
  }

  showProgress(text: string): void {
    setText(find("#progress"), text);
  }

  private showBar(task: string): void {
    this.bar.hidden = false;
    setText(find("#task"), task);
  }

  private finish(): void {
    clearTimeout(this.job?.timer);
    this.job = undefined;
    if (this.bar.contains(document.activeElement)) find("#main").focus({ preventScroll: true });
    this.bar.hidden = true;
  }
}

/** Runs one action at a time. Of those that arrive meanwhile, only the latest is kept. */
export function latestOnly(): (action: () => Promise<void>) => Promise<void> {
  let next: (() => Promise<void>) | undefined;
  let running = false;
  return async (action) => {
    next = action;
    if (running) return;
    running = true;
    while (next) {
      const current: () => Promise<void> = next;
      next = undefined;
      await current();
    }
    running = false;
  };
}
