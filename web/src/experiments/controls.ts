// The list of experiments, and the form for the seed and the runs.

import type { ExperimentsExperiment, ExperimentsOutline } from "../core/calls.ts";
import { create, find, findAll } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";

const form = find<HTMLFormElement>("#protocol");
const menu = find<HTMLSelectElement>("#menu");
const field = (name: string) => find<HTMLInputElement>(`[name=${name}]`, form);

/** The list is for a wide page, and the menu for a narrow one or an embed. */
export function enableChoice(experiments: ExperimentsExperiment[], choose: (changes: Changes) => void): void {
  const list = find("#list");
  for (const { name, title, figure } of experiments) {
    const radio = create("input", { type: "radio", name: "name", value: name });
    list.append(create("label", {}, radio, create("span", {}, title, create("small", {}, ` Figure ${figure}`))));
    menu.append(create("option", { value: name }, title));
  }
  menu.disabled = false;
  for (const control of [list, menu]) {
    control.onchange = ({ target }) => {
      const typed: Changes = field("seed").validity.valid ? { seed: field("seed").value } : {};
      choose({ ...typed, name: (target as HTMLInputElement).value, runs: "", plain: "" });
    };
  }
}

/** `change` takes a typed value, and `run` starts afresh even if nothing has changed. */
export function enableForm(
  currentPlan: () => ExperimentsOutline,
  change: (changes: Changes) => void,
  run: (changes: Changes) => void,
): void {
  form.onchange = ({ target }) => {
    const { name, value, validity } = target as HTMLInputElement;
    if (validity.valid) change({ [name]: value });
  };
  find<HTMLFieldSetElement>("fieldset", form).disabled = false;
  form.onsubmit = (event) => {
    event.preventDefault();
    const seed = field("seed").value;
    const plain = field("plain").disabled ? "" : field("plain").value;
    const full = event.submitter?.id === "full";
    if (full && !field("seed").reportValidity()) return; // it has no use for the other fields
    run(full ? { seed, runs: String(currentPlan().fullRuns), plain: "" } : { seed, runs: field("runs").value, plain });
  };
}

export function showSettings(plan: ExperimentsOutline): void {
  menu.value = plan.name;
  for (const radio of findAll<HTMLInputElement>("#list input")) radio.checked = radio.value === plan.name;
  field("seed").valueAsNumber = plan.seed;
  field("runs").valueAsNumber = plan.runs;
  field("plain").valueAsNumber = plan.plainRuns;
  const plainApart = plan.quickPlainRuns > 0 || plan.plainRuns !== plan.runs;
  field("plain").disabled = !plainApart;
  find("#plain-field").hidden = !plainApart;
}
