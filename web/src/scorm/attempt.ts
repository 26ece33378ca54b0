// One student's attempt, as the course keeps it.
import { withSettings } from "../shell/address.ts";
import { lasting, split } from "../tour/links.ts";
import { type Progress, percentOf } from "../tour/progress.ts";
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
  private isStale: boolean;
  private onScreen: number | undefined;
  private unsaved: Progress | undefined;
  /** The values that the course is known to hold. */
  private readonly committed = new Map<string, string>();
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
    this.committed.set(statusElement, this.get(statusElement));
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
    const [before, now] = [this.score, percentOf(progress.score)];
    // A tick is for good, but an answer can be spoiled. To open the homework alone lowers no score.
    this.score = this.homework.length > 0 && now < (this.onScreen ?? 0) ? now : Math.max(before, now);
    [this.onScreen, this.unsaved] = [now, progress];
    return this.score !== before;
  }

  /** Commits what has been noted, and returns whether the course has it all. */
  save(): boolean {
    if (this.finished || !this.unsaved) return true;
    const data = suspendData(this.unsaved.fragment);
    const status = this.status();
    // Moodle sends a value only if it has changed since the last commit, even a failed one. So each also has a near miss.
    const changes = [
      ...(data === undefined ? [] : [{ element: "cmi.suspend_data", value: data, nearly: `${data}&` }]),
      { element: "cmi.core.score.min", value: "0", nearly: "0.001" },
      { element: "cmi.core.score.max", value: "100", nearly: "99.999" },
      { element: "cmi.core.score.raw", value: String(this.score), nearly: Math.abs(this.score - 0.01).toFixed(2) },
      { element: statusElement, value: status, nearly: status === "incomplete" ? "browsed" : "incomplete" },
    ].filter(({ element, value }) => this.committed.get(element) !== value);
    const commit = (which: "value" | "nearly") =>
      [...changes.map((change) => this.set(change.element, change[which])), succeeded(this.api.LMSCommit(""))].every(
        Boolean,
      );

    for (const { element } of changes) this.committed.delete(element);
    if (this.hasFailed) commit("nearly");
    this.hasFailed = !commit("value");
    if (this.hasFailed) return false;
    for (const { element, value } of changes) this.committed.set(element, value);
    [this.unsaved, this.isStale] = [undefined, false];
    return data !== undefined;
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
