// What an experiment exports: its charts, and the runs that have finished.
import type { SettingsReading } from "../core/calls.ts";
import { findAll } from "../shell/dom.ts";
import type { Exports } from "../shell/figure.ts";
import type { Trial } from "./trial.ts";

export function exportsOf(trial: Trial, { fragment, settings }: SettingsReading): Exports {
  const origin = { stem: `experiment-${trial.plan.name}-seed-${trial.plan.seed}`, settings: fragment };
  return {
    isFinished: trial.state !== "running",
    panels: findAll("#charts [data-panel]:not([hidden], .unused)"),
    picture: (panel) => ({
      ...origin,
      draw: (print) => trial.picture(panel ? [panel] : (settings.panels as string[]), print),
    }),
    files: [{ ...origin, name: "csv", title: "the runs as CSV", extension: "csv", content: () => trial.csv() }],
  };
}
