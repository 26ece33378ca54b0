// The buttons that save the result and its figures.
import { isDark } from "../shell/display.ts";
import { find, findAll } from "../shell/dom.ts";
import { download, toPng } from "../shell/download.ts";
import { messageOf, showError } from "../shell/notices.ts";

export interface Exporter {
  /** "shape", "rows", "result", "aligned" or "local-shape". */
  file(kind: string): Promise<BlobPart>;
  picture(panel: string, dark: boolean): string;
}

export function enableExports(exporter: Exporter): void {
  const fail = (error: unknown) => showError(`The export failed: ${messageOf(error)}.`);
  for (const button of findAll("[data-export]")) {
    const kind = button.dataset.export ?? "";
    const [extension, type] = kind === "result" ? ["json", "application/json"] : ["csv", "text/csv"];
    button.onclick = () => exporter.file(kind).then((file) => download(`tyler-${kind}.${extension}`, type, file), fail);
  }
  const panel = find<HTMLSelectElement>("#export-panels");
  const svg = () => exporter.picture(panel.value, isDark());
  const name = () => `tyler-${panel.value || "figures"}`;
  find("[data-picture=svg]").onclick = () => download(`${name()}.svg`, "image/svg+xml", svg());
  find("[data-picture=png]").onclick = () => toPng(svg()).then((png) => download(`${name()}.png`, png.type, png), fail);
}
