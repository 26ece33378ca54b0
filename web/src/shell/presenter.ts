// The presenter view: the figure alone, large, and stepped through by a clicker.
import { turnSlide } from "./deck.ts";
import { isEmbedded } from "./display.ts";
import { find } from "./dom.ts";
import type { Figure } from "./figure.ts";
import { hasHost } from "./host.ts";
import { isInDeck } from "./visibility.ts";

const root = document.documentElement;
const isPresenting = () => root.hasAttribute("data-present");

/** Clickers send one pair or another. With Shift the arrows stay the focused control's. */
const goesForward: Record<string, boolean> = {
  PageDown: true,
  ArrowRight: true,
  ArrowDown: true,
  PageUp: false,
  ArrowLeft: false,
  ArrowUp: false,
};

export function enablePresenter(figure: Figure): void {
  const enter = find<HTMLButtonElement>("#present");
  const leave = () => {
    if (!isPresenting() || isEmbedded()) return;
    figure.change({ present: "0" });
    enter.focus();
    if (document.fullscreenElement) void document.exitFullscreen();
  };
  const fillScreen = () => {
    find("#main").focus({ preventScroll: true });
    root.requestFullscreen?.().catch(() => {}); // without permission the view still fills the window
  };

  enter.disabled = false;
  enter.onclick = () => {
    figure.change({ present: "1" });
    fillScreen();
  };
  find("#leave").onclick = leave;
  find("#full-screen").hidden = !document.fullscreenEnabled;
  find("#full-screen").onclick = fillScreen;
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave());

  const press = (event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!isPresenting() || document.querySelector("dialog[open]")) return;
    if (key === "Escape") return leave();
    const isSpare = key === " " && !(target as Element).closest("button, summary, input, select, textarea");
    const forward = isSpare || goesForward[key];
    if ((!forward && !(key in goesForward)) || altKey || ctrlKey || metaKey || shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    if ((target as Element).matches("textarea, [type=text], [type=number]"))
      find("#main").focus({ preventScroll: true });
    if (!figure.turn(Boolean(forward), isInDeck()) && hasHost) turnSlide(forward ? "next" : "prev");
  };
  addEventListener("keydown", press, { capture: true });
}
