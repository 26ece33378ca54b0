// The buttons that save the figures and the results.
import type { Core } from "../core/core.ts";
import { isDark } from "../shell/display.ts";
import { find } from "../shell/dom.ts";
import { download, toPng } from "../shell/download.ts";
import { messageOf, showError } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";

/** The figures as a standalone SVG, with the page's panels and theme unless others are given. */
export function picture(core: Core, changes: Changes = {}): string {
  const { settings } = core.call("problems.state", {});
  const panels = changes.panels?.split(",") ?? (settings.panels as string[]);
  const theme = changes.theme ?? settings.theme;
  return core.call("problems.svg", { panels, dark: theme === "auto" ? isDark() : theme === "dark" });
}

export function enableExports(core: Core): void {
  const offer = (extension: string, type: string, content: () => BlobPart | Promise<BlobPart>) => {
    find(`#save-${extension}`).onclick = async () => {
      try {
        download(`problem-${core.call("problems.state", {}).kind}.${extension}`, type, await content());
      } catch (error) {
        showError(`The export failed: ${messageOf(error)}.`);
      }
    };
  };
  offer("svg", "image/svg+xml", () => picture(core));
  offer("png", "image/png", () => toPng(picture(core)));
  offer("csv", "text/csv", () => core.call("problems.csv", {}));
  offer("json", "application/json", () => core.call("problems.json", {}));
}
