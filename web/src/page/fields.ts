// Binds each control with a data-key to the model. A typed value is taken when its field is left, on Enter,
// or with data-live after a pause. A field that the model refuses keeps its text, and says why.
import type { Message, ModelOption, ModelView } from "../core/calls.ts";
import { create, debounce, find, findAll, whenChanged } from "../shell/dom.ts";
import { relayError, render } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement | HTMLButtonElement;

interface Editor {
  edit(changes: Changes): Message | undefined;
  slide(key: string, value: string): void;
}

const keyOf = (field: HTMLElement) => field.dataset.key ?? "";
const isTyped = ({ type }: Field) => ["text", "number", "textarea"].includes(type);

export class Fields {
  private readonly keys: Map<Field, string>;
  /** The model's text for each key. A field is rewritten only when that changes, or it is `unsynced`. */
  readonly texts: Changes = {};
  private readonly unsynced = new Set<Field>();
  private typing: Field | undefined;
  private readonly refusals = new Map<HTMLElement, Message>();
  private faults: Message[] = [];
  private readonly boxes = new Set<HTMLElement>();

  constructor(
    private readonly root: HTMLElement,
    private readonly editor: Editor,
  ) {
    this.keys = new Map(findAll<Field>("[data-key]", root).map((field) => [field, keyOf(field)]));
    for (const field of this.keys.keys()) this.connect(field);
  }

  private connect(field: Field): void {
    if (field instanceof HTMLButtonElement) field.addEventListener("click", () => this.commit(field));
    else if (field instanceof HTMLInputElement && field.type === "range") this.connectSlider(field);
    else field.addEventListener("change", () => this.commit(field));
    if (!isTyped(field)) return;

    // Typing waits for a pause, or typing 0.9 into one eigenvalue would first push the other to 0.
    const tryAfterPause = debounce(Number(field.dataset.live) || 500, () => this.typing === field && this.send(field));
    field.addEventListener("input", () => {
      this.typing = field;
      if (field.dataset.live !== undefined) tryAfterPause();
    });
    field.addEventListener("blur", () => this.typing === field && this.commit(field));
    field.addEventListener("keydown", (event) => {
      if ((event as KeyboardEvent).key !== "Enter" || field.dataset.line === undefined) return;
      event.preventDefault();
      this.commit(field);
    });
  }

  private connectSlider(slider: HTMLInputElement): void {
    const slide = () => this.editor.slide(keyOf(slider), slider.value);
    slider.addEventListener("input", slide);
    // A step of 0.001 is too fine for crossing a slider by keys.
    slider.addEventListener("keydown", (event) => {
      const right = slider.dir === "rtl" ? -1 : 1;
      const way = { ArrowRight: right, ArrowUp: 1, ArrowLeft: -right, ArrowDown: -1 }[event.key];
      if (!way || !event.shiftKey) return;
      event.preventDefault();
      slider.stepUp(Math.max(1, Math.round(0.05 / Number(slider.step || 1))) * way);
      slide();
    });
  }

  private commit(field: Field): void {
    const wasTyping = this.typing === field;
    if (wasTyping) this.typing = undefined;
    if (field instanceof HTMLButtonElement && keyOf(field) !== "action") this.forgetTyping();
    // Leaving a field whose text the model has already is no new change, and must not clear a note about it.
    if (isTyped(field) && field.value === this.texts[keyOf(field)]) {
      this.refuse(field, undefined);
      return;
    }
    const refusal = this.send(field);
    this.refuse(field, refusal);
    if (refusal?.end && field.matches(":focus") && "setSelectionRange" in field)
      field.setSelectionRange(refusal.start ?? 0, refusal.end);
  }

  private send(field: Field): Message | undefined {
    const key = keyOf(field);
    if (field.type === "number" && field.value === "" && field.matches(":invalid"))
      return { id: "not-a-number", key, text: "that is not a number", outcome: "The figure is unchanged." };
    this.unsynced.add(field); // the model may write the value another way
    const refusal = this.editor.edit({ [key]: textOf(field) });
    if (refusal) this.unsynced.delete(field);
    else this.refuse(field, undefined);
    return refusal;
  }

  /** Says beside a field why its content was not taken, or withdraws that. */
  refuse(field: HTMLElement, refusal: Message | undefined): void {
    if (refusal) this.refusals.set(field, refusal);
    else if (!this.refusals.delete(field)) return;
    this.showFaults();
  }

  /** Gives up what was typed and not taken, since a link or a button is about to replace it. */
  forgetTyping(): void {
    for (const field of this.keys.keys()) {
      if (field !== this.typing && !this.refusals.has(field)) continue;
      this.unsynced.add(field);
      this.refuse(field, undefined);
    }
    this.typing = undefined;
  }

  show({ fields = {}, options = {}, messages }: ModelView): void {
    for (const [field, key] of this.keys) {
      const list = options[key];
      const isRefilled = list !== undefined && whenChanged(field, list, () => optionsOf(list));
      const text = fields[key] ?? this.texts[key];
      if (text === undefined || field === this.typing) continue;
      if (!this.unsynced.delete(field) && text === this.texts[key] && !isRefilled) continue;
      write(field, text);
      this.refuse(field, undefined);
    }
    Object.assign(this.texts, fields);
    if (!messages?.faults) return;
    for (const fault of messages.faults) {
      if (!this.faults.some(({ text }) => text === fault.text)) relayError(`${fault.key}: ${fault.text}`);
    }
    this.faults = messages.faults;
    this.showFaults();
  }

  /** A fault whose field is not on show, as in some embeds, goes above the figures. */
  private showFaults(): void {
    const placed = this.faults.map((fault): [HTMLElement | undefined, Message] => {
      const fields = findAll(`[data-key="${fault.key}"], [data-fault="${fault.key}"]`, this.root);
      return [fields.find((field) => !field.parentElement?.closest("[hidden]")), fault];
    });
    const all = [...placed.filter(([field]) => !field || !this.refusals.has(field)), ...this.refusals];
    const located = all.map(([field, message]) => ({ field, message, box: field ? boxOf(field) : find("#fault") }));
    for (const field of findAll(":is([data-key], [data-fault]):not(select)", this.root)) field.ariaInvalid = null;
    for (const { field, box } of located) {
      field?.setAttribute("aria-invalid", "true");
      this.boxes.add(box);
    }
    for (const box of this.boxes) {
      const here = located.filter((fault) => fault.box === box);
      const excerptOf = (message: Message) =>
        message.end && !message.isRefusal
          ? [markCharacter(this.texts[message.key ?? ""] ?? "", message.start ?? 0)]
          : [];
      const content = here.flatMap(({ field, message }) => [
        ...excerptOf(message),
        render("p", message, undefined, field?.dataset.title),
      ]);
      const words = content.map(({ textContent }) => textContent);
      whenChanged(box, words, () => content); // or the alert would be read out again
    }
  }
}

/** A tick box stands for its value when ticked, and for its data-off when not: the last other value that it saw. */
function textOf(field: Field): string {
  if (field instanceof HTMLInputElement && field.type === "checkbox")
    return field.checked ? field.value : (field.dataset.off ?? "");
  return field.value;
}

function write(field: Field, text: string): void {
  if (field instanceof HTMLInputElement && (field.type === "checkbox" || field.type === "radio")) {
    field.checked = text === field.value;
    if (!field.checked && field.dataset.off !== undefined) field.dataset.off = text;
  } else if (field.hasAttribute("aria-pressed")) field.ariaPressed = String(text === field.value);
  else if (field.type === "number" && Number.isNaN(Number(text))) field.value = "";
  else if (field.value !== text) field.value = text;
}

function optionsOf(options: ModelOption[]): HTMLElement[] {
  const groups = [...new Set(options.map(({ group }) => group))];
  return groups.flatMap((label): HTMLElement[] => {
    const members = options.filter(({ group }) => group === label).map(({ title, value }) => new Option(title, value));
    return label ? [create("optgroup", { label }, ...members)] : members;
  });
}

let lastBox = 0;

/** The place for a field's faults: the first that its aria-describedby names, or else a new one under its row. */
function boxOf(field: HTMLElement): HTMLElement {
  const named = document.getElementById(field.getAttribute("aria-describedby")?.split(" ")[0] ?? "");
  if (named) return named;
  const box = create("div", { id: `fault-${++lastBox}`, class: "notice error", role: "alert" });
  (field.closest("fieldset > *") ?? field).parentElement?.append(box);
  field.setAttribute("aria-describedby", box.id);
  return box;
}

/** The part of a line around one code point, which is marked. It may be just past the end. */
function markCharacter(text: string, at: number): HTMLElement {
  const [characters, reach] = [[...text], 30];
  const before = characters.slice(0, at).join("").split("\n").at(-1) ?? "";
  const [culprit = " ", ...after] = characters.slice(at).join("").split("\n")[0] ?? "";
  return create(
    "pre",
    {},
    [...before].length > reach ? `…${[...before].slice(-reach).join("")}` : before,
    create("mark", {}, culprit),
    after.length > reach ? `${after.slice(0, reach).join("")}…` : after.join(""),
  );
}
