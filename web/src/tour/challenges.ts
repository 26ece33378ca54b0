// The challenges. internal/page/tour judges them.
import type { Explorer } from "../explorer/explorer.ts";
import { create, debounce, find, findAll, setText } from "../shell/dom.ts";
import type { Tour } from "./tour.ts";

export function connectChallenges(explorer: Explorer, tour: Tour): void {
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
    const challenge = document.querySelector<HTMLElement>(`.current[data-step="${tour.step}"] [data-challenge]`);
    if (!challenge) return;
    const name = challenge.dataset.challenge ?? "";
    const { solved, status } = tour.judge();
    if (solved && explorer.fields.texts.conceal === "1") explorer.edit({ conceal: "0" });
    const standing = solved ? "✓ Solved." : tour.solved.has(name) ? "✓ You solved this earlier." : "Not yet.";
    challenge.classList.toggle("solved", tour.solved.has(name));
    setText(find(".verdict", challenge), `${standing} ${status}`);
    announce();
  });
}
