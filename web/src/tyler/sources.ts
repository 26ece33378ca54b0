// Where a table comes from, besides the samples: a file beside the site, or the reader.
import { find } from "../shell/dom.ts";
import { messageOf } from "../shell/notices.ts";

let latest: { path: string; bytes: Uint8Array } | undefined;

/** Keeps the last file, so that one which changes on the server does not change the result. */
export async function fetchHosted(path: string, checkSize: (bytes: number) => void): Promise<Uint8Array> {
  if (latest?.path === path) return latest.bytes.slice();
  // A relative URL keeps the origin of any base, however its slashes and spaces are written.
  const isRelative = ["https://a.invalid", "http://b.invalid"].every((base) => new URL(path, base).origin === base);
  if (!isRelative) throw new Error("csv must be a relative URL, such as data/marks.csv, of a file on this site");
  const response = await fetch(path, { mode: "same-origin", cache: "no-cache" }).catch((error) => {
    throw new Error(`it could not be fetched from this site (${messageOf(error)})`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  checkSize(Number(response.headers.get("content-length")));
  latest = { path, bytes: new Uint8Array(await response.arrayBuffer()) };
  return latest.bytes.slice();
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
