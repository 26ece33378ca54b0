// The page on which a reader races AA on a real problem, or on their own.
import type { ProblemsStanding } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { Controller } from "../page/controller.ts";
import { pageUrl } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, find, findAll, setText, whenChanged } from "../shell/dom.ts";
import { Fitting } from "../shell/fitting.ts";
import { start } from "../shell/shell.ts";
import { enableMatrices } from "./matrices.ts";
import { showSliders } from "./parameters.ts";
import { Steps } from "./steps.ts";

const fitting = new Fitting({
  first: find("#choice"),
  panels: {
    basins: { title: "Basins" },
    picture: { title: "Answer", companions: "#steps, #answer" },
    race: { title: "Race", companions: "#methods" },
    depth: { title: "Depth", companions: "#answer" },
    spectrum: { title: "Theory" },
  },
  rest: {
    Problem: "#choice, .telling, :is([data-problem=formulas], [data-problem=matrix]) #options",
    Methods: "#methods",
  },
});

function rowOf({ key, name, swatch, ending, evaluations, remark, isSpare }: ProblemsStanding): HTMLElement {
  const line = create("span", { class: "swatch", "aria-hidden": "true" });
  line.innerHTML = `<svg viewBox="0 0 28 10">${swatch}</svg>`; // drawn by the core
  return create(
    "tr",
    { "data-method": key, "data-ending": ending, ...(isSpare && { hidden: "" }) },
    create("th", { scope: "row" }, line, name),
    create("td", {}, evaluations),
    create("td", {}, remark),
  );
}

class Problems extends Controller {
  private readonly steps = new Steps((k) => this.edit({ k: String(k) }));

  constructor(core: Core) {
    super(core, "problems");
    const catalog = core.call("problems.catalog", {});
    setText(find("#functions"), catalog.functions.join(", "));
    enableMatrices(catalog, this.fields, (file, bytes) => this.act("problems.give", file, bytes));
    if (isEmbedded()) find("#race .aside").tabIndex = 0; // it scrolls in a small frame
  }

  protected draw(): void {
    const view = this.ask("problems.view", {});
    const main = find("main");
    if (main.dataset.problem !== view.kind) {
      this.pause();
      for (const name of view.awaited ?? []) for (const old of findAll(`[data-text=${name}]`)) setText(old, ""); // it would mislead, even dimmed
    }
    main.dataset.problem = view.kind;
    document.documentElement.dataset.work = view.racing ? "racing" : view.progress?.running ? "sweeping" : "idle";
    this.steps.show(view.step, view.last, view.fields?.k !== "");
    whenChanged(find("#standings tbody"), view.standings, () => view.standings.map(rowOf));
    showSliders(view.sliders, (key, value) => this.slide(key, value));

    const link = find<HTMLAnchorElement>("#explorer-link");
    link.inert = !view.link;
    if (view.link) link.href = pageUrl("index", view.link);
    link.target = isEmbedded() || view.kind === "matrix" ? "_blank" : ""; // leaving would lose a matrix
    this.show(view);
  }

  override pause(): void {
    this.steps.pause();
  }

  /** A run may have thousands of steps, which must not hold up a deck. */
  override turn(forward: boolean, isInDeck: boolean): boolean {
    if (!isInDeck) this.steps.move(forward ? 1 : -1);
    return !isInDeck;
  }

  override preferredHeight(): number {
    return fitting.naturalHeight();
  }
}

void start((core) => new Problems(core));
