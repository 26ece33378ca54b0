// The buttons that save the charts and the runs.
import type { SettingsReading } from "../core/calls.ts";
import { find, findAll } from "../shell/dom.ts";
import { offerPictures, onExport, save } from "../shell/exports.ts";
import type { Trial } from "./trial.ts";

export function enableExports(shown: () => { trial: Trial; read: SettingsReading }): void {
  const origin = () => {
    const { trial, read } = shown();
    return { stem: `experiment-${trial.plan.name}-seed-${trial.plan.seed}`, settings: read.fragment };
  };
  offerPictures(
    (format) => `#save-${format}`,
    () => {
      const { trial, read } = shown();
      return { ...origin(), draw: (print) => trial.picture(read.settings.panels as string[], print) };
    },
  );
  onExport(find("#save-csv"), () => save(origin(), "csv", shown().trial.csv()));
  for (const button of findAll<HTMLButtonElement>("#downloads button")) button.disabled = false;
}
