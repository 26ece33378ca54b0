// Shows a trial: its claim, progress, charts, verdict and numbers.

import type { ExperimentsAccount, ExperimentsOutline, ExperimentsVerdict } from "../core/calls.ts";
import { create, fillTable, find, findAll, setText } from "../shell/dom.ts";
import { Drawing } from "../shell/drawing.ts";
import { Fitting } from "../shell/fitting.ts";
import type { Trial } from "./trial.ts";

const figures = findAll("#charts figure");
const drawings = figures.map((figure) => new Drawing(find(".plot", figure)));
const tables = findAll<HTMLTableElement>("#chart-numbers table");
const marks: Record<ExperimentsVerdict, string> = { held: "✓", "did not hold": "✗", untested: "…" };

export function showPlan(plan: ExperimentsOutline): void {
  setText(find("#title"), plan.title);
  setText(find("#source"), `The paper’s Figure ${plan.figure}`);
  for (const place of findAll("#claim, #claim-again")) setText(place, plan.claim);
  setText(find("#setup"), plan.setup);
  find("#charts").dataset.charts = plan.charts.join(" ");
}

export function showProgress(trial: Trial): void {
  const { state } = trial;
  const { share, text } = trial.status();
  find("#experiment").dataset.state = state;
  find<HTMLProgressElement>("#progress").value = share;
  setText(find("#status"), state === "stopped" ? `Stopped after ${text}` : text);
  find("#cancel").setAttribute("aria-disabled", String(state !== "running"));
}

export function showCharts(trial: Trial, { views }: ExperimentsAccount): void {
  figures.forEach((figure, i) => {
    const view = views[i];
    figure.classList.toggle("unused", !view);
    if (!view) return;
    setText(find("h3", figure), view.title);
    setText(find(".remark", figure), view.remark);
    drawings[i]?.show(`${view.title}, a chart`, (width, height) => trial.draw(view.chart, width, height));
  });
}

/** The live regions speak when a trial starts and when it ends, and not as each run arrives. */
export function showFindings({ state, plan }: Trial, account: ExperimentsAccount): void {
  const running = state === "running";
  const conclusion = find("#conclusion");
  setText(conclusion, running ? `Running: ${plan.title}.` : account.conclusion);
  conclusion.dataset.mark = marks[running ? "untested" : account.verdict];
  conclusion.dataset.verdict = running ? "untested" : account.verdict;
  figures.forEach((figure, i) => {
    setText(find(".description", figure), running ? "" : (account.views[i]?.description ?? ""));
  });

  find("#findings").replaceChildren(
    ...account.findings.map(({ statement, verdict, evidence }) =>
      create(
        "li",
        { "data-verdict": verdict },
        create("span", { class: "mark", role: "img", "aria-label": `${verdict}:` }, marks[verdict]),
        `${statement} `,
        create("span", { class: "muted" }, evidence),
      ),
    ),
  );
  fillTable(
    find<HTMLTableElement>("#figures"),
    ["Quantity", "Measured", "Published"],
    account.figures.map(({ quantity, measured, published }) => [quantity, measured, published || "–"]),
  );
  tables.forEach((table, i) => {
    const view = account.views[i];
    table.hidden = !view;
    if (!view) return;
    setText(table.createCaption(), view.table.caption);
    fillTable(table, view.table.columns, view.table.rows);
  });
}

const fitting = new Fitting({
  first: find(".bench"),
  panels: { chart: { title: "Chart" }, second: { title: "Second chart" } },
  rest: { Details: "[data-panel=claim], #protocol, #numbers, #downloads" },
});

export const preferredHeight = () => fitting.naturalHeight();
