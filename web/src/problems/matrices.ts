// The reader's matrix and right-hand side: typed, pasted, opened or dropped.

import { type Bytes, loadProgram } from "../core/assets.ts";
import type { ProblemsCatalog, ProblemsFile } from "../core/calls.ts";
import { startThread } from "../core/threads.ts";
import type { Fields } from "../page/fields.ts";
import { recall, remember } from "../shell/address.ts";
import { debounce, find, setText } from "../shell/dom.ts";
import { messageOf } from "../shell/notices.ts";

type Give = (file: ProblemsFile, bytes: Uint8Array) => void;

/** A longer text would make its textarea slow, so only its name is shown. */
const editableBytes = 20_000;
const typedName = "Your matrix";

const size = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${Number((bytes / 1e6).toFixed(1))} MB`;

/** A gzipped file or one of NumPy's becomes text, in a program that is loaded only then. */
async function unpack(bytes: Bytes, isVector: boolean): Promise<Bytes> {
  const thread = await startThread(await loadProgram("workbook"));
  try {
    return (await thread.call({ name: "matrix.unpack", args: String(isVector), bytes }, () => {})).bytes;
  } finally {
    thread.end();
  }
}

class Source {
  private readonly box: HTMLElement;
  private readonly field: HTMLTextAreaElement;
  /** Counts the reader's inputs, so that a slow file cannot overtake a later one. */
  private turn = 0;

  constructor(
    private readonly kind: string,
    private readonly example: string,
    private readonly maxBytes: number,
    private readonly fields: Fields,
    private readonly give: Give,
  ) {
    this.box = find(`[data-source=${kind}]`);
    this.field = find("textarea", this.box);
    this.field.value = recall(kind) || example;
    if (recall(kind)) queueMicrotask(() => this.sendTyped()); // once the page has opened its address
    const sendSoon = debounce(300, () => this.field.hidden || this.sendTyped());
    this.field.oninput = () => {
      this.turn++;
      sendSoon();
    };
    this.field.onblur = sendSoon.flush;
    this.field.onpaste = (event) => this.takeBulk(event, event.clipboardData);

    const picker = find<HTMLInputElement>("[type=file]", this.box);
    find(".open", this.box).onclick = () => picker.click();
    picker.onchange = () => {
      const file = picker.files?.[0];
      if (file) void this.take(file.name, file);
      picker.value = ""; // so that the same file can be chosen again once it has been mended
    };
    find(".held button", this.box).onclick = () => {
      this.turn++;
      this.field.value = example;
      this.hold("");
      this.field.focus();
      this.sendTyped();
    };
  }

  /** Takes a file or a long text from a paste or a drop. A short text is left to the textarea. */
  takeBulk(event: Event, data: DataTransfer | null): void {
    const [text, file] = [data?.getData("text/plain") ?? "", data?.files[0]];
    // A spreadsheet also puts a picture of its cells on the clipboard.
    if (file && !(text && file.type.startsWith("image/"))) void this.take(file.name, file);
    else if (text.length > editableBytes) void this.take("Pasted numbers", new Blob([text]));
    else return;
    event.preventDefault();
  }

  private sendTyped(): void {
    const text = this.field.value === this.example ? "" : this.field.value.trimEnd();
    this.send(typedName, new TextEncoder().encode(text));
  }

  private send(name: string, bytes: Uint8Array): void {
    remember(this.kind, bytes.length > 0 ? this.field.value : ""); // for Back and a reload
    this.give({ kind: this.kind, name }, bytes);
    this.fields.refuse(this.field, undefined);
  }

  private refuse(id: string, text: string): void {
    this.fields.refuse(this.field, { id, key: this.kind, text, outcome: "The figure is unchanged." });
  }

  private async take(name: string, content: Blob): Promise<void> {
    const turn = ++this.turn;
    if (content.size === 0) return this.refuse("empty-file", `“${name}” is empty`);
    if (content.size > this.maxBytes) {
      return this.refuse(
        "large-file",
        `“${name}” has ${size(content.size)}, which is over the limit of ${size(this.maxBytes)}`,
      );
    }
    let bytes: Bytes;
    let isBinary: boolean;
    try {
      bytes = new Uint8Array(await content.arrayBuffer());
      isBinary = bytes[0] === 0x1f || bytes.subarray(0, 1000).includes(0);
      if (isBinary) bytes = await unpack(bytes, this.kind === "rhs");
    } catch (error) {
      return this.refuse("unreadable-file", `“${name}” could not be read: ${messageOf(error)}`);
    }
    if (turn !== this.turn) return;
    const isEditable = bytes.length <= editableBytes && !isBinary;
    this.field.value = isEditable ? new TextDecoder().decode(bytes) : "";
    this.hold(isEditable ? "" : `${name}, ${size(content.size)}`);
    this.send(name, bytes);
  }

  /** Shows a label in place of the textarea, or the textarea again if it is empty. */
  private hold(label: string): void {
    const hadFocus = document.activeElement === this.field;
    this.field.hidden = label !== "";
    find(".held", this.box).hidden = label === "";
    setText(find(".held span", this.box), label);
    if (label && hadFocus) find(".held button", this.box).focus();
  }
}

export function enableMatrices({ exampleMatrix, maxBytes }: ProblemsCatalog, fields: Fields, give: Give): void {
  const matrix = new Source("matrix", exampleMatrix.trimEnd(), maxBytes, fields, give);
  const rhs = new Source("rhs", "", maxBytes, fields, give);

  // A file may be dropped anywhere. It is the matrix, unless it lands on the right-hand side.
  const isWelcome = () => !find("#matrices").hidden && !find("#options").hidden;
  const isOnRhs = ({ target }: Event) => target instanceof Element && target.closest("[data-source=rhs]") !== null;
  const showTarget = (kind: string) => find("#matrices").setAttribute("data-dropping", kind);
  addEventListener("dragover", (event) => {
    if (!isWelcome() || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showTarget(isOnRhs(event) ? "rhs" : "matrix");
  });
  addEventListener("dragleave", () => showTarget(""));
  addEventListener("drop", (event) => {
    showTarget("");
    if (isWelcome()) (isOnRhs(event) ? rhs : matrix).takeBulk(event, event.dataTransfer);
  });
}
