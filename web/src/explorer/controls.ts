// The sliders, fields and readouts. A control's name, or its data-key, is the setting that it changes.

import type { SettingsProblem } from "../core/calls.ts";
import { debounce, find, findAll, setText } from "../shell/dom.ts";
import { showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import type { Explorer } from "./explorer.ts";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** Says beside a field what is wrong with it, or that nothing is. */
export function markProblem(field: Field, problem: SettingsProblem | undefined): void {
  const message = find(`#${field.getAttribute("aria-describedby")}`);
  if (!problem && !message.firstChild) return;
  for (const other of findAll(`[aria-describedby=${message.id}]`)) other.removeAttribute("aria-invalid");
  if (problem) field.setAttribute("aria-invalid", "true");
  setText(message, problem ? `${field.dataset.title}: ${problem.cause}. The figure is unchanged.` : "");
}

const keyOf = (input: HTMLInputElement) => input.dataset.key ?? input.name;

/** A checkbox stands for its value when ticked, and for its data-off when not. */
function textOf(input: HTMLInputElement): string {
  if (input.type === "checkbox") return input.checked ? input.value : (input.dataset.off ?? "");
  return input.value;
}

function connectInput(explorer: Explorer, input: HTMLInputElement): void {
  let typing = false;
  const apply = (committed: boolean) => {
    const key = keyOf(input);
    const unreadable = input.type === "number" && input.value === "" && (input.validity.badInput || input.required);
    const [problem] = unreadable
      ? [{ key, cause: "that is not a number", remedy: "", start: 0, end: 0 }]
      : explorer.edit({ [key]: textOf(input) });
    if (committed || !problem) markProblem(input, problem);
    if (!problem) showProblems([]);
  };
  const slide = () => {
    explorer.slide(input.name, input.value);
    showProblems([]);
  };
  input.addEventListener("change", () => {
    typing = false;
    if (input.type !== "range") apply(true);
  });
  // Typing waits for a pause, or typing 0.9 into one eigenvalue would first push the other to 0.
  const applyAfterPause = debounce(500, () => typing && apply(false));
  input.addEventListener("input", () => {
    typing = input.type === "number";
    if (typing) applyAfterPause();
    else if (input.type === "range") slide();
  });
  // A slider's own step of 0.001 is too fine for crossing it by keys.
  input.addEventListener("keydown", (event) => {
    const way = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (input.type !== "range" || !way || !event.shiftKey) return;
    event.preventDefault();
    input.stepUp(50 * way);
    slide();
  });
}

export function connectControls(explorer: Explorer): void {
  const inputs = findAll<HTMLInputElement>(".explorer input:is([name], [data-key]):not([name=k])");
  for (const input of inputs) connectInput(explorer, input);
  const snap = find<HTMLButtonElement>("#snap");
  snap.onclick = () => {
    explorer.edit({ p: "", q: "" });
    find("[data-handle=p]").focus({ preventScroll: true }); // the button is about to go
  };
  const readouts = findAll(".explorer :is(output[name], [data-readout])").map(
    (readout) => [readout, readout.dataset.readout ?? readout.getAttribute("name") ?? ""] as const,
  );
  const [story, remarks] = [find("#story"), find("#remarks")];

  // Remarks take room, so one that holds only in passing must not shake the figure.
  let remarksText: string | undefined;
  const showRemarks = debounce(250, () => setText(remarks, remarksText ?? ""));

  const keyed = inputs.map((input) => [input, keyOf(input)] as const);
  let shown: Changes = {};
  explorer.onFrame((frame) => {
    for (const [input, key] of keyed) {
      const text = frame.controls[key] ?? "";
      if (text === shown[key]) continue; // so a field keeps what is being typed
      if (input.hasAttribute("aria-invalid")) markProblem(input, undefined);
      if (input.type === "checkbox") input.checked = text === input.value;
      else if (Number.isNaN(Number(text))) input.value = "";
      else if (input.valueAsNumber !== Number(text)) input.value = text;
    }
    shown = frame.controls;
    snap.hidden = shown.p === "" && shown.q === "";
    for (const [readout, name] of readouts) setText(readout, frame.readouts[name] ?? "");
    setText(story, frame.story);
    if (remarksText === undefined) setText(remarks, frame.remarks);
    else if (remarksText !== frame.remarks) showRemarks();
    remarksText = frame.remarks;
  });
  for (const control of findAll<HTMLButtonElement>(".explorer :disabled")) control.disabled = false;
}
