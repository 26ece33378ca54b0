// The page's fields. Each is named after its setting.

import type { TylerView } from "../core/calls.ts";
import { create, find, findAll, setText } from "../shell/dom.ts";
import type { Changes, Settings } from "../shell/settings.ts";
import type { Source } from "./sources.ts";

type Field = HTMLInputElement | HTMLSelectElement;

const fields = () => findAll<Field>("main :is(input, select)[name]");
const field = (name: string) => find<HTMLInputElement>(`main :is(input, select)[name=${name}]`);

export class Controls {
  private readonly centering = find<HTMLSelectElement>("#centering");
  private view: TylerView | undefined;
  /** A field that the reader is half-way through, which other changes must not overwrite. */
  private typing: Field | undefined;

  constructor(change: (changes: Changes) => void) {
    for (const control of fields()) {
      const { name, type } = control;
      if (type === "number" || type === "text") {
        control.addEventListener("input", () => (this.typing = control));
        control.addEventListener("blur", () => (this.typing = undefined));
      }
      control.addEventListener(type === "range" ? "input" : "change", () => {
        if (this.typing === control) this.typing = undefined;
        change(this.changesFrom(name));
      });
    }
    this.centering.onchange = () => {
      const { value } = this.centering;
      change({ center: value === "given" ? (this.view?.center ?? "0,0") : value });
    };
    find<HTMLFieldSetElement>("#inputs").disabled = false;
  }

  private changesFrom(name: string): Changes {
    const { value, checked, max } = field(name);
    const { x, y } = this.view ?? {};
    if (name === "zoom") return { zoom: checked ? "1" : "0" };
    if (name === "k") return { k: value === max ? "" : value };
    if (name === "separator" || name === "header") return { [name]: value, columns: "" };
    // Choosing the other axis's column swaps the two.
    if (name === "x") return { x: value, y: String(value === String(y) ? x : y) };
    if (name === "y") return { y: value, x: String(value === String(x) ? y : x) };
    return { [name]: value };
  }

  showSettings(settings: Settings, source: Source): void {
    for (const name of ["data", "n", "p", "seed", "separator", "decimal", "header", "flag", "axes"]) {
      if (field(name) !== this.typing) field(name).value = String(settings[name] ?? "");
    }
    const isListed = !source.own && settings.csv === undefined;
    const isModel = isListed && String(settings.data).startsWith("model");
    const other = find<HTMLOptionElement>("#other-data");
    other.hidden = isListed;
    other.selected = !isListed;
    setText(other, source.own ? "Your data" : "This site’s file");
    find("#model").hidden = !isModel;

    const center = String(settings.center ?? (isModel ? "none" : "median"));
    const isPoint = !["median", "mean", "none"].includes(center);
    this.centering.value = isPoint ? "given" : center;
    field("center").hidden = !isPoint;
    if (field("center") !== this.typing) field("center").value = center;

    field("zoom").checked = settings.zoom === 1;
    field("x").hidden = field("y").hidden = settings.axes !== "columns";
  }

  /** Shows what depends on the data: its columns, and the steps of its iteration. */
  showView(view: TylerView, step: number): void {
    for (const [name, arrow] of [
      ["x", "→"],
      ["y", "↑"],
    ] as const) {
      if (this.view?.columns.join("\n") !== view.columns.join("\n")) {
        field(name).replaceChildren(
          ...view.columns.map((text, j) => create("option", { value: String(j + 1) }, `${arrow} ${text}`)),
        );
      }
      field(name).value = String(view[name]);
    }
    this.view = view;
    const scrubber = field("k");
    scrubber.max = String(view.plot.steps.length - 1);
    scrubber.value = step < 0 ? scrubber.max : String(step);
    scrubber.ariaValueText = view.plot.steps[scrubber.valueAsNumber]?.text ?? "";
    setText(find("#step"), scrubber.ariaValueText);
    const unmove = find("#unmove");
    if (!view.moved && unmove === document.activeElement) find(".point-handle").focus();
    unmove.hidden = !view.moved;
  }
}
