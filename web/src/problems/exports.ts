// What a study exports: its figures and its results.
import type { Core } from "../core/core.ts";
import { findAll } from "../shell/dom.ts";
import type { Exports } from "../shell/figure.ts";
import type { Changes } from "../shell/settings.ts";

/** The figures as a standalone SVG, with the page's panels and theme unless others are given. */
export function picture(core: Core, changes: Changes = {}): string {
  const { settings } = core.call("problems.state", {});
  const panels = changes.panels?.split(",") ?? (settings.panels as string[]);
  const theme = changes.theme ?? settings.theme;
  return core.call("problems.svg", { panels, dark: theme === "dark" });
}

export function exportsOf(core: Core): Omit<Exports, "isFinished"> {
  const { kind, fragment, settings } = core.call("problems.state", {});
  const stem = `problem-${kind}`;
  return {
    panels: findAll("main [data-panel]:not([hidden]):has([data-figure]:not([hidden]))"),
    picture: (panel) => ({
      stem: panel ? `${stem}-${panel}` : stem,
      settings: fragment,
      draw: (print) => core.call("problems.svg", { ...print, panels: panel ? [panel] : (settings.panels as string[]) }),
    }),
    files: (["csv", "json"] as const).map((name) => ({
      stem,
      settings: fragment,
      name,
      title: name === "csv" ? "the race as CSV" : "everything as JSON",
      extension: name,
      content: () => core.call(`problems.${name}`, {}),
    })),
  };
}
