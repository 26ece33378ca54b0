// What a page gives to the shell.
import type { FigureFormat } from "../core/calls.ts";
import type { Changes, Settings } from "./settings.ts";

export interface FigureState {
  fragment: string;
  settings: Settings;
  /** The results that a host may read, never the reader's own data. Absent until they are ready. */
  values?: object | undefined;
}

/** A page's content, as the shell sees it. */
export interface Figure {
  /** Replaces all the settings by those of a fragment. `state` must reflect them on return. */
  open(fragment: string): void;
  /** Changes some settings, likewise. */
  change(changes: Changes): void;
  state(): FigureState;
  /** What is on screen as a standalone SVG, for hosts that allow no iframe. */
  svg(changes: Changes): string;
  /** What the Export dialog offers for what is on screen. */
  exports(): Exports;
  /** Why a link would not show what is on screen, if it would not. */
  sharingCaveat?(): string;
  /** What the Embed dialog's choices would not lead a lecturer to expect. */
  embeddingNote?(withPicture: boolean): string;
  /** The settings that are the reader's own, and so stay out of an embed for others. */
  readersOwn?: string[];
  /** Whether it holds work that would be lost if it followed a linked embed. */
  standsAlone?(): boolean;
  /** Whether the reader has given it a table or a matrix. */
  holdsOwnData?(): boolean;
  /** The height that suits an embed at its present width, whatever its present height. None while it is empty. */
  preferredHeight(): number | undefined;
}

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
  draw(print: Print): string;
}

export type FileKind = "svg" | "png" | "tex" | "csv" | "tsv" | "txt" | "json";

export interface ExportFile extends Origin {
  name: string;
  /** It follows "Download". */
  title: string;
  extension: FileKind;
  content(): BlobPart | Promise<BlobPart>;
}

export interface Exports {
  /** Half a run is not worth keeping, so the dialog waits for this. */
  isFinished: boolean;
  /** The elements, each with a data-panel and a data-title, that can be saved alone. */
  panels: HTMLElement[];
  /** An empty panel means all that are shown. */
  picture(panel: string): Picture;
  files: ExportFile[];
  /** Stops any playback, so that the file is of the picture on screen. */
  pause?(): void;
}
