// The buttons that save the result and its figures.
import type { TylerExtension } from "../core/calls.ts";
import { find, findAll } from "../shell/dom.ts";
import { offerPictures, onExport, type Print, save } from "../shell/exports.ts";

export interface Exporter {
  /** The settings on screen, and enough of the result to tell one table from another. */
  identity(): string;
  /** Of the files in the table's own format. */
  localExtension(): TylerExtension;
  /** "shape", "rows", "result", "aligned" or "local-shape". */
  file(kind: string): Promise<BlobPart>;
  /** An empty panel means all that are shown. */
  picture(panel: string, print: Print): string;
}

export function enableExports(exporter: Exporter): void {
  const origin = (part: string) => ({ stem: `tyler-${part}`, settings: exporter.identity() });
  for (const button of findAll("[data-export]")) {
    const kind = button.dataset.export ?? "";
    const isLocal = kind === "aligned" || kind === "local-shape";
    const extension = () => (isLocal ? exporter.localExtension() : kind === "result" ? "json" : "csv");
    onExport(button, async () => save(origin(kind), extension(), await exporter.file(kind)));
  }
  const panel = find<HTMLSelectElement>("#export-panels");
  offerPictures(
    (format) => `[data-picture=${format}]`,
    () => ({ ...origin(panel.value || "figures"), draw: (print) => exporter.picture(panel.value, print) }),
  );
}
