// The live figure: sends the reader's changes to the core, and shows the frames that come back.
import type { ExplorerFound, ExplorerFrame, SettingsProblem } from "../core/calls.ts";
import type { Core, In, Name, Out } from "../core/core.ts";
import { Cancelled, CoreWorker } from "../core/worker.ts";
import { applyDisplay } from "../shell/display.ts";
import { find } from "../shell/dom.ts";
import type { Exports, Figure, FigureState } from "../shell/figure.ts";
import { messageOf, showError, showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { changed } from "../shell/shell.ts";
import { isVisible, onVisibilityChange } from "../shell/visibility.ts";
import { Stage } from "../stage/stage.ts";
import { exportsOf } from "./export.ts";
import { Fit } from "./fit.ts";

export class Explorer implements Figure {
  readonly stage: Stage;
  private readonly fit: Fit;
  private readonly frameListeners: ((frame: ExplorerFrame) => void)[] = [];
  /** The text of each scalar setting, as of the last frame. */
  readonly controls: Changes = {};
  private readonly openListeners: (() => void)[] = [];
  private readonly overrideListeners: (() => void)[] = [];
  private flowing = 0;
  private readonly settleListeners: (() => void)[] = [];
  private readonly worker = new CoreWorker();
  private solving = false;
  private scheduled = false;
  private layout = "";
  private slid: Changes | undefined;
  /** Whether the settings have changed since the last finished figure. */
  private unsettled = true;
  /** It has data-finished while the last frame had nothing left to compute, a search included. */
  private readonly element = find(".explorer");

  constructor(private readonly core: Core) {
    this.stage = new Stage(
      find(".stage"),
      (gesture) => this.act("explorer.gesture", gesture),
      () => this.schedule(),
    );
    this.fit = new Fit(core, this.stage);
    onVisibilityChange(() => {
      this.scheduled = false; // an animation frame that is owed to a hidden page never comes
      this.schedule();
    });
  }

  /** Asks the core something, without changing anything. */
  ask<N extends Name>(name: N, args: In<N>): Out<N> {
    const changes = this.takeSlid();
    if (changes) this.core.call("explorer.edit", changes);
    return this.core.call(name, args);
  }

  /** Calls a function of the core that changes the settings. */
  act<N extends Name>(name: N, args: In<N>): Out<N> {
    const result = this.ask(name, args);
    this.unsettled = true;
    this.schedule();
    return result;
  }

  /** Shows a result of the worker's search. */
  report(found: ExplorerFound): void {
    this.act("explorer.found", found);
  }

  /** A change from a control. If it has problems, nothing has changed. */
  edit(changes: Changes): SettingsProblem[] {
    return this.act("explorer.edit", changes);
  }

  /** A change from a slider, which cannot be wrong. It travels with the next frame, to save a trip to the core. */
  slide(key: string, value: string): void {
    if (this.slid && !(key in this.slid)) this.edit({}); // one eigenvalue pushes the other, so order matters
    this.slid = { [key]: value };
    this.unsettled = true;
    this.schedule();
  }

  /** Shows the figure part of the way to the next step, or into this one's motion. No setting changes. */
  flow(share: number): void {
    if (share === this.flowing) return;
    this.flowing = share;
    this.schedule();
  }

  private takeSlid(): Changes | undefined {
    const { slid } = this;
    this.slid = undefined;
    return slid;
  }

  open(fragment: string): void {
    this.override();
    showProblems(this.act("explorer.open", fragment));
    this.display();
    for (const listener of this.openListeners) listener();
  }

  change(changes: Changes): void {
    const settings = () => JSON.stringify(this.state().settings);
    const before = settings();
    showProblems(this.act("explorer.change", changes));
    if (settings() !== before) this.override(); // a host that only repeats the settings does not stop Play
    this.display();
  }

  preset(name: string): void {
    this.override();
    this.act("explorer.preset", name);
    showProblems([]);
    this.display(); // it may have called up a panel
  }

  private override(): void {
    for (const listener of this.overrideListeners) listener();
  }

  /** Whether the listeners of `onSettled` have heard of the present settings. */
  get isSettled(): boolean {
    return !this.unsettled;
  }

  state(): FigureState {
    const { values, ...state } = this.ask("explorer.state", {});
    return { ...state, values: values && { ...values, w0: values.w0 ?? null, bound: values.bound ?? null } };
  }

  svg(changes: Changes): string {
    const panels = (changes.panels ?? String(this.state().settings.panels)).split(",");
    return this.ask("explorer.picture", {
      panels: panels.filter((name) => name && name !== "none"),
      dark: changes.theme === "dark",
    });
  }

  exports(): Exports {
    return {
      ...exportsOf(this),
      isFinished: this.element.hasAttribute("data-finished") && !this.unsettled,
      pause: () => this.override(),
    };
  }

  preferredHeight(): number {
    return this.fit.preferredHeight();
  }

  onOpen(listener: () => void): void {
    this.openListeners.push(listener);
  }

  /** The listener hears when a link, a host or a preset changes the settings, or an export needs them to hold still. */
  onOverride(listener: () => void): void {
    this.overrideListeners.push(listener);
  }

  /** A frame's readouts and controls hold only what has changed. */
  onFrame(listener: (frame: ExplorerFrame) => void): void {
    this.frameListeners.push(listener);
  }

  /** The listener hears of each change once its figure is complete. */
  onSettled(listener: () => void): void {
    this.settleListeners.push(listener);
  }

  /** Brings the panels' descriptions up to date. They are too slow, and too talkative, for every frame. */
  describe(): void {
    const descriptions = this.ask("explorer.descriptions", {});
    for (const panel of this.stage.panels) panel.describe(descriptions[panel.name] ?? "");
  }

  private display(): void {
    const { settings } = this.state();
    applyDisplay(settings);
    this.stage.allowsCanvas = settings.painter !== "svg";
    const layout = [settings.panels, settings.controls, settings.embed, settings.present, settings.theme].join(";");
    if (layout !== this.layout) this.stage.refresh();
    this.layout = layout;
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    const draw = () => this.drawNow();
    // A hidden figure draws only what its host asks for, but must still answer.
    if (isVisible()) requestAnimationFrame(draw);
    else setTimeout(draw);
  }

  /** Draws the frame that is due, if one is. */
  drawNow(): void {
    if (!this.scheduled) return;
    this.scheduled = false;
    if (this.stage.isStale) this.fit.arrange();
    const request = this.stage.request();
    const { result: frame, bytes } = this.core.exchange("explorer.frame", {
      ...request,
      changes: this.takeSlid(),
      flow: this.flowing || undefined,
    });
    Object.assign(this.controls, frame.controls);
    this.element.toggleAttribute("data-finished", frame.done && !frame.pending && !frame.search);
    this.stage.show(frame, bytes, request.fresh);
    if (request.fresh) this.describe();
    for (const listener of this.frameListeners) listener(frame);

    if (frame.heavy !== this.solving) void this.solveInWorker(frame.heavy);
    if (frame.pending) this.schedule();
    else if (frame.done && this.unsettled) {
      this.unsettled = false;
      for (const listener of this.settleListeners) listener();
      changed();
    }
  }

  /** Hands a run that is too slow for the page to a worker, or takes back one that is no longer wanted. */
  private async solveInWorker(wanted: boolean): Promise<void> {
    this.solving = wanted;
    if (!wanted) return this.worker.cancel();
    changed(); // the address should not wait for the run
    try {
      const { fragment } = this.state();
      const { bytes } = await this.worker.exchange("explorer.solve", fragment);
      this.solving = false;
      this.core.call("explorer.replay", fragment, { bytes });
      this.schedule();
    } catch (error) {
      if (!(error instanceof Cancelled)) showError(`This long run could not be finished: ${messageOf(error)}.`);
    }
  }
}
