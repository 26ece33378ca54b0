// A reveal.js deck as the host. Once an embed has been clicked it gets the keys, a clicker's too.
import { isEmbedded } from "./display.ts";
import { hasHost } from "./host.ts";
import { isInDeck, onVisibilityChange } from "./visibility.ts";

type Way = "next" | "prev";

const pageKeys: Record<string, Way> = { PageDown: "next", PageUp: "prev" };
const spareKeys: Record<string, Way> = { ArrowRight: "next", ArrowLeft: "prev", " ": "next" };

/** Which way a clicker's key points. The arrows and the space bar count only where no control wants them. */
function wayOf({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): Way | undefined {
  if (altKey || ctrlKey || metaKey || document.querySelector("dialog[open]")) return;
  const controls = `input, select, textarea, [role=slider], [role=tab], .scroll${key === " " ? ", button, summary" : ""}`;
  const isTaken = target instanceof Element && target.closest(controls);
  return pageKeys[key] ?? (isTaken ? undefined : spareKeys[key]);
}

/** Turns a deck's page, through its own message API. */
export function turnSlide(way: Way): void {
  parent.postMessage(JSON.stringify({ method: way, args: [] }), "*");
}

/** A deck may have spoken before this page could listen. So the page keys go to any host, and move no control. */
export function forwardDeckKeys(): void {
  const forward = (event: KeyboardEvent) => {
    const way = hasHost && isEmbedded() && (isInDeck() || event.key in pageKeys) && wayOf(event);
    if (!way) return;
    if (isInDeck() || (event.target as Element).matches("input, select, [role=slider]")) event.preventDefault();
    event.stopPropagation();
    turnSlide(way);
  };
  document.addEventListener("keydown", forward, { capture: true });
  // A slide that has gone must not keep the keys.
  onVisibilityChange((visible) => !visible && isInDeck() && document.hasFocus() && parent.focus());
}
