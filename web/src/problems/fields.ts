// The fields that each hold one setting, which their data-key names.
import { find, findAll } from "../shell/dom.ts";
import type { Changes, Settings } from "../shell/settings.ts";
import { oncePerFrame } from "./frame.ts";

type Field = HTMLInputElement | HTMLSelectElement;

export class Fields {
  private readonly fields = findAll<Field>("main [data-key]");
  /** A field is rewritten only when its setting changes, which spares what the reader is typing. */
  private readonly written = new Map<Field, string>();

  constructor(apply: (changes: Changes) => void) {
    for (const field of this.fields) {
      const send = (value: string) => {
        this.written.delete(field); // the core may mend the value
        apply({ [field.dataset.key ?? ""]: value });
      };
      const sendSoon = oncePerFrame(send);
      if (field.type === "range") field.oninput = () => sendSoon(field.value);
      else {
        // Leaving a field that the core has mended is no new change, and must not clear the note about it.
        field.onchange = () => field.value === this.written.get(field) || send(field.value);
      }
    }
  }

  show(settings: Settings): void {
    for (const field of this.fields) {
      const value = settings[field.dataset.key ?? ""] ?? "";
      const text = Array.isArray(value) ? value.join(", ") : String(value);
      if (this.written.get(field) === text) continue;
      this.written.set(field, text);
      field.value = field.id === "tolerance" ? Number(value).toExponential() : text;
    }
    find("[data-option=omega]").hidden = settings.sweep !== "weighted";
    find("[data-option=weight]").hidden = settings.split === "none";
  }
}
