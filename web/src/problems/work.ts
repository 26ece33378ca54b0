// Runs the core's work in slices, and offers to cancel it when it is long.
import type { ProblemsStatus } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { find, setText } from "../shell/dom.ts";
import { clearError, messageOf, retryButton, showError } from "../shell/notices.ts";

// All in milliseconds.
const firstSlice = 75; // with the drawing, a race follows its slider within 100
const slice = 12;
const betweenDrawings = 200;
const patience = 400;

export class Work {
  /** Messages, unlike timers and frames, keep coming in a hidden tab. */
  private readonly channel = new MessageChannel();
  private isQueued = false;
  private began = 0;
  private nextDrawing = 0;
  private raced = false;

  constructor(
    private readonly core: Core,
    private readonly draw: () => void,
  ) {
    this.channel.port1.onmessage = () => {
      this.isQueued = false;
      this.advance(0);
    };
    find("#cancel").onclick = () => {
      core.call("problems.cancel", {});
      this.begin(false);
    };
    find("#again").onclick = () => this.restart();
  }

  get isIdle(): boolean {
    return !this.isQueued;
  }

  /** Works and draws at once, then goes on in slices. New work gets a long first slice. */
  begin(isNew: boolean): void {
    if (isNew) this.began = performance.now();
    this.nextDrawing = 0;
    this.advance(isNew ? firstSlice : 0);
  }

  private restart(): void {
    clearError();
    this.core.call("problems.restart", {});
    this.began = -Infinity; // the offer to cancel stays where it was
    this.begin(false);
  }

  private advance(timeToRace: number): void {
    const deadline = performance.now() + timeToRace;
    let status: ProblemsStatus;
    try {
      // The core may go on from the race to the sweep within a slice, so these are short.
      do status = this.core.call("problems.work", timeToRace ? slice / 3 : slice);
      while (status.working && !status.raced && performance.now() < deadline);
      const now = performance.now();
      if (!status.working || status.raced !== this.raced || now >= this.nextDrawing) {
        this.draw();
        this.nextDrawing = now + Math.max(betweenDrawings, 5 * (performance.now() - now));
      }
    } catch (error) {
      showError(
        `The work stopped: ${messageOf(error)}.`,
        retryButton(() => this.restart()),
      );
      status = { working: false, raced: false, cancelled: false, progress: "" };
    }
    this.raced = status.raced;
    showProgress(status, performance.now() - this.began > patience);
    if (status.working && !this.isQueued) {
      this.isQueued = true;
      this.channel.port2.postMessage(null);
    }
  }
}

function showProgress({ working, raced, cancelled, progress }: ProblemsStatus, isLong: boolean): void {
  const [root, box] = [document.documentElement, find("#work")];
  const stage = working ? (raced ? "sweeping" : "racing") : "idle";
  if (root.dataset.work !== stage) root.dataset.work = stage;

  const isShown = working ? isLong : cancelled;
  if (!isShown && box.hidden) return;
  const hadFocus = box.contains(document.activeElement);
  box.hidden = !isShown;
  find("progress", box).hidden = find("#cancel").hidden = !working;
  find("#again").hidden = working;
  setText(find("#progress"), progress);
  if (hadFocus) find(isShown ? (working ? "#cancel" : "#again") : "#advice").focus({ preventScroll: true });
}
