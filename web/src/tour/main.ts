// The guided tour.
import { mountExplorer } from "../explorer/mount.ts";
import { currentFragment, pageUrl, withSettings } from "../shell/address.ts";
import { findAll } from "../shell/dom.ts";
import { hasHost } from "../shell/host.ts";
import { start } from "../shell/shell.ts";
import { connectChallenges } from "./challenges.ts";
import { connectNavigation, sectionNamed, showSection } from "./lesson.ts";
import { lasting, Tour } from "./tour.ts";

let tour: Tour | undefined;

// The text can be read, and its pages turned, while the core loads.
connectNavigation((step) => {
  const url = pageUrl("tour", tour?.leaveFor(step) ?? withSettings(lasting(currentFragment()), { step }));
  showSection(sectionNamed(step));
  // Back should undo a step, but a frame shares its history with its host.
  if (hasHost) location.replace(url);
  else location.assign(url);
});
showSection(sectionNamed(new URLSearchParams(currentFragment()).get("step")));

void start((core) => {
  const { explorer, player } = mountExplorer(core);
  tour = new Tour(core, explorer);
  connectChallenges(explorer, tour);
  for (const button of findAll<HTMLButtonElement>("[data-watch]")) {
    button.disabled = false;
    const [from, to] = (button.dataset.watch ?? "").split(" ").map(Number);
    // The mix lesson is about step 1, which has the first beats only.
    button.onclick = () => (button.closest("[data-step=mix]") ? player.watch(from, to) : player.watchNearest(from, to));
  }
  return tour;
});
