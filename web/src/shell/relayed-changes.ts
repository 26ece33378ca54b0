// A host that links two embeds by a few chosen settings sends each one's changes back, a little late and with no
// revision. Under a drag those would pull the handle backwards, and then circle between the two for ever.
import { type Changes, type Settings, textOf } from "./settings.ts";

// In milliseconds.
const memory = 2000;
const patience = 300;

const agree = (settings: Settings, changes: Changes) =>
  Object.entries(changes).every(([key, text]) => textOf(settings[key]) === text);

/** Of two embeds that are each asked to take the other's settings, this is true for exactly one. */
function yields(settings: Settings, changes: Changes): boolean {
  const [key, text] = Object.entries(changes).find(([key, text]) => textOf(settings[key]) !== text) ?? ["", ""];
  return text < textOf(settings[key]);
}

export class RelayedChanges {
  /** The states that the figure has lately been through, by the reader's doing or as an answer to the host. */
  private trail: { settings: Settings; time: number; isAnswer: boolean }[] = [];
  private present: Settings | undefined;
  private asked: Changes | undefined;
  private held: { changes: Changes; timer: number } | undefined;

  posted(settings: Settings): void {
    const isAnswer = !this.present || (this.asked !== undefined && agree(settings, this.asked));
    const time = performance.now();
    this.trail = this.trail.filter((state) => state.time > time - memory);
    this.trail.push({ settings, time, isAnswer });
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
    const present = this.present ?? {};
    const recent = this.trail.filter(({ time }) => time > performance.now() - memory);
    const visits = recent.filter(({ settings }) => agree(settings, changes));
    // A host's own slider may go back once, but hardly as often as two embeds that swap their values.
    const isEcho =
      visits.length > 2 ||
      visits.some(({ settings, isAnswer }) => !isAnswer || Object.keys(settings).every((key) => key in changes));
    // With equal waits, two whose messages have crossed would go on swapping.
    const wait = yields(present, changes) ? patience : 2 * patience;
    if (isEcho && !agree(present, changes)) this.held = { changes, timer: window.setTimeout(release, wait) };
    else release();
  }
}
