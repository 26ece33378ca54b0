// The presenter view: the figure alone, large, and stepped through by a clicker.
import type { Explorer } from "../explorer/explorer.ts";
import type { Player } from "../explorer/player.ts";
import { turnSlide, wayOf } from "../shell/deck.ts";
import { isEmbedded } from "../shell/display.ts";
import { find } from "../shell/dom.ts";
import { hasHost } from "../shell/host.ts";
import { isInDeck } from "../shell/visibility.ts";

const root = document.documentElement;
const isPresenting = () => root.hasAttribute("data-present");

export function connectPresenter(explorer: Explorer, player: Player): void {
  const [enterButton, leaveButton] = [find("#present"), find("#leave")];
  const leave = () => {
    if (!isPresenting() || isEmbedded()) return;
    explorer.change({ present: "0" });
    explorer.drawNow();
    enterButton.focus();
    if (document.fullscreenElement) void document.exitFullscreen();
  };
  // Without permission the view still fills the window.
  const fillScreen = () => root.requestFullscreen?.().catch(() => {});

  enterButton.hidden = false;
  enterButton.onclick = () => {
    explorer.change({ present: "1" });
    find("#main").focus({ preventScroll: true });
    void fillScreen();
  };
  leaveButton.onclick = leave;
  find("#full-screen").hidden = !document.fullscreenEnabled;
  find("#full-screen").onclick = () => {
    find("#main").focus({ preventScroll: true });
    void fillScreen();
  };
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave());
  explorer.onFrame(({ controls: { present } }) => {
    if (present !== undefined) root.toggleAttribute("data-present", present === "1");
  });

  const press = (event: KeyboardEvent) => {
    if (event.key === "Escape") return leave();
    const way = isPresenting() && wayOf(event);
    if (!way) return;
    event.preventDefault();
    event.stopPropagation();
    if (player.turnBeat(way === "next")) return;
    if (hasHost) turnSlide(way);
    if (!isInDeck()) player.turnStep(way === "next");
  };
  addEventListener("keydown", press, { capture: true });
}
