// What the SCORM package adds to the tour: it resumes the student's attempt, and reports their score.
import { replaceFragment } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, debounce, find, findAll, setText } from "../shell/dom.ts";
import { split } from "../tour/links.ts";
import { onProgress } from "../tour/progress.ts";
import { findApi, succeeded } from "./api.ts";
import { Attempt } from "./attempt.ts";

const notice = create("p", { id: "course-notice", class: "notice", role: "status" });

/** To leave this page is to finish the sitting, so the others open beside it. */
function keepPage(): void {
  for (const link of findAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
    if (link.matches("[aria-current]")) link.onclick = (event) => event.preventDefault();
    else Object.assign(link, { target: "_blank", rel: "noopener" });
  }
}

function follow(attempt: Attempt): void {
  const fragment = attempt.resumedFragment();
  replaceFragment(fragment);
  keepPage();
  // The course chooses the homework, and says who the student is.
  find("#set-homework").hidden = true;
  if (split(fragment).student) {
    find<HTMLInputElement>("#student").readOnly = true;
    find("#student-form button").hidden = true;
  }

  const save = () => setText(notice, attempt.save() ? "" : "The course could not save your latest work.");
  const saveSoon = debounce(1000, save);
  onProgress((progress) => (attempt.note(progress) ? save() : saveSoon()));
  document.addEventListener("visibilitychange", save);
  addEventListener("pagehide", () => attempt.finish());
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload()); // that sitting is over
}

// The Embed dialog's preview is this same page, and must leave the attempt alone.
if (!isEmbedded()) {
  find(".notices").append(notice);
  const api = findApi();
  if (api && succeeded(api.LMSInitialize(""))) follow(new Attempt(api));
  else {
    const cause = api ? "The course did not start a sitting" : "This page is not connected to a course";
    setText(notice, `${cause}, so no score is recorded. The tour still works. For a score, open it from your course.`);
  }
}
