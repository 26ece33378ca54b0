// Settings as the core reports them. Each page declares its own, under internal/page.
import type { Value } from "../core/calls.ts";

export type Settings = Record<string, Value>;

/** New values, written as in a URL. An empty value restores the default. */
export type Changes = Record<string, string>;

/** A value as a change writes it. */
export const textOf = (value: Value | null | undefined) =>
  Array.isArray(value) ? value.join() || "none" : String(value ?? "");
