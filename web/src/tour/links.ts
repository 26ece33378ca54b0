// What the tour keeps in a fragment.
import type { Changes } from "../shell/settings.ts";

/** A fragment's settings, still escaped. */
export const split = (fragment: string): Changes =>
  Object.fromEntries(fragment.split("&").flatMap((pair) => (pair ? [pair.split("=")] : [])));

export const isHomeworkKey = (key: string) => /^(homework|student|answer-\w+)$/.test(key);

const isAnswer = (pair: string) => pair.startsWith("answer-");

export const answersIn = (fragment: string) => fragment.split("&").filter(isAnswer).sort().join("&");

export const withoutAnswers = (fragment: string) =>
  fragment
    .split("&")
    .filter((pair) => !isAnswer(pair))
    .join("&");

/** Names that differ in case or spaces get the same numbers, so they are one student. */
export const foldedName = (name: string | null) => name?.toLowerCase().replace(/[\s+]/g, "") ?? "";

export const setsHomework = (fragment: string) => (split(fragment).homework || "none") !== "none";

/** The settings that belong to the reader rather than to a step. */
export function lasting(fragment: string): string {
  return fragment
    .split("&")
    .filter(
      (pair) => /^(embed|present|theme|painter|group|solved)=/.test(pair) || isHomeworkKey(pair.split("=")[0] ?? ""),
    )
    .join("&");
}
