// Errors and notes, in web/partials/notices.html.

import type { SettingsProblem } from "../core/calls.ts";
import { create, find } from "./dom.ts";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Shows an error until `clearError`, with any links or buttons after it. */
export function showError(message: string, ...extras: Node[]): void {
  find("#error").replaceChildren(create("span", {}, message), ...extras);
}

export function clearError(): void {
  find("#error").replaceChildren();
}

export function retryButton(retry: () => void): HTMLButtonElement {
  const button = create("button", { type: "button" }, "Try again");
  button.onclick = () => {
    clearError();
    retry();
  };
  return button;
}

/** Says what was wrong with the settings of a link or a message. An empty list clears it. */
export function showProblems(problems: Pick<SettingsProblem, "key" | "cause" | "remedy">[]): void {
  const notes = find("#notes");
  if (problems.length === 0 && !notes.firstChild) return;
  notes.replaceChildren(
    ...problems.map((p) => create("p", {}, create("code", {}, p.key), `: ${p.cause}. ${p.remedy}`)),
  );
}
