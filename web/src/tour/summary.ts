// The page on which homework begins and ends, web/partials/homework-summary.html.
import type { TourHomework, TourTask } from "../core/calls.ts";
import { create, find, setText } from "../shell/dom.ts";
import { titleOf } from "./lesson.ts";
import { offerLink } from "./link-box.ts";
import { answersIn } from "./links.ts";

const field = find<HTMLInputElement>("#student");

function markedTask({ name, given, answer, verdict }: TourTask): HTMLElement {
  const question = find(`[data-challenge="${name}"] [data-task]`).cloneNode(true);
  const standing = verdict.solved ? "✓ Solved." : "Not solved.";
  const rows = {
    Numbers: given,
    Answer: answer || "None yet",
    ...(answer && { Verdict: `${standing} ${verdict.status}` }),
  };
  return create(
    "li",
    { "data-mark": name, class: verdict.solved ? "solved" : "" },
    create("h3", {}, create("a", { "data-target": name, href: "#main" }, titleOf(name))),
    create("p", {}, question),
    create(
      "dl",
      {},
      ...Object.entries(rows).flatMap(([term, text]) => [create("dt", {}, term), create("dd", {}, text)]),
    ),
  );
}

/** A new name keeps the answers but changes the numbers, which could pass for lost work. */
export function noteRenaming(now: TourHomework, before: TourHomework): void {
  const numbers = ({ tasks }: TourHomework) => tasks.map(({ given }) => given).join();
  const answers = answersIn(now.handIn);
  if (!answers || answers !== answersIn(before.handIn) || !before.student || numbers(now) === numbers(before)) return;
  showNote(
    `Your answers are kept, but are now checked against this name’s numbers. Type “${before.student}” again to get the earlier numbers back.`,
  );
}

function showNote(text: string, isError = false): void {
  setText(find("#student-note"), text);
  find("#student-note").classList.toggle("error", isError);
  field.ariaInvalid = String(isError);
}

export function showSummary({ student, challenges, tasks, handIn }: TourHomework): void {
  field.value = student;
  showNote("");
  setText(find("#student-form button"), student ? "Change" : "Get my numbers");
  const solved = tasks.filter(({ verdict }) => verdict.solved).length;
  setText(find("#score"), student ? `${student} has solved ${solved} of ${challenges.length}.` : "");
  const unopened = (name: string) => create("li", {}, create("h3", {}, titleOf(name)));
  find("#marks").replaceChildren(...(student ? tasks.map(markedTask) : challenges.map(unopened)));
  find("#hand-in").hidden = !student;
  // The tasks come first until each has an answer, and then the way to hand them in.
  find("#marks")[tasks.every(({ answer }) => answer) ? "before" : "after"](find("#hand-in"));
  offerLink(find("#hand-in"), handIn);
}

/** Calls `rename` when the student gives a name. */
export function connectSummary(rename: (student: string) => void): void {
  // One keyboard makes é a single character, and another makes it two.
  const submit = () =>
    field.value.trim() ? rename(field.value.normalize()) : showNote("Type your name or student number first.", true);
  // Not a form, which a sandboxed frame may forbid.
  find("#student-form button").onclick = submit;
  field.onkeydown = ({ key, isComposing }) => {
    if (key === "Enter" && !isComposing) submit();
  };
}
