// The reader's own formulas, applied as they are typed.
import { recall } from "../shell/address.ts";
import { debounce, find, findAll, setText } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";
import { refuse } from "./faults.ts";

export class Formulas {
  private readonly field = find<HTMLTextAreaElement>("#map");
  /** The `map` setting, while the page is on formulas. */
  private setting: string | undefined;
  private isTyped = false;

  constructor(functions: string[], apply: (changes: Changes) => void) {
    setText(find("#functions"), functions.join(", "));
    const applySoon = debounce(250, () => {
      if (this.setting === undefined) return;
      // An empty setting would bring the gallery back.
      const isEmpty = this.field.value.trim() === "";
      if (!isEmpty) {
        this.isTyped = true;
        apply({ map: this.field.value });
        this.isTyped = false;
      }
      refuse("map", isEmpty ? "type a formula, such as cos(x)" : "");
    });
    this.field.oninput = applySoon;
    this.field.onblur = applySoon.flush;
    for (const button of findAll("[data-map]")) {
      button.onclick = () => {
        this.setting = undefined; // so that the field is rewritten even if the setting stays
        apply({ map: button.dataset.map ?? "", x0: "", k: "" });
      };
    }
  }

  /** What the reader last typed, or else the first example. */
  text(): string {
    return this.field.value.trim() || recall("map") || (find("[data-map]").dataset.map ?? "");
  }

  show(setting: string | undefined): void {
    if (setting === this.setting) return;
    this.setting = setting;
    if (setting !== undefined && !this.isTyped) this.field.value = setting;
    refuse("map", "");
  }
}
