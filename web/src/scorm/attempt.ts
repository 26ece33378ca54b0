// One student's attempt, as the course keeps it.
import { withSettings } from "../shell/address.ts";
import { lasting, split } from "../tour/links.ts";
import type { Progress } from "../tour/progress.ts";
import { type Api, succeeded } from "./api.ts";

const longestSuspendData = 4096;
const statusElement = "cmi.core.lesson_status";

/** The student is left out, since the course knows who they are. So are the figure's changes, if they are too long. */
function suspendData(fragment: string): string | undefined {
  const whole = withSettings(fragment, { student: "" });
  const essential = withSettings(lasting(whole), { step: split(whole).step ?? "" });
  return [whole, essential].find((data) => data.length < longestSuspendData);
}

export class Attempt {
  private readonly began = performance.now();
  /** The percentage that the course is to hold. */
  score: number;
  /** Whether that was earned on other challenges than are now set. */
  private readonly isStale: boolean;
  private onScreen: number | undefined;
  private unsaved: Progress | undefined;
  private hasFailed = false;
  private finished = false;

  /** The API must have been initialized. `homework` is empty for the whole tour. */
  constructor(
    private readonly api: Api,
    private readonly homework: string[],
  ) {
    const held = new URLSearchParams(this.get("cmi.suspend_data"));
    const earlier = held.get("homework")?.split(",") ?? [];
    this.isStale = (held.has("step") || held.has("homework")) && earlier.sort().join() !== [...homework].sort().join();
    this.score = this.isStale ? 0 : Number(this.get("cmi.core.score.raw")) || 0;
    this.set("cmi.core.exit", "suspend");
    if (["not attempted", "browsed"].includes(this.get(statusElement))) this.set(statusElement, "incomplete");
  }

  /** Where the student was, under the homework that the course sets now, if it sets any. */
  resumedFragment(): string {
    const homework = this.homework.join();
    return withSettings(this.get("cmi.suspend_data"), {
      homework,
      student: homework && encodeURIComponent(this.get("cmi.core.student_id")),
    });
  }

  /** Takes note of progress, and returns whether it changes the score. */
  note(progress: Progress): boolean {
    const [before, now] = [this.score, Math.round((100 * progress.score.solved) / progress.score.total)];
    // A tick is for good, but an answer can be spoiled. To open the homework alone lowers no score.
    const hasAnswered = this.homework.length > 0 && this.onScreen !== undefined && now !== this.onScreen;
    this.score = hasAnswered ? now : Math.max(before, now);
    [this.onScreen, this.unsaved] = [now, progress];
    return this.score !== before;
  }

  /** Commits what has been noted, and returns whether the course has it all. */
  save(): boolean {
    if (this.finished || !this.unsaved) return true;
    const data = suspendData(this.unsaved.fragment);
    const status = this.status();
    // Moodle sends a value only if it has changed since the last commit, even a failed one. So each also has a near miss.
    const record: [element: string, value: string, nearly: string][] = [
      ["cmi.suspend_data", data ?? "", `${data ?? ""}&`],
      ["cmi.core.score.min", "0", "0.001"],
      ["cmi.core.score.max", "100", "99.999"],
      ["cmi.core.score.raw", String(this.score), Math.abs(this.score - 0.01).toFixed(2)],
      ["cmi.core.exit", "suspend", ""],
      [statusElement, status, status === "completed" ? "incomplete" : status],
    ];
    const commit = (column: 1 | 2) => {
      const rows = record.filter(
        ([element], i) =>
          (i > 0 || data !== undefined) &&
          (element !== statusElement || this.hasFailed || status !== this.get(element)),
      );
      return [...rows.map((row) => this.set(row[0], row[column])), succeeded(this.api.LMSCommit(""))].every(Boolean);
    };
    if (this.hasFailed) commit(2);
    this.hasFailed = !commit(1);
    if (!this.hasFailed) this.unsaved = undefined;
    return !this.hasFailed && data !== undefined;
  }

  /** A course with a pass mark sets passed or failed itself, and that stands for as long as it can be true. */
  private status(): string {
    const held = this.get(statusElement);
    if (held === "passed" && !this.isStale) return held;
    return this.score === 100 ? "completed" : held === "failed" && !this.isStale ? held : "incomplete";
  }

  finish(): void {
    if (this.finished) return;
    const seconds = Math.round((performance.now() - this.began) / 1000);
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    this.set("cmi.core.session_time", parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":"));
    this.save();
    this.finished = true;
    this.api.LMSFinish("");
  }

  private get(element: string): string {
    return String(this.api.LMSGetValue(element) ?? "");
  }

  private set(element: string, value: string): boolean {
    return succeeded(this.api.LMSSetValue(element, value));
  }
}
