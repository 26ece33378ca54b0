// An .xlsx workbook, whose sheets a program of its own turns into text.
import type { WorkbookSheet } from "../core/calls.ts";
import { CoreWorker } from "../core/worker.ts";
import { withSettings } from "../shell/address.ts";
import type { Study } from "./study.ts";

/** What the core needs to read a table. */
export interface Input {
  fragment: string;
  bytes: Uint8Array | undefined;
}

const reader = new CoreWorker("workbook");
/** The last sheet read, since every new choice would otherwise unpack it again. */
let latest: { source: Study["source"]; asked: string; sheet: WorkbookSheet; text: Uint8Array } | undefined;

const isZip = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";

/** A study's table as text. If it is in a workbook, the study learns of its sheet. */
export async function inputOf(study: Study): Promise<Input> {
  const { source, choices } = study;
  const request = {
    sheet: String(choices.settings.sheet ?? ""),
    decimal: String(choices.settings.decimal).replace("auto", ""),
  };
  const asked = JSON.stringify(request);
  if (latest?.source !== source || latest.asked !== asked) {
    const bytes = await source.read();
    if (!bytes || !isZip(bytes)) return { fragment: withSettings(choices.fragment, { sheet: "" }), bytes };
    if (latest?.source === source) study.sheet = { ...latest.sheet, name: request.sheet, notes: [] }; // the list outlives a failure
    stopUnpacking();
    const { result, bytes: text } = await reader.exchange("workbook.read", request, { bytes });
    stopUnpacking(); // a wasm program never gives memory back
    latest = { source, asked, sheet: result, text };
  }
  study.sheet = latest.sheet;
  const { name, decimal } = latest.sheet;
  return {
    fragment: withSettings(choices.fragment, { sheet: name, separator: "tab", decimal, encoding: "" }),
    bytes: latest.text,
  };
}

/** Says which choices a workbook has no use for, if any were made. Only a link can make them. */
export function ignoredChoices({ sheet, choices: { settings } }: Study): string {
  const made = ["separator", "encoding"].filter((key) => (settings[key] ?? "auto") !== "auto");
  if (!sheet || made.length === 0) return "";
  const list = made.map((key) => `${key}=${settings[key]}`).join(", ");
  return `Ignoring ${list}: the separator and the encoding do not apply to a workbook.`;
}

export function stopUnpacking(): void {
  reader.cancel();
}
