// Drives a page's model in Go: sends it what the reader does, lets it work, and shows its view.
// internal/page/model is the other half. A page's own code is a subclass, with only what is special to it.
import type { JobOrder, Message, ModelGesture, ModelState, ModelView } from "../core/calls.ts";
import type { Core, In, Name, Out } from "../core/core.ts";
import { recall } from "../shell/address.ts";
import { applyDisplay } from "../shell/display.ts";
import { find } from "../shell/dom.ts";
import type { ExportFile, Figure, Print } from "../shell/figure.ts";
import { hasHost } from "../shell/host.ts";
import { messageOf, retryButton, showError, showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { changed } from "../shell/shell.ts";
import { isVisible, onVisibilityChange } from "../shell/visibility.ts";
import { Fields } from "./fields.ts";
import { type HandleLayer, Handles, type Plot } from "./handle.ts";
import { Workers } from "./job.ts";
import { View } from "./view.ts";

// All in milliseconds.
const firstSlice = 75; // with the drawing, a result follows its slider within 100
const slice = 12;
const betweenDrawings = 200;

export abstract class Controller implements Figure {
  readonly fields: Fields;
  protected readonly view: View;
  protected readonly workers: Workers;
  /** A slider's latest value, until the next frame or call takes it to the model. */
  private slid: Changes | undefined;
  /** Messages, unlike timers and frames, keep coming in a hidden tab. */
  private readonly channel = new MessageChannel();
  private isQueued = false;
  private isOpen = false;
  private nextDrawing = 0;
  private lateDrawing: number | undefined;

  /** A controller whose root is not the whole page leaves the theme and the panels to the page's. */
  constructor(
    protected readonly core: Core,
    private readonly model: "explorer" | "problems" | "tyler" | "experiments",
    private readonly root = find("main"),
  ) {
    this.fields = new Fields(root, this);
    this.view = new View(root, {
      edit: (changes) => this.edit(changes),
      draw: (drawing) => this.ask(`${model}.draw`, drawing),
      tables: (name) => this.ask(`${model}.tables`, name),
      handles: (plot) => this.handlesFor(plot),
    });
    this.workers = new Workers(
      (name) => this.input(name),
      (reply, bytes) => {
        core.call(`${model}.hear`, reply, bytes);
        this.resume();
      },
    );
    this.channel.port1.onmessage = () => {
      this.isQueued = false;
      this.resume();
    };
    onVisibilityChange(() => this.isOpen && this.resume());
  }

  /** Gets the page's view from the model, and gives it to `show`. */
  protected abstract draw(): void;

  preferredHeight(): number | undefined {
    return undefined;
  }

  turn(_forward: boolean, _isInDeck: boolean): boolean {
    return false;
  }

  /** Stops any playback. */
  pause(): void {}

  /** The bytes that an order for a worker names, in an array that the worker may take away. */
  protected async input(name: string): Promise<Uint8Array> {
    throw new Error(`the page has no ${name}`);
  }

  protected handlesFor(plot: Plot): HandleLayer {
    return new Handles(plot, (gesture) => this.gesture(gesture));
  }

  /** Asks the model something, without changing anything. */
  ask<N extends Name>(name: N, args: In<N>, bytes?: Uint8Array): Out<N> {
    const changes = this.takeSlid();
    if (changes) showProblems(this.core.call(`${this.model}.edit`, changes));
    return this.core.call(name, args, bytes);
  }

  /** Makes a call that changes the model. */
  act<N extends Name>(name: N, args: In<N>, bytes?: Uint8Array): void {
    this.ask(name, args, bytes);
    this.update();
  }

  open(fragment: string): void {
    this.pause();
    this.fields.forgetTyping();
    this.isOpen = true;
    this.follow(this.ask(`${this.model}.open`, { fragment, memory: JSON.parse(recall("memory") ?? "{}") }));
  }

  change(changes: Changes): void {
    this.follow(this.ask(`${this.model}.change`, changes));
  }

  private follow(problems: Message[]): void {
    showProblems(problems);
    this.display();
    this.update();
  }

  /** Shows the panels and the controls that the settings list. */
  protected display(): void {
    if (this.root.matches("main")) applyDisplay(this.state().settings);
  }

  /** Takes a control's change. If the model refuses it, nothing has changed, and this says why. */
  edit(changes: Changes): Message | undefined {
    const messages = this.ask(`${this.model}.edit`, changes);
    if (messages[0]?.isRefusal) return messages[0];
    showProblems(messages);
    if (Object.keys(changes).some((key) => /^(preset|problem|example|panel-)/.test(key))) this.display(); // it may have called up a panel
    this.update();
    return undefined;
  }

  /** Takes a slider's change, which cannot be wrong, once a frame at most. */
  slide(key: string, value: string): void {
    if (this.slid && !(key in this.slid)) this.state(); // one setting may push another, so order matters
    if (!this.slid) this.updateInFrame();
    this.slid = { [key]: value };
  }

  protected takeSlid(): Changes | undefined {
    const { slid } = this;
    this.slid = undefined;
    return slid;
  }

  gesture(gesture: ModelGesture): void {
    this.act(`${this.model}.gesture`, gesture);
  }

  state(): ModelState {
    return this.ask(`${this.model}.state`, {});
  }

  picture(panels: string[], print: Print): string {
    return this.ask(`${this.model}.picture`, { ...print, panels });
  }

  files(): ExportFile[] {
    return this.ask(`${this.model}.files`, {}).map((file) => ({
      ...file,
      content: async () => {
        const { text, order } = this.ask(`${this.model}.export`, file.name);
        return order ? this.fileFrom(order) : text;
      },
    }));
  }

  /** The file that a worker writes. */
  protected async fileFrom(order: JobOrder): Promise<Blob> {
    return new Blob([(await this.workers.run(order)).bytes]);
  }

  protected show(view: ModelView): void {
    this.view.show(view, () => this.fields.show(view));
  }

  protected updateInFrame(): void {
    requestAnimationFrame(() => this.update());
  }

  /** Follows a change. New work gets a long first slice, in the hope of a result to show. */
  protected update(): void {
    this.view.beginAfresh();
    this.work(true);
  }

  /** Goes on with the work, after a slice or a worker's reply. */
  protected resume(): void {
    this.work(false);
  }

  private work(isNew: boolean): void {
    const deadline = performance.now() + (isNew ? firstSlice : 0);
    const host = { cores: navigator.hardwareConcurrency || 2, unseen: hasHost && !isVisible() };
    try {
      for (;;) {
        const stint = this.ask(`${this.model}.advance`, { ...host, milliseconds: isNew ? slice / 3 : slice });
        this.workers.obey(stint.orders);
        if (stint.pending && !stint.redraw && performance.now() < deadline) continue;
        if (stint.pending && !this.isQueued) this.channel.port2.postMessage(null);
        this.isQueued ||= stint.pending;
        this.drawWhenDue(isNew || stint.redraw || !stint.busy);
        return;
      }
    } catch (error) {
      showError(
        `The work stopped: ${messageOf(error)}.`,
        retryButton(() => this.edit({ action: "again" })),
      );
    }
  }

  /** Drawing mere progress takes a fifth of the time at most. */
  private drawWhenDue(isNews: boolean): void {
    const now = performance.now();
    clearTimeout(this.lateDrawing);
    if (!isNews && now < this.nextDrawing) {
      this.lateDrawing = window.setTimeout(() => this.drawWhenDue(false), this.nextDrawing - now);
      return;
    }
    this.draw();
    this.nextDrawing = now + Math.max(betweenDrawings, 5 * (performance.now() - now));
    if (isNews) changed();
  }
}
