// The buttons that save a page's pictures and numbers.
import type { FigureFormat } from "../core/calls.ts";
import { isDark } from "./display.ts";
import { find } from "./dom.ts";
import { download, toPng } from "./download.ts";
import { fileName } from "./filename.ts";
import { messageOf, showError } from "./notices.ts";
import { toPrintedPng } from "./png.ts";
import { enablePrintWidth } from "./print-width.ts";

const types = {
  svg: "image/svg+xml",
  png: "image/png",
  tex: "application/x-tex",
  csv: "text/csv",
  tsv: "text/tab-separated-values",
  txt: "text/plain",
  json: "application/json",
};

/** Go's figure.Print, which every page's call for a picture takes. */
export interface Print {
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

/** What a file is named after. */
export interface Origin {
  /** The page and the part of it, such as "tyler-scatter". */
  stem: string;
  /** The settings, with whatever else tells this file from another. Only a digest of it is used. */
  settings: string;
}

export interface Picture extends Origin {
  /** By default, the page's own theme. */
  dark?: boolean;
  draw(print: Print): string;
}

/** Downloads a file. A text counts towards its own name, since no setting holds a reader's table or matrix. */
export function save({ stem, settings }: Origin, extension: keyof typeof types, content: BlobPart): void {
  const identity = typeof content === "string" ? settings + content : settings;
  download(fileName(stem, identity, extension), types[extension], content);
}

/** Makes a button export something, and say why if it cannot. */
export function onExport(button: HTMLElement, action: () => unknown): void {
  button.onclick = async () => {
    try {
      await action();
    } catch (error) {
      button.closest("dialog")?.close(); // it would cover the error
      showError(`The export failed: ${messageOf(error)}.`);
    }
  };
}

/** Brings to life the page's choice of width, and its button for each format. */
export function offerPictures(selectorOf: (format: string) => string, chosen: () => Picture): void {
  const readWidth = enablePrintWidth();
  for (const format of ["svg", "png", "tikz"] as const) {
    onExport(find(selectorOf(format)), async () => {
      const millimetres = readWidth();
      if (millimetres === undefined) return;
      const picture = chosen();
      const print = { dark: picture.dark ?? isDark(), millimetres };
      if (format === "tikz") return save(picture, "tex", picture.draw({ ...print, format }));
      const svg = picture.draw(print);
      if (format === "svg") return save(picture, "svg", svg);
      const png = await (millimetres ? toPrintedPng(svg, millimetres) : toPng(svg));
      save({ ...picture, settings: picture.settings + svg }, "png", png);
    });
  }
}
