// Where a table comes from: a sample, a file beside the site, or the reader.
import { loadAsset } from "../core/assets.ts";
import type { Core } from "../core/core.ts";
import { find, findAll } from "../shell/dom.ts";
import { messageOf } from "../shell/notices.ts";
import type { Settings } from "../shell/settings.ts";

interface Named {
  name: string;
  about: string;
  /** The table's bytes. A model has none. */
  read(): Promise<Uint8Array | undefined>;
}

/** The reader's own data, of which nothing may reach a URL or a host page. */
export interface OwnSource extends Named {
  own: true;
  /** The file as it was given. */
  content(): Promise<Blob>;
}

export type Source = OwnSource | (Named & { own: false });

/** Keeps a success, so that a file which changes on disk later does not change the result. */
function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: T | undefined;
  return async () => (loaded ??= await load());
}

export function ownSource(core: Core, name: string, load: () => Promise<Blob>): OwnSource {
  // A copy in a Blob, which the browser may move out of memory while other data is on screen.
  const content = once(async () => {
    const file = await load();
    core.call("tyler.checkSize", file.size);
    return new Blob([await file.arrayBuffer()]);
  });
  const read = async () => new Uint8Array(await (await content()).arrayBuffer());
  return { name, about: "Your data stays in this browser, and is never part of a link.", own: true, content, read };
}

/** The source that the settings name. */
export function publicSource(core: Core, { data, csv }: Settings): Source {
  if (typeof csv === "string") {
    return { name: csv.split("/").at(-1) || csv, about: "", own: false, read: once(() => fetchHosted(core, csv)) };
  }
  const option = findAll<HTMLOptionElement>("[name=data] option").find(({ value }) => value === data);
  const read = async () => (String(data).startsWith("model") ? undefined : loadAsset(`samples/${data}.csv`));
  return { name: option?.text ?? "", about: option?.dataset.about ?? "", own: false, read: once(read) };
}

async function fetchHosted(core: Core, path: string): Promise<Uint8Array> {
  // A relative URL keeps the origin of any base, however its slashes and spaces are written.
  const isRelative = ["https://a.invalid", "http://b.invalid"].every((base) => new URL(path, base).origin === base);
  if (!isRelative) throw new Error("csv must be a relative URL, such as data/marks.csv, of a file on this site");
  const response = await fetch(path, { mode: "same-origin", cache: "no-cache" }).catch((error) => {
    throw new Error(`it could not be fetched from this site (${messageOf(error)})`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  core.call("tyler.checkSize", Number(response.headers.get("content-length")));
  return new Uint8Array(await response.arrayBuffer());
}

/** Listens to the file picker, the paste dialog, and drops and pastes anywhere on the page. */
export function onOwnData(use: (name: string, content: Blob) => void): void {
  const usePasted = (text: string) => use("Pasted cells", new Blob([text]));

  const picker = find<HTMLInputElement>("#file");
  find("#open-file").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) use(file.name, file);
    picker.value = ""; // so that the same file can be chosen again once it has been mended
  };

  const dialog = find<HTMLDialogElement>("#paste-dialog");
  const pasted = find<HTMLTextAreaElement>("#pasted");
  find("#open-paste").onclick = () => {
    dialog.showModal();
    pasted.focus();
    pasted.select();
  };
  find("#close-paste").onclick = () => dialog.close();
  // Not a form, since a sandbox may forbid submitting one.
  find("#use-paste").onclick = () => {
    dialog.close();
    usePasted(pasted.value);
  };

  const isWelcome = ({ target }: Event) =>
    !find("[data-control=data]").hidden &&
    !(target instanceof Element && target.closest("dialog, input[type=text], input[type=number]"));
  // A spreadsheet also puts a picture of its cells on the clipboard, so a table's text comes first.
  const take = (event: Event, data: DataTransfer | null) => {
    const [text, file] = [data?.getData("text/plain") ?? "", data?.files[0]];
    const isTable = /[\r\n]/.test(text.trim());
    if (!isWelcome(event) || !(isTable || file)) return;
    event.preventDefault();
    if (isTable) usePasted(text);
    else if (file) use(file.name, file);
  };
  const showTarget = (shown: boolean) => document.body.toggleAttribute("data-dropping", shown);
  addEventListener("paste", (event) => take(event, event.clipboardData));
  addEventListener("dragover", (event) => showTarget(isWelcome(event)) && event.preventDefault());
  addEventListener("dragleave", () => showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    take(event, event.dataTransfer);
  });
}
