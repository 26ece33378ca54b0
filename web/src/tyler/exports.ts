// The buttons that save the result and its figures.
import { find, findAll } from "../shell/dom.ts";
import { offerPictures, onExport, type Print, save } from "../shell/exports.ts";

export interface Exporter {
  /** The settings on screen, and enough of the result to tell one table from another. */
  identity(): string;
  /** "shape", "rows", "result", "aligned" or "local-shape". */
  file(kind: string): Promise<BlobPart>;
  /** An empty panel means all that are shown. */
  picture(panel: string, print: Print): string;
}

export function enableExports(exporter: Exporter): void {
  const origin = (part: string) => ({ stem: `tyler-${part}`, settings: exporter.identity() });
  for (const button of findAll("[data-export]")) {
    const kind = button.dataset.export ?? "";
    onExport(button, async () => save(origin(kind), kind === "result" ? "json" : "csv", await exporter.file(kind)));
  }
  const panel = find<HTMLSelectElement>("#export-panels");
  offerPictures(
    (format) => `[data-picture=${format}]`,
    () => ({ ...origin(panel.value || "figures"), draw: (print) => exporter.picture(panel.value, print) }),
  );
}
