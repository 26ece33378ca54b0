// What the core sends. internal/page/experiments explains the fields.

export type Chart = "ratio" | "rate" | "residual" | "evaluations" | "seconds" | "spectrum";

export interface Experiment {
  name: string;
  title: string;
  figure: string;
  claim: string;
  setup: string;
  charts: Chart[];
  quickPlainRuns: number;
}

export interface Job {
  method: string;
  index: number;
}

export interface Plan extends Experiment {
  seed: number;
  runs: number;
  plainRuns: number;
  fullRuns: number;
  jobs: Job[];
}

export interface Run extends Job {
  curves?: Partial<Record<Chart, [step: number, value: number][]>>;
}

export interface Series {
  name: string;
  box: Record<"min" | "lower" | "median" | "upper" | "max", number> | null;
  median: string;
  points: number[];
  published: [least: number, median: number, greatest: number] | null;
}

export interface View {
  chart: Chart;
  title: string;
  remark: string;
  label: string;
  domain: [number, number];
  log: boolean;
  logSteps: boolean;
  bound: number;
  boundLabel: string;
  series: Series[];
  eigenvalues: number[] | null;
  description: string;
  columns: string[];
  rows: string[][];
}

export type Verdict = "held" | "did not hold" | "untested";

export interface Report {
  bound: number;
  methods: { name: string; evaluations: number[] }[];
  verdict: Verdict;
  conclusion: string;
  findings: { statement: string; verdict: Verdict; evidence: string }[];
  figures: { quantity: string; measured: string; published: string }[];
  views: View[];
  share: number;
  status: string;
}
