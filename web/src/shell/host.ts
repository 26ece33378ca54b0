// Messages to and from the page that embeds this one.

import { isFromGroup, judge, publish } from "./linking.ts";
import { RelayedChanges } from "./relayed-changes.ts";
import type { Changes, Settings } from "./settings.ts";

export const hasHost = window.parent !== window;

const relayed = new RelayedChanges();

// Any origin may hear these, since they never hold the reader's own data.
function post(message: object): void {
  if (hasHost) window.parent.postMessage(message, "*");
}

/** What the host last heard of the figure, so that it never hears the same twice running. */
let told = { settings: "{}", values: "" };
let lastError = "";

/** Tells the host of a state that has its values. One that has none yet makes the next one news. */
export function postChange(settings: Settings, values: object | undefined): void {
  const now = { settings: JSON.stringify(settings), values: JSON.stringify(values ?? null) };
  if (!values) {
    if (now.settings !== told.settings) told.values = "";
  } else if (now.settings !== told.settings || now.values !== told.values) {
    // A setting that has been cleared is null for once, so that a linked embed clears it too.
    const cleared = Object.fromEntries(Object.keys(JSON.parse(told.settings)).map((key) => [key, null]));
    relayed.posted(settings);
    told = now;
    lastError = "";
    post({ type: "andersonlab:change", settings: publish({ ...cleared, ...settings }), values });
  }
}

export function postError(message: string): void {
  lastError = message;
  post({ type: "andersonlab:error", message });
}

let postedHeight = 0;

export function postHeight(preferred: number): void {
  const height = Math.ceil(preferred);
  if (height === postedHeight) return;
  postedHeight = height;
  post({ type: "andersonlab:height", height });
  post({ subject: "lti.frameResize", height }); // Canvas LMS resizes the frame on this one
}

const isScalar = (value: unknown) => ["string", "number", "boolean"].includes(typeof value);

/** The changes that a message asks for, or nothing if it is not a well-formed `set`. */
function changesOf(message: unknown): Changes | undefined {
  const { type, settings } = Object(message);
  if (type !== "andersonlab:set" || Object.prototype.toString.call(settings) !== "[object Object]") return;
  const changes: Changes = {};
  for (const [key, value] of Object.entries(settings)) {
    if (value === null) changes[key] = "";
    else if (isScalar(value)) changes[key] = String(value);
    else if (Array.isArray(value) && value.every(isScalar)) changes[key] = value.join() || "none";
    else if (value !== undefined) return;
  }
  return changes;
}

export function onHostChanges(listener: (changes: Changes) => void): void {
  addEventListener("message", (event) => {
    const asked = hasHost && (event.source === window.parent || isFromGroup(event)) && changesOf(event.data);
    if (!asked) return;
    const [verdict, changes] = judge(asked);
    if (verdict === "ignore") return;
    if (verdict === "follow") return listener(changes);
    if (Object.keys(changes).length > 0) return relayed.pass(changes, listener);
    // An empty message asks to hear the state again, or the error that stands in its place. So does a newcomer.
    told.values = "";
    listener(changes);
    if (lastError) postError(lastError);
  });
}
