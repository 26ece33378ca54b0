// A reveal.js deck as the host. Once an embed has been clicked it gets the keys, a clicker's too.
import { isInDeck } from "./visibility.ts";

export type Way = "next" | "prev";

const pageKeys: Record<string, Way> = { PageDown: "next", PageUp: "prev" };
const spareKeys: Record<string, Way> = { ArrowRight: "next", ArrowLeft: "prev", " ": "next" };

/** Which way a clicker's key points. The arrows and the space bar count only where no control wants them. */
export function wayOf({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): Way | undefined {
  if (altKey || ctrlKey || metaKey || document.querySelector("dialog[open]")) return;
  const controls = `input, select, textarea, [role=slider], [role=tab], .scroll${key === " " ? ", button, summary" : ""}`;
  const isTaken = target instanceof Element && target.closest(controls);
  return pageKeys[key] ?? (isTaken ? undefined : spareKeys[key]);
}

/** Turns the deck's page, through its own message API, and gives it the keys back. */
export function turnSlide(way: Way): void {
  parent.postMessage(JSON.stringify({ method: way, args: [] }), "*");
  parent.focus();
}

export function forwardDeckKeys(): void {
  const forward = (event: KeyboardEvent) => {
    const way = isInDeck() && wayOf(event);
    if (!way) return;
    event.preventDefault();
    event.stopPropagation();
    turnSlide(way);
  };
  document.addEventListener("keydown", forward, { capture: true });
}
