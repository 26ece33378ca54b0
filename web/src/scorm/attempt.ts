// One student's attempt, as the course keeps it.
import { withSettings } from "../shell/address.ts";
import { lasting, split } from "../tour/links.ts";
import type { Progress } from "../tour/progress.ts";
import { type Api, succeeded } from "./api.ts";

const longestSuspendData = 4096;

/** The student is left out, since the course knows who they are. So are the figure's changes, if they are too long. */
function suspendData(fragment: string): string | undefined {
  const whole = withSettings(fragment, { student: "" });
  const essential = withSettings(lasting(whole), { step: split(whole).step ?? "" });
  return [whole, essential].find((data) => data.length <= longestSuspendData);
}

export class Attempt {
  private readonly began = performance.now();
  /** The highest percentage of this attempt, in any sitting. */
  private best: number;
  private unsaved: Progress | undefined;
  private finished = false;

  /** The API must have been initialized. */
  constructor(private readonly api: Api) {
    this.best = Number(this.get("cmi.core.score.raw")) || 0;
    this.set("cmi.core.exit", "suspend");
    if (this.get("cmi.core.lesson_status") === "not attempted") this.set("cmi.core.lesson_status", "incomplete");
  }

  /** Where the student was, under the homework that the course sets now, if it sets any. */
  resumedFragment(): string {
    const named = (settings: string) => new URLSearchParams(settings.trim()).get("homework");
    const homework = named(location.search) ?? named(this.get("cmi.launch_data")) ?? "";
    return withSettings(this.get("cmi.suspend_data"), {
      homework: encodeURIComponent(homework),
      student: homework && encodeURIComponent(this.get("cmi.core.student_id")),
    });
  }

  /** Takes note of progress, and returns whether it raises the score. */
  note(progress: Progress): boolean {
    const { best } = this;
    this.unsaved = progress;
    this.best = Math.max(best, Math.round((100 * progress.score.solved) / progress.score.total));
    return this.best > best;
  }

  /** Commits what has been noted, and returns whether the course has it all. */
  save(): boolean {
    if (this.finished || !this.unsaved) return true;
    const data = suspendData(this.unsaved.fragment);
    const completes = this.best === 100 && this.get("cmi.core.lesson_status") === "incomplete";
    const saved = [
      data !== undefined && this.set("cmi.suspend_data", data),
      this.set("cmi.core.score.min", "0"),
      this.set("cmi.core.score.max", "100"),
      this.set("cmi.core.score.raw", String(this.best)),
      !completes || this.set("cmi.core.lesson_status", "completed"),
      succeeded(this.api.LMSCommit("")),
    ].every(Boolean);
    if (saved) this.unsaved = undefined;
    return saved;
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
