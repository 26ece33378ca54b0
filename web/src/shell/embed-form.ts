// The Embed dialog's choices.
import type { ModelState } from "../core/calls.ts";
import { create, find, findAll } from "./dom.ts";
import type { Changes } from "./settings.ts";
import { addressFault, isAbsolute } from "./site-address.ts";
import { type Host, hosts } from "./snippets.ts";

export interface Choices {
  host: Host;
  /** Where the site will be. Empty for where it is now. */
  address: string;
  /** The settings `panels`, `controls`, `theme` and `present`. */
  display: Changes;
  width: number;
  height: number;
  /** Where the snippet departs from what was typed, or may not work. */
  notes: string[];
}

const inForm = <T extends Element = HTMLInputElement>(name: string) => find<T>(`#embed-form [name=${name}]`);

const labelOf = (name: string) => find(`#embed-form label:has([name=${name}])`);

/** The boxes that the lecturer has ticked or cleared, and the figure that they were for. The others follow the page. */
const ownTicks = new Map<string, boolean>();
let tickedFigure = "";

export function listHosts(): void {
  inForm("host").append(...Object.entries(hosts).map(([value, { name }]) => create("option", { value }, name)));
}

/** A tick box for each of the page's panels or controls. */
export function listParts({ fragment, settings }: ModelState): void {
  const figure = JSON.stringify([settings.step, settings.name, settings.panels, settings.controls]);
  if (figure !== tickedFigure) ownTicks.clear();
  tickedFigure = figure;
  for (const kind of ["panel", "control"] as const) listKind(kind, new URLSearchParams(fragment).has(`${kind}s`));
}

/** A part that an embed can do without starts cleared, unless the parts on show are somebody's choice. */
function listKind(kind: "panel" | "control", areChosen: boolean): void {
  const offered = findAll(`main [data-${kind}][data-title]:not([data-absent] *)`);
  const parts = new Map(offered.map((part) => [part.dataset[kind] ?? "", part]));
  const boxes = [...parts].map(([name, part]) => {
    const key = `${kind} ${name}`;
    const box = create("input", { type: "checkbox", value: name });
    box.checked = ownTicks.get(key) ?? (!part.hidden && (areChosen || !part.hasAttribute("data-embed-optional")));
    box.onchange = () => ownTicks.set(key, box.checked);
    const label = create("label", { class: "field" }, box, part.dataset.title ?? name);
    // It keeps its tick, for a reader who goes on to an experiment that has this chart.
    label.hidden = part.classList.contains("unused");
    return label;
  });
  find("div", inForm(`${kind}s`)).replaceChildren(...boxes);
}

/** Shows a list of boxes if it has any to offer, and returns its setting. */
function readTicks(name: "panels" | "controls", applies: boolean): Changes {
  const list = inForm(name);
  list.hidden = !applies || !list.querySelector("input");
  const ticked = findAll<HTMLInputElement>(":checked", list).map((box) => box.value);
  return list.hidden ? {} : { [name]: ticked.join() || "none" };
}

/** Shows a field if the host has a use for it, and returns the nearest size that it allows. */
function readSize(name: "width" | "height", applies: boolean, notes: string[]): number {
  const { min, max, valueAsNumber: typed, defaultValue } = inForm(name);
  labelOf(name).hidden = !applies;
  if (!applies) return Number(defaultValue);
  const wanted = Number.isNaN(typed) ? Number(defaultValue) : Math.round(typed);
  const size = Math.max(Number(min), Math.min(wanted, Number(max)));
  inForm(name).setAttribute("aria-invalid", String(size !== typed));
  if (size !== typed)
    notes.push(`The ${name} must be a whole number from ${min} to ${max}, so the snippet has ${size}.`);
  return size;
}

function readAddress({ needsFullAddress }: Host, notes: string[]): string {
  const address = inForm("address").value.trim();
  const fault = addressFault(address);
  inForm("address").setAttribute("aria-invalid", String(fault !== undefined));
  if (fault) notes.push(`The site’s address ${fault}. The snippet has the present address instead.`);
  else if (address && !isAbsolute(address) && needsFullAddress) {
    notes.push(`This address is relative: ${needsFullAddress}.`);
  }
  return fault ? "" : address;
}

/** Reads the form, and leaves in it only the fields that the chosen host has a use for. */
export function readChoices(): Choices {
  const host: Host = hosts[inForm("host").value as keyof typeof hosts];
  const notes: string[] = [];
  const address = readAddress(host, notes);
  const width = readSize("width", !host.aspect, notes);
  const height = readSize("height", !host.aspect && !host.isStatic, notes);
  labelOf("present").hidden = Boolean(host.isStatic);
  const display = {
    ...readTicks("panels", true),
    ...readTicks("controls", !host.isStatic),
    theme: inForm("theme").value,
    present: inForm("present").checked && !host.isStatic ? "1" : "",
  };
  return { host, address, display, width, height, notes };
}
