// Input that cannot be used, explained beside its field.
import type { ProblemsFault } from "../core/calls.ts";
import { create, find, findAll } from "../shell/dom.ts";
import { relayError } from "../shell/notices.ts";
import type { Settings } from "../shell/settings.ts";

let shown = "";
/** Faults that the page finds before the core is asked, by their key. */
const refusals = new Map<string, string>();
let latest: Parameters<typeof showFault> = [undefined, {}, false];

/** Shows why a field's content was not sent to the core. An empty message withdraws it. */
export function refuse(key: string, message: string): void {
  if (message) refusals.set(key, message);
  else if (!refusals.delete(key)) return;
  showFault(...latest);
}

export function showFault(fault: ProblemsFault | undefined, settings: Settings, isStandIn: boolean): void {
  latest = [fault, settings, isStandIn];
  const consequence = isStandIn
    ? `The figures use ${fault?.key === "map" ? "an example" : "the default"} in its place.`
    : "The figures still show the last problem that worked.";
  const identity = JSON.stringify([fault, fault && [settings.map, settings.problem, settings.controls], [...refusals]]);
  if (identity === shown) return; // or the alert would be read out again
  shown = identity;
  for (const box of findAll("#fault, [id$=-fault]")) box.replaceChildren();
  for (const field of findAll("main [aria-invalid]")) field.removeAttribute("aria-invalid");

  if (fault && !refusals.has(fault.key)) {
    // Without its field, as in some embeds, a fault goes above the figures.
    const control = fault.key === "methods" ? "methods" : "options";
    const hasField = Array.isArray(settings.controls) && settings.controls.some((name) => name === control);
    const box = (hasField && document.getElementById(`${fault.key}-fault`)) || find("#fault");
    const excerpt = fault.at === undefined ? [] : [markCharacter(String(settings.map), fault.at)];
    box.append(...excerpt, explain(fault, consequence));
    markField(fault.key);
    relayError(`${fault.key}: ${fault.message}`);
  }
  for (const [key, message] of refusals) {
    find(`#${key}-fault`).append(explain({ key, message }, consequence));
    markField(key);
  }
}

function markField(key: string): void {
  document.getElementById(key === "methods" ? "depths" : key)?.setAttribute("aria-invalid", "true");
}

function explain({ message, line }: ProblemsFault, consequence: string): HTMLElement {
  const text = line && !/\bline \d/i.test(message) ? `line ${line}: ${message}` : message;
  const sentence = text.replace(/^[a-z](?=[a-z]{2}| [a-z])/, (first) => first.toUpperCase()).replace(/[^.?]$/, "$&.");
  return create("p", {}, sentence, " ", create("span", { class: "muted" }, consequence));
}

/** The part of a line around one code point, which is marked. It may be just past the end. */
function markCharacter(text: string, at: number): HTMLElement {
  const [characters, reach] = [[...text], 30];
  const before = characters.slice(0, at).join("").split("\n").at(-1) ?? "";
  const [culprit = " ", ...after] = characters.slice(at).join("").split("\n")[0] ?? "";
  return create(
    "pre",
    {},
    [...before].length > reach ? `…${[...before].slice(-reach).join("")}` : before,
    create("mark", {}, culprit),
    after.length > reach ? `${after.slice(0, reach).join("")}…` : after.join(""),
  );
}
