// The tour's last step: the scatter plot and the race of Tyler's page, with the stars.
import { loadAsset } from "../core/assets.ts";
import type { TylerLane, TylerView } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { debounce, find, setText } from "../shell/dom.ts";
import { Drawing } from "../shell/drawing.ts";
import type { Print } from "../shell/figure.ts";
import { messageOf, retryButton, showError } from "../shell/notices.ts";
import { Scatter } from "../tyler/scatter.ts";

export class Stars {
  private readonly scatter: Scatter;
  private readonly chart = new Drawing(find("#stars-race"));
  private lanes: TylerLane[] = [];
  private view: TylerView | undefined;

  constructor(private readonly core: Core) {
    const describe = debounce(150, () => {
      const tilts = this.scatter.tilts();
      const degrees = (tilt: number) => `${Math.round(tilt)}°`.replace("-", "−");
      if (tilts)
        setText(
          find("#tilts"),
          `The ordinary one tilts by ${degrees(tilts.ordinary)}, and Tyler’s by ${degrees(tilts.tyler)}.`,
        );
      this.race();
    });
    this.scatter = new Scatter(core, find("#stars-plot"), (index, to) => {
      try {
        this.show(core.call("tyler.move", { fragment: "", index, to }));
      } catch {
        return; // no estimate exists with the point there, so it stays where it was
      }
      describe();
    });
  }

  /** Solves the stars as they were measured. So few rows need no worker. */
  async load(): Promise<void> {
    try {
      const bytes = await loadAsset("samples/stars.csv");
      this.show(this.core.call("tyler.solve", "", { bytes }));
      setText(find("#tilts"), "Drag any star far away.");
      this.race();
    } catch (error) {
      showError(
        `The stars could not be loaded (${messageOf(error)}).`,
        retryButton(() => this.load()),
      );
    }
  }

  picture(print: Print): string {
    const content = { plot: this.view?.plot, step: -1, lanes: this.lanes, bound: this.view?.values.bound };
    return this.core.call("tyler.svg", { ...content, panels: ["scatter", "race"], ...print });
  }

  private race(): void {
    const { lanes, description } = this.core.call("tyler.raceHeld", {});
    this.lanes = lanes;
    setText(find("#stars-standings"), description);
    const content = { panel: "race", lanes, bound: this.view?.values.bound };
    this.chart.show(
      "Each method’s residual against its evaluations.",
      (width, height) => this.core.call("tyler.draw", { ...content, width, height }).svg,
    );
  }

  private show(view: TylerView): void {
    this.view = view;
    this.scatter.show(view);
  }
}
