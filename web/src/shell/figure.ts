// What a page gives to the shell.
import type { FigureFormat, ModelFile, ModelState } from "../core/calls.ts";
import type { Changes } from "./settings.ts";

/** A page's content, as the shell sees it. web/src/page/controller.ts is one. */
export interface Figure {
  /** Replaces all the settings by those of a fragment. `state` must reflect them on return. */
  open(fragment: string): void;
  /** Changes some settings, likewise. */
  change(changes: Changes): void;
  state(): ModelState;
  /** Some panels as a standalone file. */
  picture(panels: string[], print: Print): string;
  /** The exports that are not pictures. */
  files(): ExportFile[];
  /** Stops any playback, so that an export is of the picture on screen. */
  pause(): void;
  /** Answers a clicker, and returns false if a deck may turn its slide. */
  turn(forward: boolean, isInDeck: boolean): boolean;
  /** The height that suits an embed at its present width, whatever its present height. None while it is empty. */
  preferredHeight(): number | undefined;
  /** What the Embed dialog's choices would not lead a lecturer to expect. */
  embeddingNote?(withPicture: boolean): string;
  /** The settings that are the reader's own, and so stay out of an embed for others. */
  readersOwn?: string[];
}

/** Go's figure.Print. */
export interface Print {
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

export interface ExportFile extends ModelFile {
  content(): Promise<string | Blob>;
}

/** What is on screen as a standalone SVG, with other panels or another theme if those are given. */
export function svgOf(figure: Figure, { panels, theme }: Changes): string {
  const shown = panels?.split(",") ?? (figure.state().settings.panels as string[]);
  return figure.picture(shown, { dark: theme === "dark" });
}
