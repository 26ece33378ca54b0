// Two embeds that a host has linked send each other's changes back, a little late. Under a drag those
// would pull the handle backwards, and then circle between the two for ever.
import type { Changes, Settings } from "./settings.ts";

// In milliseconds.
const memory = 2000;
const patience = 300;

const textOf = (value: Settings[string] | undefined) =>
  Array.isArray(value) ? value.join() || "none" : String(value ?? "");

const agree = (settings: Settings, changes: Changes) =>
  Object.entries(changes).every(([key, text]) => textOf(settings[key]) === text);

export class Echoes {
  /** The states that the reader has lately been through. */
  private trail: { settings: Settings; time: number }[] = [];
  private present: Settings | undefined;
  private asked: Changes | undefined;
  private held: { changes: Changes; timer: number } | undefined;

  posted(settings: Settings): void {
    const isAnswer = !this.present || (this.asked && agree(settings, this.asked));
    const time = performance.now();
    this.trail = this.trail.filter((state) => state.time > time - memory);
    if (!isAnswer) this.trail.push({ settings, time });
    this.present = settings;
    this.asked = undefined;
  }

  /** Applies a host's changes. Those that lead back along the trail wait a moment, for later ones to overtake them. */
  pass(latest: Changes, apply: (changes: Changes) => void): void {
    const changes = { ...this.held?.changes, ...latest };
    const release = () => {
      this.held = undefined;
      this.asked = changes;
      apply(changes);
    };
    clearTimeout(this.held?.timer);
    const recent = this.trail.filter(({ time }) => time > performance.now() - memory);
    const isLate = recent.some(({ settings }) => agree(settings, changes)) && !agree(this.present ?? {}, changes);
    if (isLate) this.held = { changes, timer: window.setTimeout(release, patience) };
    else release();
  }
}
