// The steps whose figure is another page's, and not the explorer.
import type { Core } from "../core/core.ts";
import type { Controller } from "../page/controller.ts";
import { ProblemFigures } from "../problems/figures.ts";
import { find } from "../shell/dom.ts";
import { TylerFigures } from "../tyler/figures.ts";
import { split } from "./links.ts";

const steps = {
  basins: { root: "#magnets", panels: ["basins"], settings: "problem=magnets&methods=plain,aa2,auto" },
  tyler: { root: "#stars", panels: ["scatter", "race"], settings: "" },
};

export class Guests {
  present: { figure: Controller; panels: string[] } | undefined;
  private readonly figures = new Map<string, Controller>();

  constructor(
    private readonly core: Core,
    private readonly onVerdict: (challenge: string, isSolved: boolean, status: string) => void,
    private readonly onStart: (x0: string) => void,
  ) {}

  /** Shows a step's guest, which starts when it is first seen, and reports whether there is one. Only the basins take a start. */
  show(step: string, x0 = ""): boolean {
    this.present = undefined;
    for (const [name, { root, panels, settings }] of Object.entries(steps)) {
      find(root).hidden = name !== step;
      if (name !== step) continue;
      const figure = this.figures.get(name) ?? this.make(name, find(root));
      if (name === "basins") figure.open(`${settings}&panels=${panels}&x0=${x0}`);
      else if (!this.figures.has(name)) figure.open(`${settings}&panels=${panels}`);
      this.figures.set(name, figure);
      this.present = { figure, panels };
    }
    return this.present !== undefined;
  }

  private make(name: string, root: HTMLElement): Controller {
    if (name === "tyler") return new TylerFigures(this.core, "tyler", root);
    const figure = new ProblemFigures(this.core, "problems", root);
    figure.onDraw = ({ isFooled, texts }) => {
      if (this.present?.figure !== figure) return;
      this.onStart(split(figure.state().fragment).x0 ?? "");
      if (texts?.fooling) this.onVerdict(name, isFooled, texts.fooling);
    };
    return figure;
  }
}
