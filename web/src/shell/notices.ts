// Errors and notes, in web/partials/notices.html.

import { fetchAfresh } from "../core/assets.ts";
import type { Message } from "../core/calls.ts";
import { create, find } from "./dom.ts";
import type { Changes } from "./settings.ts";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

let errorListener: ((message: string) => void) | undefined;

/** The listener hears of every error, wherever on the page it is shown. */
export function onError(listener: (message: string) => void): void {
  errorListener = listener;
}

export function relayError(message: string): void {
  errorListener?.(message);
}

/** Shows an error until `clearError`, with any links or buttons after it. */
export function showError(message: string, ...extras: Node[]): void {
  find("#error").replaceChildren(create("span", {}, message), ...extras);
  relayError(message);
}

export function clearError(): void {
  find("#error").replaceChildren();
}

export function linkToNewTab(): HTMLAnchorElement {
  return create("a", { href: find<HTMLAnchorElement>("#full-page").href, target: "_blank" }, "Open it in a new tab");
}

export function retryButton(retry: () => void): HTMLButtonElement {
  const button = create("button", { type: "button" }, "Try again");
  button.onclick = () => {
    clearError();
    fetchAfresh();
    retry();
  };
  return button;
}

let lastMessage = 0;

/** A message with its remedy's button. One about a setting begins with that, or with the title of its field. */
export function render(
  tag: "p" | "li",
  message: Message,
  take?: (changes: Changes) => void,
  title?: string,
): HTMLElement {
  const { id, key, text, outcome, remedy } = message;
  const words = key ? [title ?? create("code", {}, key), `: ${text.replace(/[^.?]$/, "$&.")}`] : [text];
  const sentence = create("span", { id: `message-${++lastMessage}` }, ...words, outcome ? ` ${outcome}` : "");
  if (!remedy) return create(tag, { "data-message": id }, sentence);
  const button = create("button", { type: "button", "aria-describedby": sentence.id }, remedy.label);
  button.onclick = () => take?.(remedy.changes);
  return create(tag, { "data-message": id }, sentence, " ", button);
}

/** Says what was wrong with the settings of a link or a message. An empty list clears it. */
export function showProblems(problems: Message[]): void {
  const notes = find("#notes");
  if (problems.length === 0 && !notes.firstChild) return;
  notes.replaceChildren(...problems.map((problem) => render("p", problem)));
  for (const note of notes.children) relayError(note.textContent);
}

/** Says something that is no error, until the settings next change. */
export function showNote(...content: (Node | string)[]): void {
  find("#notes").replaceChildren(create("p", {}, ...content));
  if (document.hasFocus()) find("#notes").scrollIntoView({ block: "nearest" });
}
