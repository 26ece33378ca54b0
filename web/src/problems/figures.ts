// The figures and their captions.
import type { ProblemsDrag, ProblemsView } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { find, findAll, setText } from "../shell/dom.ts";
import { Drawing } from "../shell/drawing.ts";
import { Handle } from "./handle.ts";

interface Plot {
  name: string;
  figure: HTMLElement;
  drawing: Drawing;
  handle: Handle | undefined;
}

export class Figures {
  private readonly plots: Plot[];

  constructor(
    private readonly core: Core,
    drag: (drag: ProblemsDrag) => void,
  ) {
    this.plots = findAll("[data-figure]").map((figure) => {
      const [name, box] = [figure.dataset.figure ?? "", find(".plot", figure)];
      const handle = figure.closest("#pictures") ? new Handle(name, box, drag) : undefined;
      return { name, figure, drawing: new Drawing(box), handle };
    });
  }

  show({ captions, working, raced }: ProblemsView, onlyStep: boolean): void {
    const drawings: (() => void)[] = [];
    for (const { name, figure, drawing, handle } of this.plots) {
      if (onlyStep && !handle && name !== "race") continue;
      const caption = captions[name];
      // A figure may be about to return, so it keeps its place until the race has ended.
      const isAwaited = !caption && working && !raced;
      figure.classList.toggle("stale", isAwaited);
      if (!isAwaited) figure.hidden = !caption;
      if (!caption) continue;
      setText(find("h2", figure), caption.title);
      setText(find(".remark", figure), caption.remark);
      drawings.push(() =>
        drawing.show(`${caption.title}. ${caption.remark}`, (width, height) => {
          const { svg, start } = this.core.call("problems.draw", { name, width, height });
          handle?.place(start);
          return svg;
        }),
      );
    }
    for (const draw of drawings) draw(); // only now are their sizes settled
  }
}
