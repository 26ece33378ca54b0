// The Export dialog, web/partials/export.html, which saves any page's pictures and numbers.
import type { FigureFormat } from "../core/calls.ts";
import { isDark } from "./display.ts";
import { create, find, findAll } from "./dom.ts";
import { download, toPng } from "./download.ts";
import type { Figure } from "./figure.ts";
import { fileName } from "./filename.ts";
import { messageOf, showError } from "./notices.ts";
import { toPrintedPng } from "./png.ts";
import { enablePrintWidth } from "./print-width.ts";

const types: Record<string, string> = {
  svg: "image/svg+xml",
  png: "image/png",
  tex: "application/x-tex",
  csv: "text/csv",
  tsv: "text/tab-separated-values",
  txt: "text/plain",
  json: "application/json",
};

/** A file's content counts towards its name, since no setting holds a reader's table or matrix. */
function save(figure: Figure, part: string, extension: string, content: BlobPart, identity: string): void {
  const { stem, link } = figure.state();
  const name = fileName(part && part !== extension ? `${stem}-${part}` : stem, link + identity, extension);
  download(name, types[extension] ?? "", content);
}

async function savePicture(
  figure: Figure,
  panel: string,
  format: FigureFormat | "png",
  dark: boolean,
  millimetres: number,
) {
  const panels = panel ? [panel] : (figure.state().settings.panels as string[]);
  const text = figure.picture(panels, { dark, millimetres, format: format === "tikz" ? format : "svg" });
  const content = format !== "png" ? text : await (millimetres ? toPrintedPng(text, millimetres) : toPng(text));
  save(figure, panel || "figure", format === "tikz" ? "tex" : format, content, text);
}

/** The panels on show that have a picture to save. */
const drawnPanels = () =>
  findAll("main [data-panel][data-title]:has(.plot)").filter((panel) =>
    findAll(".plot", panel).some((plot) => !plot.closest("[hidden], .unused")),
  );

export function enableExportDialog(figure: Figure): void {
  const dialog = find<HTMLDialogElement>("#export");
  const [part, dark] = [find<HTMLSelectElement>("#export-part"), find<HTMLInputElement>("#export-dark")];
  const readWidth = enablePrintWidth();
  const attempt = (action: () => unknown) => async () => {
    try {
      await action();
    } catch (error) {
      dialog.close(); // it would cover the error
      showError(`The export failed: ${messageOf(error)}.`);
    }
  };

  for (const format of ["svg", "png", "tikz"] as const) {
    find(`[data-format=${format}]`).onclick = attempt(async () => {
      const millimetres = readWidth();
      if (millimetres !== undefined) await savePicture(figure, part.value, format, dark.checked, millimetres);
    });
  }

  /** The choices depend on the result, so they follow it until it is finished. */
  const show = () => {
    const [panels, files, isFinished] = [drawnPanels(), figure.files(), !figure.state().unfinished];
    const chosen = part.value;
    part.replaceChildren(
      create("option", { value: "" }, "The whole figure"),
      ...panels.map(({ dataset }) => new Option(dataset.title, dataset.panel, false, dataset.panel === chosen)),
    );
    find("#export-choice").hidden = panels.length === 0;
    find("#export-files").replaceChildren(
      ...files.map((file) => {
        const button = create("button", { type: "button", "data-format": file.name }, `Download ${file.title}`);
        button.onclick = attempt(async () => {
          const content = await file.content();
          const opening = typeof content === "string" ? content : await content.slice(0, 1e5).text();
          save(figure, file.name, file.extension, content, opening);
        });
        return button;
      }),
    );
    find("#export-wait").hidden = isFinished;
    for (const button of findAll<HTMLButtonElement>("[data-format]", dialog)) button.disabled = !isFinished;
    if (!isFinished) showWhenFinished();
  };
  const showWhenFinished = () =>
    setTimeout(() => dialog.open && (figure.state().unfinished ? showWhenFinished() : show()), 50);

  for (const opener of findAll<HTMLButtonElement>("[data-open-export]")) {
    opener.disabled = false;
    opener.onclick = () => {
      figure.pause();
      dark.checked = isDark();
      show();
      dialog.showModal();
    };
  }
}
