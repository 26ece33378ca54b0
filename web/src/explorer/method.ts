// The presets, and Method with its two lists.
import { recall, remember } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, findAll, setText } from "../shell/dom.ts";
import { markProblem } from "./controls.ts";
import type { Explorer } from "./explorer.ts";

/** Scrolls back to the figure that a control changes, if it has left the screen. */
function showFigure(): void {
  const figure = document.querySelector(".stage > [data-panel]:not([hidden])");
  if (figure && figure.getBoundingClientRect().top < 0 && !isEmbedded()) figure.scrollIntoView();
}

export function connectMethod(explorer: Explorer): void {
  const method = find<HTMLDetailsElement>("#method");
  const keys = findAll<HTMLInputElement>("input[name]", method).map(({ name }) => name);
  // A link's run would be a puzzle with its cause folded away. An embed says it in its remarks, and has no room.
  explorer.onOpen(() => {
    const given = new URLSearchParams(explorer.state().fragment);
    if (keys.some((key) => given.has(key)) && !isEmbedded()) method.open = true;
  });
  find("summary", method).addEventListener("click", () => {
    requestAnimationFrame(() => {
      if (!method.open || isEmbedded()) return;
      showFigure();
      method.scrollIntoView({ block: "nearest" });
    });
  });
}

export function connectPresets(explorer: Explorer): void {
  const note = find("#preset-note");
  const buttons = findAll("[data-preset]");
  for (const button of buttons) {
    button.onclick = () => {
      explorer.preset(button.dataset.preset ?? "");
      const panel = button.dataset.shows && !isEmbedded() && find(`[data-panel=${button.dataset.shows}]`);
      if (panel) requestAnimationFrame(() => panel.scrollIntoView({ block: "nearest" }));
      else showFigure();
    };
  }
  explorer.onOpen(() => explorer.act("explorer.recognise", recall("preset") ?? ""));
  let shown = "";
  explorer.onFrame((frame) => {
    if (frame.note === shown) return;
    shown = frame.note;
    setText(note, shown);
    remember("preset", frame.preset); // for a reload
    for (const button of buttons) button.ariaPressed = String(button.dataset.preset === frame.preset);
  });
}

export function connectLists(explorer: Explorer): void {
  const method = find<HTMLDetailsElement>("#method");
  const fields = findAll<HTMLTextAreaElement>("textarea", method);
  let shown: Record<string, string> = {};

  const fill = () => {
    const lists = explorer.ask("explorer.lists", {});
    for (const field of fields) {
      // A field keeps what is being typed, and a mistake until the list itself changes.
      if (field.dataset.typing || (field.hasAttribute("aria-invalid") && lists[field.name] === shown[field.name]))
        continue;
      if (field.value !== lists[field.name]) field.value = lists[field.name] ?? "";
      if (field.hasAttribute("aria-invalid")) markProblem(field, undefined);
    }
    shown = lists;
  };
  const refresh = () => method.open && fill();
  find("summary", method).addEventListener("click", fill); // the toggle event may come after the first key
  method.addEventListener("toggle", refresh);
  explorer.onSettled(refresh);

  for (const field of fields) {
    const apply = () => {
      delete field.dataset.typing;
      const [problem] = explorer.edit({ [field.name]: field.value.trim() && field.value });
      markProblem(field, problem);
      if (problem?.end) field.setSelectionRange(problem.start, problem.end);
    };
    field.oninput = () => {
      field.dataset.typing = "yes";
    };
    field.onblur = () => field.dataset.typing && apply();
    field.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      apply();
    };
  }
}
