// A frame of the explorer, as internal/page/explorer/frame.go sends it.

export interface HandleFrame {
  name: string;
  label: string;
  color: string;
  x: number;
  y: number;
  values: [min: string, max: string, now: string, text: string];
}

export interface LabelFrame {
  index: number;
  x: number;
  y: number;
  /** These are absent when the label has only moved. */
  anchor?: string;
  fill?: string;
  markup?: string;
}

export interface PanelFrame {
  name: string;
  remark: string;
  description: string;
  handles: HandleFrame[];
  labelCount: number;
  /** These are absent when they have not changed. */
  labels?: LabelFrame[];
  svg?: string;
  quads?: [start: number, end: number];
}

export interface Frame {
  panels: PanelFrame[];
  readouts: Record<string, string>;
  controls: Record<string, string>;
  story: string;
  remarks: string;
  step: number;
  last: number;
  done: boolean;
  pending: boolean;
  heavy: boolean;
}

/** What the reader did to a panel. Positions are in the panel's own units. */
export type Gesture = (
  kind: "drag" | "release" | "nudge" | "click",
  detail: { panel: string; name?: string; x?: number; y?: number },
) => void;
