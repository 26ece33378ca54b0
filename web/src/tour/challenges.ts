// The challenges. internal/page/tour/challenges.go judges them.
import type { Explorer } from "../explorer/explorer.ts";
import { create, debounce, find, findAll, setText } from "../shell/dom.ts";
import { markSolved } from "./lesson.ts";

export function connectChallenges(explorer: Explorer): void {
  for (const challenge of findAll("[data-challenge]")) {
    // The eye gets every change, and a screen reader only the last.
    find("details", challenge).before(
      create("p", { class: "verdict", "aria-hidden": "true" }),
      create("p", { class: "visually-hidden", role: "status" }),
    );
  }
  const announce = debounce(700, () => {
    const verdict = document.querySelector(".current .verdict");
    if (verdict?.nextElementSibling) setText(verdict.nextElementSibling, verdict.textContent);
  });

  explorer.onSettled(() => {
    const challenge = document.querySelector<HTMLElement>(".current [data-challenge]");
    if (!challenge) return;
    const { solved, status } = explorer.ask("tour.judge", challenge.dataset.challenge ?? "");
    challenge.classList.toggle("solved", solved);
    setText(find(".verdict", challenge), `${solved ? "✓ Solved." : "Not yet."} ${status}`);
    if (solved) markSolved(find(".current"));
    announce();
  });

  const depth = find<HTMLInputElement>("#tour-depth");
  depth.disabled = false;
  depth.oninput = () => depth.value && depth.validity.valid && explorer.edit({ m: depth.value });
  explorer.onFrame(({ controls }) => {
    if (document.activeElement !== depth && controls.m !== "full") depth.value = controls.m ?? "";
  });
}
