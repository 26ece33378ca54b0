// The live figure. It works and draws a frame at a time, in one call, so that it keeps up with a drag.
import type { ExplorerFrame, Message, ModelState } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { Controller } from "../page/controller.ts";
import { pageName } from "../shell/address.ts";
import { isFitted } from "../shell/display.ts";
import { find } from "../shell/dom.ts";
import { showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { changed } from "../shell/shell.ts";
import { isVisible, onVisibilityChange } from "../shell/visibility.ts";
import { Stage } from "../stage/stage.ts";
import { Fit } from "./fit.ts";
import { Player } from "./player.ts";

export class Explorer extends Controller {
  readonly stage: Stage;
  readonly player: Player;
  /** Whether frames must fill the fields of the eigenvalues and the start, which may be long. */
  wantsLists = false;
  private readonly fit: Fit;
  private readonly frameListeners: ((frame: ExplorerFrame) => void)[] = [];
  private readonly openListeners: (() => void)[] = [];
  private readonly settleListeners: (() => void)[] = [];
  private flowing = 0;
  private scheduled = false;
  private layout = "";
  /** Whether the settings have changed since the last finished figure. */
  private unsettled = true;
  /** It has data-finished while the last frame had nothing left to compute, a search included. */
  private readonly element = find(".explorer");

  constructor(core: Core) {
    super(core, "explorer");
    this.stage = new Stage(
      find(".stage"),
      (gesture) => this.gesture(gesture),
      () => this.schedule(),
    );
    this.fit = new Fit(core, this.stage);
    this.player = new Player(this);
    onVisibilityChange(() => {
      this.scheduled = false; // an animation frame that is owed to a hidden page never comes
      this.schedule();
    });
    // These keys step from the value on show, which lags a change made elsewhere until the next frame.
    const catchUp = ({ target, key, repeat }: KeyboardEvent) => {
      if (target instanceof HTMLInputElement && /^(Arrow|Page)/.test(key) && !repeat) this.draw();
    };
    addEventListener("keydown", catchUp, { capture: true });
    // What comes after a typed value may be the end of the page.
    addEventListener("change", ({ target }) => (target as Element).matches("[type=number]") && this.draw());
  }

  /** Shows the figure part of the way to the next step, or into this one's motion. No setting changes. */
  flow(share: number): void {
    if (share === this.flowing) return;
    this.flowing = share;
    this.schedule();
  }

  override open(fragment: string): void {
    super.open(fragment);
    for (const listener of this.openListeners) listener();
  }

  override change(changes: Changes): void {
    const before = this.state().fragment;
    super.change(changes);
    if (this.state().fragment !== before) this.pause(); // a host that only repeats the settings does not stop Play
  }

  override edit(changes: Changes): Message | undefined {
    if (changes.preset) this.pause();
    return super.edit(changes);
  }

  override pause(): void {
    this.player.stop();
  }

  /** A clicker goes through a step's beats. In a deck the slide then turns, and elsewhere the step. */
  override turn(forward: boolean, isInDeck: boolean): boolean {
    if (this.player.turnBeat(forward)) return true;
    if (!isInDeck) this.player.turnStep(forward);
    return false;
  }

  /** Whether the listeners of `onSettled` have heard of the present settings. */
  get isSettled(): boolean {
    return !this.unsettled;
  }

  override state(): ModelState {
    const { values, ...state } = super.state();
    const unfinished = this.unsettled || !this.element.hasAttribute("data-finished");
    const { w0 = null, bound = null } = Object(values);
    return { ...state, unfinished, ...(values && { values: { ...values, w0, bound } }) };
  }

  override preferredHeight(): number {
    return this.fit.preferredHeight();
  }

  onOpen(listener: () => void): void {
    this.openListeners.push(listener);
  }

  /** A frame's texts and fields hold only what has changed. */
  onFrame(listener: (frame: ExplorerFrame) => void): void {
    this.frameListeners.push(listener);
  }

  /** The listener hears of each change once its figure is complete. */
  onSettled(listener: () => void): void {
    this.settleListeners.push(listener);
  }

  /** Brings the panels' descriptions and the tables up to date. They are too slow, and too talkative, for every frame. */
  describe(): void {
    const descriptions = this.ask("explorer.descriptions", {});
    for (const panel of this.stage.panels) panel.describe(descriptions[panel.name] ?? "");
    this.view.showTables();
  }

  protected override display(): void {
    super.display();
    const { settings } = this.state();
    // The page keeps the theorem's numbers for later. A box of fixed size has only the bar for them.
    const [rates, home] = [
      find(".rates"),
      find(isFitted() || pageName() === "tour" ? ".readouts" : "#theorem-numbers"),
    ];
    if (rates.parentElement !== home) home.append(rates);
    this.stage.allowsCanvas = settings.painter !== "svg";
    const layout = [settings.panels, settings.controls, settings.embed, settings.present, settings.theme].join(";");
    if (layout !== this.layout) this.stage.refresh();
    this.layout = layout;
  }

  protected override update(): void {
    this.unsettled = true;
    this.schedule();
  }

  /** A slider's change travels with the next frame, to save a trip to the core. */
  protected override updateInFrame(): void {
    showProblems([]);
    this.update();
  }

  protected override resume(): void {
    this.update();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    const draw = () => this.draw();
    // A hidden figure draws only what its host asks for, but must still answer.
    if (isVisible()) requestAnimationFrame(draw);
    else setTimeout(draw);
  }

  /** Draws the frame that is due, if one is. */
  draw(): void {
    if (!this.scheduled) return;
    this.scheduled = false;
    if (this.stage.isStale) this.fit.arrange();
    const request = this.stage.request();
    const { result: frame, bytes } = this.core.exchange("explorer.frame", {
      ...request,
      changes: this.takeSlid(),
      flow: this.flowing || undefined,
      lists: this.wantsLists || undefined,
    });
    this.workers.obey(frame.orders);
    this.element.toggleAttribute("data-finished", frame.done && !frame.pending && !frame.busy);
    this.stage.show(frame, bytes, request.fresh);
    this.show(frame);
    if (request.fresh) this.describe();
    for (const listener of this.frameListeners) listener(frame);

    if (frame.pending) this.schedule();
    else if (frame.done && this.unsettled) {
      this.unsettled = false;
      for (const listener of this.settleListeners) listener();
      changed();
    } else if (frame.orders) changed(); // the address should not wait for a worker
  }
}
