// Play, previous, next and the slider of steps.
import { find, setAttribute, setText } from "../shell/dom.ts";
import { onVisibilityChange } from "../shell/visibility.ts";

/** The slider is even over the first steps, where most happens, and logarithmic after them. */
const knee = 10;
const stretch = (step: number) => Math.log1p(step / knee);
const count = (n: number) => n.toLocaleString("en");

export class Steps {
  private readonly slider = find<HTMLInputElement>("#k");
  private readonly button = find("#play");
  private step = 0;
  private last = 0;
  private isChosen = false;
  private frame: number | undefined;

  constructor(private readonly choose: (step: number) => void) {
    this.slider.oninput = () =>
      this.seek(knee * Math.expm1((this.slider.valueAsNumber / Number(this.slider.max)) * stretch(this.last)));
    // A notch of the slider is not a step, so the keys count steps themselves.
    this.slider.onkeydown = (event) => {
      const leap = Math.max(5, this.step / 2);
      const moves = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: leap, PageDown: -leap };
      const move: number | undefined = Reflect.get(moves, event.key);
      if (move === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.move(move);
    };
    find("#previous").onclick = () => this.move(-1);
    find("#next").onclick = () => this.move(1);
    this.button.onclick = () => (this.frame === undefined ? this.play() : this.pause());
    onVisibilityChange((visible) => visible || this.pause());
  }

  move(steps: number): void {
    this.seek(this.step + steps);
  }

  private seek(step: number): void {
    this.pause();
    this.step = Math.max(0, Math.min(Math.round(step), this.last));
    this.choose(this.step);
  }

  /** A step that is not chosen is the core's own, from which Play goes back to the start. */
  show(step: number, last: number, isChosen: boolean): void {
    [this.step, this.last, this.isChosen] = [step, last, isChosen];
    const position = `step ${count(step)} of ${count(last)}`;
    this.slider.valueAsNumber = last && (Number(this.slider.max) * stretch(step)) / stretch(last);
    setAttribute(this.slider, "aria-valuetext", position);
    setText(find("#position"), position);
    setAttribute(find("#previous"), "aria-disabled", String(step === 0));
    setAttribute(find("#next"), "aria-disabled", String(step === last));
  }

  pause(): void {
    if (this.frame === undefined) return;
    cancelAnimationFrame(this.frame);
    this.frame = undefined;
    this.button.classList.remove("playing");
    setText(this.button, "Play");
  }

  private play(): void {
    if (!this.isChosen || this.step >= this.last) this.seek(0);
    let [place, before] = [this.step, performance.now()];
    const tick = (now: number) => {
      const seconds = Math.max(0, Math.min(now - before, 100)) / 1000;
      before = now;
      place += seconds * (2.5 + 0.45 * place); // ever faster, so that thousands of steps take seconds
      if (Math.floor(place) !== this.step) this.choose(Math.min(Math.floor(place), this.last));
      if (place >= this.last) this.pause();
      else this.frame = requestAnimationFrame(tick);
    };
    this.frame = requestAnimationFrame(tick);
    this.button.classList.add("playing");
    setText(this.button, "Pause");
  }
}
