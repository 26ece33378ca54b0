// A table with its choices and its result, and the rules by which one choice affects the others.

import type { SettingsReading, TylerPreview, TylerView, WorkbookSheet } from "../core/calls.ts";
import { withSettings } from "../shell/address.ts";
import type { Changes } from "../shell/settings.ts";
import type { Source } from "./sources.ts";

/** A choice that calls for a new estimate makes a new study, so nothing of one table can reach another. */
export interface Study {
  readonly source: Source;
  choices: SettingsReading;
  /** How the table was read, even if there is no estimate. A model has none. */
  preview?: TylerPreview | undefined;
  /** Where in a workbook the table is. */
  sheet?: WorkbookSheet;
  view?: TylerView;
}

/** These decide which column has which number. */
const layoutKeys = ["sheet", "table", "separator", "header"];
const tableKeys = [
  ...layoutKeys,
  "encoding",
  "decimal",
  "missing",
  "keep",
  "drop",
  "log",
  "columns",
  "center",
  "shrink",
];
/** Their controls stand under the plot, and so belong to the study on screen. */
export const plotKeys = ["axes", "x", "y", "zoom", "k"];
export const sourceKeys = ["data", "csv"];
export const estimateKeys = [...sourceKeys, ...tableKeys, "n", "p", "seed"];
export const viewKeys = ["flag", "axes", "x", "y", "zoom"];
/** These belong to the page, whatever the table. */
const isPageKey = (key: string) => ![...estimateKeys, ...plotKeys, "flag"].includes(key);

const unset = (keys: string[]): Changes => Object.fromEntries(keys.map((key) => [key, ""]));

export const differ = (keys: string[], a: SettingsReading, b: SettingsReading) =>
  keys.some((key) => String(a.settings[key]) !== String(b.settings[key]));

/** A fragment without the settings that suit only one table. */
export const withoutTable = (fragment: string) => withSettings(fragment, unset([...tableKeys, "x", "y", "k", "zoom"]));

export const only = (changes: Changes, wanted: (key: string) => boolean): Changes =>
  Object.fromEntries(Object.entries(changes).filter(([key]) => wanted(key)));

/** A study's own settings, with the page's from elsewhere. */
export function withPageSettings(fragment: string, page: string): string {
  const pairs = (text: string, ofPage: boolean) =>
    text.split("&").filter((pair) => pair && isPageKey(pair.split("=")[0] ?? "") === ofPage);
  return [...pairs(fragment, false), ...pairs(page, true)].join("&");
}

export const nameOf = ({ source, sheet }: Study) => (sheet ? `${source.name}, sheet ${sheet.name}` : source.name);

export const isPoint = (center: unknown) =>
  center !== undefined && !["auto", "median", "mean", "none", "joint"].includes(String(center));

/** The numbers of the columns in use, from 1. */
function columnsOf({ choices, preview }: Study): string[] {
  const chosen = preview?.columns.flatMap(({ chosen }, j) => (chosen ? [String(j + 1)] : [])) ?? [];
  return chosen.length > 0 ? chosen : String(choices.settings.columns ?? "").split(",");
}

/** A centre for the reader to edit. It names its columns if one was left out, which another centre could bring back. */
export function typedCenter(study: Study): Changes {
  const columns = columnsOf(study);
  const center = study.view?.center ?? Array.from(columns, () => 0).join();
  const leftOut = study.preview?.columns.some(({ usable, chosen }) => usable && !chosen);
  return leftOut ? { center, columns: columns.join() } : { center };
}

/** What else must change for a study to go from its choices to `next`, and anything that the reader should be told. */
export function consequences(study: Study, next: SettingsReading): { changes: Changes; note?: string } {
  const moves = (...keys: string[]) => differ(keys, study.choices, next);
  const changes = unset(moves(...estimateKeys) ? ["k"] : []);
  if (moves("sheet")) changes.table = "";
  if (moves(...layoutKeys)) Object.assign(changes, unset(["columns", "log", "keep", "drop"]));
  const otherColumns = moves("columns") && String(next.settings.columns) !== columnsOf(study).join();
  if (moves(...layoutKeys) || otherColumns) Object.assign(changes, unset(["x", "y"]));

  const { center } = study.choices.settings;
  if (!isPoint(center) || moves("center") || !moves(...layoutKeys, "columns", "log", "p")) return { changes };
  const [typed, columns] = [String(center).split(","), columnsOf(study)];
  const kept = String(next.settings.columns)
    .split(",")
    .map((column) => typed[columns.indexOf(column)]);
  if (!moves(...layoutKeys, "log", "p") && typed.length === columns.length && !kept.includes(undefined))
    return { changes: { ...changes, center: kept.join() } };
  return {
    changes: { ...changes, center: "" },
    note: `The centre that you typed (${center}) was for other columns, so the usual one is back.`,
  };
}
