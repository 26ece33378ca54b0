// What the SCORM package adds to the tour: it resumes the student's attempt, and reports their score.
import { replaceFragment } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, debounce, find, findAll, setText } from "../shell/dom.ts";
import { messageOf } from "../shell/notices.ts";
import { split } from "../tour/links.ts";
import { onProgress, percentOf } from "../tour/progress.ts";
import { type Api, findApi, succeeded } from "./api.ts";
import { Attempt } from "./attempt.ts";
import { homeworkIn } from "./launch.ts";

const notice = create("p", { id: "course-notice", class: "notice", role: "status" });
const score = create("p", { id: "course-score", role: "status" });
const secondsToRetry = 5;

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
  find("#set-homework").after(score);
  document.documentElement.toggleAttribute("data-in-course", true);
  if (split(fragment).student) {
    find<HTMLInputElement>("#student").readOnly = true;
    find("#student-form button").hidden = true;
  }

  const retry = debounce(1000 * secondsToRetry, () => save());
  const save = () => {
    const isSaved = attempt.save();
    setText(
      notice,
      isSaved ? "" : "The course could not save your latest work. Keep this page open, and it will try again.",
    );
    if (!isSaved) retry();
  };
  const saveSoon = debounce(1000, save);
  onProgress((progress) => {
    if (attempt.note(progress)) save();
    else saveSoon();
    const { solved, total } = progress.score;
    const isEarlier = attempt.score !== percentOf(progress.score);
    setText(
      score,
      `${solved} of ${total} solved. Your score is ${attempt.score}%${isEarlier ? ", from an earlier sitting" : ""}.`,
    );
  });
  document.addEventListener("visibilitychange", save);
  addEventListener("pagehide", () => {
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.dispatchEvent(new Event("change"));
    attempt.finish();
  });
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload()); // that sitting is over
}

function begin(api: Api): void {
  const parameter = new URLSearchParams(location.search).get("homework");
  let homework: string[];
  try {
    homework = homeworkIn(
      parameter === null ? String(api.LMSGetValue("cmi.launch_data") ?? "") : `homework=${parameter}`,
    );
  } catch (error) {
    // A score for the whole tour would pass for the homework's, and replace it.
    setText(
      notice,
      `The course’s homework could not be read: ${messageOf(error)}. No score is recorded, so please tell your lecturer.`,
    );
    api.LMSSetValue("cmi.core.exit", "suspend");
    api.LMSFinish("");
    return;
  }
  follow(new Attempt(api, homework));
}

// The Embed dialog's preview is this same page, and must leave the attempt alone.
if (!isEmbedded()) {
  find(".notices").append(notice);
  const api = findApi();
  if (api && succeeded(api.LMSInitialize(""))) begin(api);
  else {
    const cause = api ? "The course did not start a sitting" : "This page is not connected to a course";
    setText(notice, `${cause}, so no score is recorded. The tour still works. For a score, open it from your course.`);
  }
}
