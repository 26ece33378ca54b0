// What the core sends, as far as the page reads it. internal/page/tyler defines and explains these.

export type Position = [across: number, up: number];

export interface Mark {
  index: number;
  at: Position;
  outlier: boolean;
  name: string;
  detail: string;
}

export interface Plot {
  marks: Mark[];
  steps: { text: string }[];
  movable: boolean;
}

export interface Table {
  caption: string;
  columns: string[];
  rows: string[][];
}

export interface View {
  columns: string[];
  x: number;
  y: number;
  centering: string;
  center: string;
  moved: boolean;
  values: { bound: number };
  plot: Plot;
  heat: object;
  explorer: string;
  cautions: string[];
  texts: Record<string, string> & { size: string; scatter: string; shape: string };
  tables: Record<string, Table>;
}

export interface Standings {
  lanes: object[];
  table: Table;
  description: string;
}

export interface Preview {
  summary: string;
  format: Record<string, string>;
  unclear: string;
  columns: { name: string; kind: string; usable: boolean; chosen: boolean }[];
  rows: { cells: string[]; leftOut: boolean }[];
  notes: string[];
}

export interface SolveProgress {
  preview?: Preview;
  text?: string;
}

/** The angles of the ellipses' long axes as drawn, in degrees above the horizontal, from −90 to 90. */
export interface Tilts {
  tyler: number;
  ordinary: number;
}

export interface Picture {
  svg: string;
  frame: { X: number; Y: number; Width: number; Height: number };
  points: { X: number; Y: number }[] | null;
  tilts: Tilts;
}
