// The challenges. internal/page/tour judges them.
import type { Explorer } from "../explorer/explorer.ts";
import { create, debounce, find, findAll, setText } from "../shell/dom.ts";
import type { Tour } from "./tour.ts";

const announce = debounce(700, () => {
  const verdict = document.querySelector(".current .verdict");
  if (verdict?.nextElementSibling) setText(verdict.nextElementSibling, verdict.textContent);
});

export function showVerdict(challenge: HTMLElement, isSolved: boolean, wasSolved: boolean, status: string): void {
  const standing = isSolved ? "✓ Solved." : wasSolved ? "✓ You solved this earlier." : "Not yet.";
  challenge.classList.toggle("solved", wasSolved);
  setText(find(".verdict", challenge), `${standing} ${status}`);
  announce();
}

export function connectChallenges(explorer: Explorer, tour: Tour): void {
  for (const challenge of findAll(".challenge")) {
    // The eye gets every change, and a screen reader only the last.
    find("details", challenge).before(
      create("p", { class: "verdict", "aria-hidden": "true" }),
      create("p", { class: "visually-hidden", role: "status" }),
    );
  }
  explorer.onSettled(() => {
    const challenge = document.querySelector<HTMLElement>(`.current[data-step="${tour.step}"] [data-challenge]`);
    if (!challenge) return;
    const name = challenge.dataset.challenge ?? "";
    const { solved, status } = tour.judge();
    if (solved && explorer.fields.texts.conceal === "1") explorer.edit({ conceal: "0" });
    showVerdict(challenge, solved, tour.solved.has(name), status);
  });
}
