// The Export dialog, and printing.
import { pageName } from "../shell/address.ts";
import { isDark } from "../shell/display.ts";
import { create, find, findAll } from "../shell/dom.ts";
import { offerPictures, onExport, type Picture, save } from "../shell/exports.ts";
import type { Explorer } from "./explorer.ts";

/** Paper gets the exported picture, since a WebGL canvas may print blank and never prints sharp. */
export function connectPrinting(explorer: Explorer): void {
  const printout = create("div", { class: "printout" });
  addEventListener("beforeprint", () => {
    printout.innerHTML = explorer.svg({ theme: "light" }); // Go has escaped its text
    find(".explorer").append(printout);
  });
  addEventListener("afterprint", () => printout.remove());
}

let standIn: Picture | undefined;
let isFinished = false;

/** Has the dialog export another picture in place of the explorer's, until it is called without one. */
export function exportInstead(picture: Picture | undefined): void {
  standIn = picture;
  find("#export-choice").hidden = find("[data-format=csv]").hidden = picture !== undefined;
  allowExports();
}

/** Half a run or half a search is not worth keeping. */
function allowExports(): void {
  find("#export-wait").hidden = isFinished || standIn !== undefined;
  for (const button of findAll<HTMLButtonElement>("#export [data-format]")) button.disabled = !isFinished && !standIn;
}

export function connectExport(explorer: Explorer): void {
  const part = find<HTMLSelectElement>("#export-part");
  const dark = find<HTMLInputElement>("#export-dark");

  const opener = find<HTMLButtonElement>("#open-export");
  opener.hidden = false;
  opener.onclick = () => {
    const shown = findAll(".stage [data-panel]:not([hidden])");
    part.replaceChildren(
      create("option", { value: "" }, "The whole figure"),
      ...shown.map(({ dataset }) => create("option", { value: dataset.panel ?? "" }, dataset.title ?? "")),
    );
    dark.checked = isDark();
    find<HTMLDialogElement>("#export").showModal();
  };

  const page = pageName() === "tour" ? "tour" : "anderson";
  const origin = (name: string) => ({ stem: `${page}-${name}`, settings: explorer.state().fragment });
  const own = (): Picture => {
    const panels = part.value ? [part.value] : (explorer.state().settings.panels as string[]);
    return {
      ...origin(part.value || "figure"),
      draw: (print) => explorer.ask("explorer.picture", { ...print, panels }),
    };
  };
  offerPictures(
    (format) => `[data-format=${format}]`,
    () => ({ ...(standIn ?? own()), dark: dark.checked }),
  );
  onExport(find("[data-format=csv]"), () => save(origin("run"), "csv", explorer.ask("explorer.csv", {})));

  allowExports();
  explorer.onFrame(({ done, pending, search }) => {
    if (isFinished === (done && !pending && !search)) return;
    isFinished = !isFinished;
    allowExports();
  });
}
