// The explorer on paper.
import { create, find } from "../shell/dom.ts";
import { svgOf } from "../shell/figure.ts";
import type { Explorer } from "./explorer.ts";

/** Paper gets the exported picture, since a WebGL canvas may print blank and never prints sharp. */
export function connectPrinting(explorer: Explorer): void {
  const printout = create("div", { class: "printout" });
  addEventListener("beforeprint", () => {
    printout.innerHTML = svgOf(explorer, { theme: "light" }); // Go has escaped its text
    find(".explorer").append(printout);
  });
  addEventListener("afterprint", () => printout.remove());
}
