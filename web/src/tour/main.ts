// The guided tour.
import { mountExplorer } from "../explorer/mount.ts";
import { currentFragment, pushFragment, replaceFragment, withSettings } from "../shell/address.ts";
import { findAll } from "../shell/dom.ts";
import { start } from "../shell/shell.ts";
import { connectChallenges } from "./challenges.ts";
import { hasOwnHistory } from "./kept-work.ts";
import { connectNavigation, listSteps, sectionNamed, showSection, summaryStep } from "./lesson.ts";
import { lasting, setsHomework } from "./links.ts";
import { announceProgress } from "./progress.ts";
import { connectSetHomework } from "./set-homework.ts";
import { connectSummary } from "./summary.ts";
import { Tour } from "./tour.ts";

let tour: Tour | undefined;

// The text can be read, and its pages turned, while the core loads.
connectNavigation((step) => {
  const fragment = tour?.leaveFor(step) ?? withSettings(lasting(currentFragment()), { step });
  if (hasOwnHistory())
    pushFragment(fragment); // so that Back undoes a step
  else replaceFragment(fragment);
  if (tour) tour.show(fragment);
  else showSection(sectionNamed(step));
});
listSteps(setsHomework(currentFragment()) ? [summaryStep] : undefined); // a student's numbers must wait for the core
showSection(sectionNamed(new URLSearchParams(currentFragment()).get("step")));
connectSetHomework();

void start((core) => {
  const explorer = mountExplorer(core);
  const { player } = explorer;
  const made = new Tour(core, explorer);
  tour = made;
  connectChallenges(explorer, made);
  connectSummary((student) => made.rename(student));
  explorer.onSettled(() => {
    made.keepWork();
    announceProgress(() => ({ fragment: made.state().fragment, score: made.score }));
  });
  for (const button of findAll<HTMLButtonElement>("[data-watch]")) {
    const [from, to] = (button.dataset.watch ?? "").split(" ").map(Number);
    // The mix lesson is about step 1, which has the first beats only.
    button.onclick = () => (button.closest("[data-step=mix]") ? player.watch(from, to) : player.watchNearest(from, to));
  }
  return tour;
});
