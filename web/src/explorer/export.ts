// What the explorer exports, and prints.
import { pageName } from "../shell/address.ts";
import { create, find, findAll } from "../shell/dom.ts";
import type { Exports } from "../shell/figure.ts";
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

export function exportsOf(explorer: Explorer): Omit<Exports, "isFinished"> {
  const { fragment, settings } = explorer.state();
  const origin = (name: string) => ({
    stem: `${pageName() === "tour" ? "tour" : "anderson"}-${name}`,
    settings: fragment,
  });
  return {
    panels: findAll(".stage [data-panel]:not([hidden])"),
    picture: (panel) => ({
      ...origin(panel || "figure"),
      draw: (print) =>
        explorer.ask("explorer.picture", { ...print, panels: panel ? [panel] : (settings.panels as string[]) }),
    }),
    files: [
      {
        ...origin("run"),
        name: "csv",
        title: "the run as CSV",
        extension: "csv",
        content: () => explorer.ask("explorer.csv", {}),
      },
    ],
  };
}
