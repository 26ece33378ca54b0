// The page's fields. Each is named after its setting.

import type { TylerView } from "../core/calls.ts";
import { create, find, findAll, setText } from "../shell/dom.ts";
import type { Changes, Settings } from "../shell/settings.ts";
import type { Source } from "./sources.ts";
import { isPoint, plotKeys, type Study } from "./study.ts";

type Field = HTMLInputElement | HTMLSelectElement;

const fields = () => findAll<Field>("main :is(input, select)[name]");
const field = (name: string) => find<HTMLInputElement>(`main :is(input, select)[name=${name}]`);

export interface Actions {
  change(changes: Changes): void;
  changePlot(changes: Changes): void;
  /** One of the reader's tables is selected in the data list. */
  chooseOwn(): void;
  typeCenter(): void;
}

export class Controls {
  private readonly centering = find<HTMLSelectElement>("#centering");
  private readonly shrinking = find<HTMLSelectElement>("#shrinking");
  private source: Source | undefined;
  private view: TylerView | undefined;
  /** A field that the reader is half-way through, which other changes must not overwrite. */
  private typing: Field | undefined;

  constructor(actions: Actions) {
    for (const control of fields()) {
      const { name, type } = control;
      if (type === "number" || type === "text") {
        control.addEventListener("input", () => (this.typing = control));
        control.addEventListener("blur", () => (this.typing = undefined));
      }
      control.addEventListener(type === "range" ? "input" : "change", () => {
        if (this.typing === control) this.typing = undefined;
        if (name === "data" && control.value === "own") actions.chooseOwn();
        else if (plotKeys.includes(name)) actions.changePlot(this.changesFrom(name));
        else actions.change(this.changesFrom(name));
      });
    }
    this.centering.onchange = () => {
      const { value } = this.centering;
      if (value === "given") actions.typeCenter();
      else actions.change({ center: value });
    };
    this.shrinking.onchange = () => {
      const { value } = this.shrinking;
      actions.change({ shrink: value === "given" ? "0.1" : value });
    };
    find<HTMLFieldSetElement>("#inputs").disabled = false;
  }

  private changesFrom(name: string): Changes {
    const { value, checked, max } = field(name);
    const { x, y } = this.view ?? {};
    if (name === "zoom") return { zoom: checked ? "1" : "0" };
    if (name === "k") return { k: value === max ? "" : value };
    // Choosing the other axis's column swaps the two.
    if (name === "x") return { x: value, y: String(value === String(y) ? x : y) };
    if (name === "y") return { y: value, x: String(value === String(x) ? y : x) };
    return { [name]: value };
  }

  /** Shows a study's choices. `entry` is its place in the data list, if it is the reader's and has one. */
  showChoices({ source, choices: { settings } }: Study, entry: HTMLOptionElement | undefined): void {
    if (source !== this.source) this.typing = undefined; // it was meant for another table
    this.source = source;
    for (const name of ["data", "n", "p", "seed", "encoding", "separator", "decimal", "header", "flag"]) {
      if (field(name) !== this.typing) field(name).value = String(settings[name] ?? "");
    }
    const isListed = !source.own && settings.csv === undefined;
    const isModel = isListed && String(settings.data).startsWith("model");
    const other = find<HTMLOptionElement>("#other-data");
    other.hidden = isListed || entry !== undefined;
    if (!isListed) (entry ?? other).selected = true;
    setText(other, source.own ? source.name : "This site’s file");
    find("#close-table").hidden = !entry;
    find("#model").hidden = !isModel;

    const center = String(settings.center ?? (isModel ? "none" : "auto"));
    this.centering.value = isPoint(center) ? "given" : center;
    field("center").hidden = !isPoint(center);
    if (field("center") !== this.typing) field("center").value = center;

    const shrink = String(settings.shrink ?? "");
    const isWeight = shrink !== "" && shrink !== "auto";
    this.shrinking.value = isWeight ? "given" : shrink;
    field("shrink").hidden = !isWeight;
    if (field("shrink") !== this.typing) field("shrink").value = isWeight ? shrink : "";
  }

  /** Shows the controls under the plot, which belong to the study on screen. */
  showPlot(view: TylerView, settings: Settings): void {
    field("axes").value = String(settings.axes);
    field("zoom").checked = settings.zoom === 1;
    field("x").hidden = field("y").hidden = settings.axes !== "columns";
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
    scrubber.value = String(settings.k ?? scrubber.max);
    scrubber.ariaValueText = view.plot.steps[scrubber.valueAsNumber]?.text ?? "";
    setText(find("#step"), scrubber.ariaValueText);
    const unmove = find("#unmove");
    const isAsGiven = view.moves.length === 0;
    if (isAsGiven && unmove === document.activeElement) find(".point-handle").focus();
    unmove.hidden = isAsGiven;
  }
}
