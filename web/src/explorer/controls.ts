// The sliders and fields. A control's name, or its data-key, is the setting that it changes.

import type { SettingsProblem } from "../core/calls.ts";
import { debounce, find, findAll, setAttribute, setText } from "../shell/dom.ts";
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

/** A checkbox stands for its value when ticked, and for its data-off when not: the last other value that it saw. */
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
    if (input.type === "range") return;
    apply(true);
    explorer.drawNow(); // what comes next may be the end of the page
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
    input.stepUp(Math.round(0.05 / Number(input.step)) * way);
    slide();
  });
}

export function connectControls(explorer: Explorer): void {
  // These keys step from the value on show, which lags a change made elsewhere until the next frame.
  const catchUp = ({ target, key, repeat }: KeyboardEvent) => {
    if (target instanceof HTMLInputElement && /^(Arrow|Page)/.test(key) && !repeat) explorer.drawNow();
  };
  addEventListener("keydown", catchUp, { capture: true });

  const inputs = findAll<HTMLInputElement>(":is(.explorer, .challenge) input:is([name], [data-key]):not([name=k])");
  for (const input of inputs) connectInput(explorer, input);
  const keyed = inputs.map((input) => [input, keyOf(input)] as const);
  const shown: Changes = {};
  explorer.onFrame(({ controls }) => {
    for (const [input, key] of keyed) {
      const text = controls[key];
      if (text !== undefined && text !== shown[key]) showValue(input, text); // so a field keeps what is being typed
    }
    Object.assign(shown, controls);
  });
  for (const control of findAll<HTMLButtonElement>(":is(.explorer, .challenge) :disabled")) control.disabled = false;
}

function showValue(input: HTMLInputElement, text: string): void {
  if (input.hasAttribute("aria-invalid")) markProblem(input, undefined);
  if (input.type === "checkbox") {
    input.checked = text === input.value;
    if (!input.checked && input.dataset.off !== undefined) input.dataset.off = text;
  } else if (Number.isNaN(Number(text))) input.value = "";
  else if (input.valueAsNumber !== Number(text)) input.value = text;
}

/** The buttons that bring the widest angle forward, and put P and Q back on it. */
export function connectWidest(explorer: Explorer): void {
  const [toggle, snap] = [find("#widest"), find("#snap")];
  toggle.onclick = () => {
    explorer.drawNow(); // so that the button's state is current
    explorer.edit({ triangle: toggle.ariaPressed === "true" ? "step" : "widest", phase: "" });
  };
  snap.onclick = () => {
    explorer.edit({ p: "", q: "", triangle: "widest" });
    find("[data-handle=p]").focus({ preventScroll: true }); // the button is about to go
  };
  explorer.onFrame(({ widest }) => {
    const { p, q, conceal } = explorer.controls;
    setAttribute(toggle, "aria-pressed", String(widest));
    snap.toggleAttribute("hidden", !widest || (p === "" && q === "") || conceal === "1");
  });
}
