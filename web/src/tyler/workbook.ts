// An .xlsx workbook, whose sheets a program of its own turns into text.
import type { WorkbookSheet } from "../core/calls.ts";
import { CoreWorker } from "../core/worker.ts";

export const isWorkbook = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";

export interface SheetText extends WorkbookSheet {
  text: Uint8Array;
}

const reader = new CoreWorker("workbook");

/** Reads a sheet, or without a name the one with the most numbers. It ends any reading before it. */
export async function readSheet(workbook: Uint8Array, name: string): Promise<SheetText> {
  stopReading();
  const { result, bytes } = await reader.exchange("workbook.read", name, { bytes: workbook });
  stopReading(); // a wasm program never gives memory back
  return { ...result, text: bytes };
}

export function stopReading(): void {
  reader.cancel();
}
