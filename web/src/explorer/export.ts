// The Export dialog, and printing.
import { isDark } from "../shell/display.ts";
import { create, find, findAll } from "../shell/dom.ts";
import { download, toPng } from "../shell/download.ts";
import { messageOf, showError } from "../shell/notices.ts";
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

export function connectExport(explorer: Explorer): void {
  const dialog = find<HTMLDialogElement>("#export");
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
    dialog.showModal();
  };

  const picture = () =>
    explorer.svg({ ...(part.value && { panels: part.value }), theme: dark.checked ? "dark" : "light" });
  const name = () => `anderson-${part.value || "figure"}`;
  const formats: Record<string, () => unknown> = {
    svg: () => download(`${name()}.svg`, "image/svg+xml", picture()),
    png: async () => download(`${name()}.png`, "image/png", await toPng(picture())),
    csv: () => download("anderson-run.csv", "text/csv", explorer.ask("explorer.csv", {})),
  };
  const buttons = findAll<HTMLButtonElement>("[data-format]", dialog);
  for (const button of buttons) {
    button.onclick = async () => {
      try {
        await formats[button.dataset.format ?? ""]?.();
      } catch (error) {
        dialog.close();
        showError(`The export failed: ${messageOf(error)}.`);
      }
    };
  }
  // Half a run is not worth keeping.
  let wasReady: boolean | undefined;
  explorer.onFrame(({ done, pending }) => {
    const ready = done && !pending;
    if (ready !== wasReady) for (const button of buttons) button.disabled = !ready;
    wasReady = ready;
  });
}
