// The buttons that save the figures and the results.
import type { Core } from "../core/core.ts";
import { find } from "../shell/dom.ts";
import { offerPictures, onExport, save } from "../shell/exports.ts";
import type { Changes } from "../shell/settings.ts";

/** The figures as a standalone SVG, with the page's panels and theme unless others are given. */
export function picture(core: Core, changes: Changes = {}): string {
  const { settings } = core.call("problems.state", {});
  const panels = changes.panels?.split(",") ?? (settings.panels as string[]);
  const theme = changes.theme ?? settings.theme;
  return core.call("problems.svg", { panels, dark: theme === "dark" });
}

export function enableExports(core: Core): void {
  const state = () => core.call("problems.state", {});
  const origin = () => ({ stem: `problem-${state().kind}`, settings: state().fragment });
  const chooser = find<HTMLSelectElement>("#export-panels");
  offerPictures(
    (format) => `#save-${format}`,
    () => {
      const [panel, { stem, settings }] = [chooser.value, origin()];
      const panels = panel ? [panel] : (state().settings.panels as string[]);
      return {
        stem: panel ? `${stem}-${panel}` : stem,
        settings,
        draw: (print) => core.call("problems.svg", { ...print, panels }),
      };
    },
  );
  for (const format of ["csv", "json"] as const) {
    onExport(find(`#save-${format}`), () => save(origin(), format, core.call(`problems.${format}`, {})));
  }
}
