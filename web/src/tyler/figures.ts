// Tyler's figures, as his page and the tour's last step both show them.
import { loadAsset } from "../core/assets.ts";
import type { TylerView } from "../core/calls.ts";
import { Controller } from "../page/controller.ts";
import type { HandleLayer, Plot } from "../page/handle.ts";
import { Scatter } from "./scatter.ts";

export class TylerFigures extends Controller {
  protected shown: TylerView | undefined;
  private scatter: Scatter | undefined;

  protected draw(): void {
    const view = this.ask("tyler.view", {});
    if (view.source !== this.shown?.source) this.scatter?.reset();
    this.showAll(view);
    this.shown = view;
  }

  protected showAll(view: TylerView): void {
    this.show(view);
  }

  protected override handlesFor(plot: Plot): HandleLayer {
    if (plot.size.name !== "scatter") return super.handlesFor(plot);
    this.scatter = new Scatter(plot, (gesture) => this.gesture(gesture));
    return this.scatter;
  }

  protected override input(name: string): Promise<Uint8Array> {
    return loadAsset(`samples/${name.replace("sample:", "")}.csv`);
  }

  /** A clicker goes round the steps of the iteration. */
  override turn(forward: boolean, isInDeck: boolean): boolean {
    const { step = 0, last = 0 } = this.shown ?? {};
    if (!isInDeck) this.edit({ k: String((step + (forward ? 1 : last)) % (last + 1)) });
    return !isInDeck;
  }
}
