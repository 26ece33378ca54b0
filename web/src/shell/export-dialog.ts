// The Export dialog, web/partials/export.html, which saves any page's pictures and numbers.
import type { FigureFormat } from "../core/calls.ts";
import { isDark } from "./display.ts";
import { create, find, findAll } from "./dom.ts";
import { download, toPng } from "./download.ts";
import type { Exports, FileKind, Origin, Picture } from "./figure.ts";
import { fileName } from "./filename.ts";
import { messageOf, showError } from "./notices.ts";
import { toPrintedPng } from "./png.ts";
import { enablePrintWidth } from "./print-width.ts";

const types: Record<FileKind, string> = {
  svg: "image/svg+xml",
  png: "image/png",
  tex: "application/x-tex",
  csv: "text/csv",
  tsv: "text/tab-separated-values",
  txt: "text/plain",
  json: "application/json",
};

/** A text counts towards its own name, since no setting holds a reader's table or matrix. */
function save({ stem, settings }: Origin, extension: FileKind, content: BlobPart): void {
  const identity = typeof content === "string" ? settings + content : settings;
  download(fileName(stem, identity, extension), types[extension], content);
}

async function savePicture(picture: Picture, format: FigureFormat | "png", dark: boolean, millimetres: number) {
  if (format === "tikz") return save(picture, "tex", picture.draw({ dark, millimetres, format }));
  const svg = picture.draw({ dark, millimetres });
  if (format === "svg") return save(picture, "svg", svg);
  const png = await (millimetres ? toPrintedPng(svg, millimetres) : toPng(svg));
  save({ ...picture, settings: picture.settings + svg }, "png", png);
}

export function enableExportDialog(exportsNow: () => Exports): void {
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
      if (millimetres !== undefined)
        await savePicture(exportsNow().picture(part.value), format, dark.checked, millimetres);
    });
  }

  /** The choices depend on the result, so they follow it until it is finished. */
  const show = () => {
    const { panels, files, isFinished } = exportsNow();
    const chosen = part.value;
    part.replaceChildren(
      create("option", { value: "" }, "The whole figure"),
      ...panels.map(({ dataset }) => new Option(dataset.title, dataset.panel, false, dataset.panel === chosen)),
    );
    find("#export-choice").hidden = panels.length === 0;
    find("#export-files").replaceChildren(
      ...files.map((file) => {
        const button = create("button", { type: "button", "data-format": file.name }, `Download ${file.title}`);
        button.onclick = attempt(async () => save(file, file.extension, await file.content()));
        return button;
      }),
    );
    find("#export-wait").hidden = isFinished;
    for (const button of findAll<HTMLButtonElement>("[data-format]", dialog)) button.disabled = !isFinished;
    if (!isFinished) showWhenFinished();
  };
  const showWhenFinished = () =>
    setTimeout(() => dialog.open && (exportsNow().isFinished ? show() : showWhenFinished()), 50);

  for (const opener of findAll<HTMLButtonElement>("[data-open-export]")) {
    opener.disabled = false;
    opener.onclick = () => {
      exportsNow().pause?.();
      dark.checked = isDark();
      show();
      dialog.showModal();
    };
  }
}
