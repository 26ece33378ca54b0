// The problems page's model, with nothing of its own. The tour shows its basins.
import type { ProblemsView } from "../core/calls.ts";
import { Controller } from "../page/controller.ts";

export class ProblemFigures extends Controller {
  onDraw: (view: ProblemsView) => void = () => {};

  protected draw(): void {
    const view = this.ask("problems.view", {});
    this.show(view);
    this.onDraw(view);
  }
}
