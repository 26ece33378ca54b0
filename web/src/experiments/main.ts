// The page that reruns the paper's experiments.
import type { ExperimentsFinding, ExperimentsVerdict } from "../core/calls.ts";
import { Controller } from "../page/controller.ts";
import { create, find, findAll, whenChanged } from "../shell/dom.ts";
import { Fitting } from "../shell/fitting.ts";
import { start } from "../shell/shell.ts";

const marks: Record<ExperimentsVerdict, string> = { held: "✓", "did not hold": "✗", untested: "…" };

const fitting = new Fitting({
  first: find(".bench"),
  panels: { chart: { title: "Chart" }, second: { title: "Second chart" } },
  rest: { Details: "[data-panel=claim], #protocol, #numbers, #downloads" },
});

const itemOf = ({ statement, verdict, evidence }: ExperimentsFinding) =>
  create(
    "li",
    { "data-verdict": verdict },
    create("span", { class: "mark", role: "img", "aria-label": `${verdict}:` }, marks[verdict]),
    `${statement} `,
    create("span", { class: "muted" }, evidence),
  );

class Experiments extends Controller {
  private layout = "";

  protected draw(): void {
    const view = this.ask("experiments.view", {});
    find("#experiment").dataset.state = view.state;
    Object.assign(find("#conclusion").dataset, { mark: marks[view.verdict], verdict: view.verdict });
    whenChanged(find("#findings"), view.findings, () => view.findings.map(itemOf));
    this.show(view);
  }

  /** The numbers wait to be asked for, unless there is no chart. */
  protected override display(): void {
    super.display();
    const [before, hasCharts] = [this.layout, findAll("#charts figure").some((chart) => !chart.hidden)];
    this.layout = String(hasCharts);
    if (this.layout !== before) find<HTMLDetailsElement>("#numbers").open = !hasCharts;
  }

  /** A clicker goes through the experiments. */
  override turn(forward: boolean, isInDeck: boolean): boolean {
    const { options, selectedIndex } = find<HTMLSelectElement>("#menu");
    const next = isInDeck ? undefined : options[selectedIndex + (forward ? 1 : -1)];
    if (next) this.edit({ name: next.value });
    return Boolean(next);
  }

  override preferredHeight(): number {
    return fitting.naturalHeight();
  }
}

void start((core) => new Experiments(core, "experiments"));
