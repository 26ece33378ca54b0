// Moves the figure in time: one step's beats, or the flow from step to step. It runs only when asked.
import { find, setAttribute, setText } from "../shell/dom.ts";
import { showNote } from "../shell/notices.ts";
import { reveal } from "../shell/tabs.ts";
import { onVisibilityChange } from "../shell/visibility.ts";
import type { Explorer } from "./explorer.ts";

const milliseconds = {
  entrance: 1200,
  wholeMotion: 6000,
  reading: 1500,
  flow: 1400,
  bend: 2500,
  betweenSteps: 450,
  stillStep: 1200,
};

/** Just past a step, so that the words stay those of the flow while it pauses there. */
const barelyFlowing = 1e-6;

const movingPanels = ":is([data-panel=lemma], [data-panel=iterates], [data-panel=mix], [data-panel=leap])";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export class Player {
  private readonly playButton = find("#play");
  private readonly watchButton = find("#watch");
  private step = 0;
  private last = 0;
  private phase = 1;
  private activity: "playing" | "watching" | undefined;
  /** Calls off the frame or the timer that the present activity waits for, so that it never resumes. */
  private callOff: (() => void) | undefined;
  /** The phase that a clicker's last press is on its way to. */
  private heading: number | undefined;

  constructor(private readonly explorer: Explorer) {
    const scrubber = find<HTMLInputElement>("input[name=k]");
    const position = find("#position");
    const jump = (k: number) => {
      this.stop();
      this.go(k);
    };
    const jumpBy = (steps: number) => {
      explorer.draw(); // so that the step is current
      jump(this.step + steps);
    };
    this.playButton.onclick = () => (this.activity === "playing" ? this.stop() : this.play());
    this.watchButton.onclick = () => (this.activity === "watching" ? this.stop() : this.watchNearest());
    find("#previous").onclick = () => jumpBy(-1);
    find("#next").onclick = () => jumpBy(1);
    scrubber.oninput = () => jump(scrubber.valueAsNumber);
    find("input[name=phase]").addEventListener("input", () => this.stop());
    onVisibilityChange(() => this.stop());

    explorer.onFrame(({ step, last, fields }) => {
      if (last !== this.last) setAttribute(scrubber, "max", String(last));
      if (step !== this.step || last !== this.last) {
        scrubber.valueAsNumber = step;
        setText(position, `${step} of ${last}`);
      }
      [this.step, this.last] = [step, last];
      if (fields?.phase === undefined) return;
      this.phase = Number(fields.phase);
      find(".explorer").toggleAttribute("data-watching", this.phase < 1);
      this.showActivity();
    });
  }

  stop(): void {
    this.callOff?.();
    this.callOff = this.activity = this.heading = undefined;
    this.explorer.flow(0);
    this.showActivity();
  }

  /** Plays the beats between two phases. With reduced motion, each call shows the next as a still. */
  async watch(earliest = -1, to = 1): Promise<void> {
    const beats = this.explorer.ask("explorer.motion", {}).beats.filter((beat) => beat >= earliest && beat <= to);
    const [from = 0] = beats;
    const midway = this.phase >= from && this.phase < to;
    const ahead = beats.filter((beat) => beat > (midway ? this.phase : from));
    this.stop();
    if (reducedMotion.matches) return this.setPhase(midway ? (ahead[0] ?? to) : from);

    this.begin("watching");
    if (!midway) {
      this.setPhase(from);
      if (from <= 0) await this.animate(milliseconds.entrance, (t) => this.explorer.flow(t - 1));
      await this.pause(milliseconds.reading);
    }
    for (const beat of ahead) {
      await this.glide(beat);
      if (beat < to) await this.pause(milliseconds.reading);
    }
    this.stop();
  }

  /** Watches the nearest step that has a triangle to move. If none has, the polynomial moves, or a note says why not. */
  watchNearest(from = -1, to = 1): void {
    const { step, bends, whyNot } = this.explorer.ask("explorer.motion", {});
    if (bends && (step < 0 || !this.showsMotion)) void this.bend();
    else if (step < 0) showNote(whyNot);
    else {
      this.explorer.edit({ k: String(step) });
      this.showOwnTriangle();
      void this.watch(from, to);
    }
  }

  /** Bends the polynomial from this step's to the next one's. */
  private async bend(): Promise<void> {
    this.stop();
    this.explorer.edit({ "panel-polynomial": "polynomial" });
    this.setPhase(1);
    this.go(Math.min(this.step, this.last - 1));
    reveal(find("[data-panel=polynomial]"));
    this.begin("watching");
    if (!reducedMotion.matches) await this.animate(milliseconds.bend, (t) => this.explorer.flow(t || barelyFlowing));
    this.stop();
    this.go(this.step + 1);
  }

  private get showsMotion(): boolean {
    return find(".stage").querySelector(`${movingPanels}:not([hidden], .behind-tab)`) !== null;
  }

  /** Plays the next beat, or goes back to the one before. Returns false if this step has no such beat. */
  turnBeat(forward: boolean): boolean {
    this.explorer.draw();
    const from = this.heading ?? this.phase;
    const beats = this.beats();
    const to = forward ? beats.find((end) => end > from) : beats.filter((end) => end < from).at(-1);
    this.stop();
    this.setPhase(from);
    if (to === undefined) return false;
    this.showOwnTriangle();
    if (!forward || reducedMotion.matches) this.setPhase(to);
    else {
      this.begin("watching");
      this.heading = to;
      void this.glide(to).then(() => this.stop());
    }
    return true;
  }

  /** Goes to the first beat of the next step, or to the last of the one before. */
  turnStep(forward: boolean): void {
    const k = this.step + (forward ? 1 : -1);
    if (k < 0 || k > this.last) return;
    this.go(k);
    this.showOwnTriangle();
    this.setPhase(forward ? (this.beats()[0] ?? 1) : 1);
  }

  /** The phases at which this step's beats end. It has none if it has no motion, or no panel shows that. */
  private beats(): number[] {
    const { step, beats } = this.explorer.ask("explorer.motion", {});
    return this.showsMotion && step === this.step ? beats : [];
  }

  private glide(to: number): Promise<void> {
    const start = this.phase;
    return this.animate((to - start) * milliseconds.wholeMotion, (t) => this.setPhase(start + t * (to - start)));
  }

  /** Puts the step's triangle in front of the widest one, if the reader had chosen or dragged that. */
  private showOwnTriangle(): void {
    const { triangle, p, q } = this.explorer.state().settings;
    const dragged = p !== undefined || q !== undefined;
    if (triangle === "widest" || dragged) this.explorer.edit({ triangle: "step" });
  }

  private async play(): Promise<void> {
    this.stop();
    this.begin("playing");
    this.setPhase(1);
    this.showOwnTriangle();
    if (this.step === this.last) this.go(0);
    while (this.step < this.last) {
      if (!reducedMotion.matches) await this.animate(milliseconds.flow, (t) => this.explorer.flow(t || barelyFlowing));
      if (!reducedMotion.matches) this.explorer.flow(barelyFlowing);
      this.go(this.step + 1);
      await this.pause(reducedMotion.matches ? milliseconds.stillStep : milliseconds.betweenSteps);
    }
    this.stop();
  }

  private go(k: number): void {
    this.explorer.edit({ k: String(Math.max(0, Math.min(k, this.last))) });
    this.explorer.draw(); // so that the next call knows the step
  }

  private setPhase(phase: number): void {
    this.phase = Math.round(1000 * phase) / 1000;
    this.explorer.slide("phase", String(this.phase));
  }

  private begin(activity: "playing" | "watching"): void {
    this.activity = activity;
    this.showActivity();
  }

  private showActivity(): void {
    const [playing, watching] = [this.activity === "playing", this.activity === "watching"];
    const resume = reducedMotion.matches ? "Next picture" : "Go on";
    setText(this.playButton, playing ? "Pause" : "Play");
    setText(this.watchButton, watching ? "Pause" : this.phase < 1 ? resume : "Watch one step");
    this.playButton.classList.toggle("playing", playing);
    this.watchButton.classList.toggle("playing", watching);
  }

  private pause(duration: number): Promise<void> {
    return new Promise((resume) => {
      const timer = setTimeout(resume, duration);
      this.callOff = () => clearTimeout(timer);
    });
  }

  /** Calls `show` in each frame with the share of the time that has passed, from 0 to 1. */
  private animate(duration: number, show: (t: number) => void): Promise<void> {
    const began = performance.now();
    return new Promise((resume) => {
      const tick = (t: number) => {
        show(t);
        if (t === 1) return resume();
        const frame = requestAnimationFrame(() => tick(Math.min(1, (performance.now() - began) / duration)));
        this.callOff = () => cancelAnimationFrame(frame);
      };
      tick(0);
    });
  }
}
