// The buttons that bring the widest angle forward, and put P and Q back on it.
import { find, setAttribute } from "../shell/dom.ts";
import type { Explorer } from "./explorer.ts";

export function connectWidest(explorer: Explorer): void {
  const [toggle, snap] = [find("#widest"), find("#snap")];
  toggle.onclick = () => {
    explorer.draw(); // so that the button's state is current
    explorer.edit({ triangle: toggle.ariaPressed === "true" ? "step" : "widest", phase: "" });
  };
  snap.onclick = () => {
    explorer.edit({ p: "", q: "", triangle: "widest" });
    find("[data-handle=p]").focus({ preventScroll: true }); // the button is about to go
  };
  explorer.onFrame(({ widest }) => {
    const { p, q, conceal } = explorer.fields.texts;
    setAttribute(toggle, "aria-pressed", String(widest));
    snap.toggleAttribute("hidden", !widest || (p === "" && q === "") || conceal === "1");
  });
}
