// Written from Go's calls and types by: make generate

/** A setting's value, which is the only thing that Go leaves untyped. */
export type Value = number | string | number[] | string[];

export interface Calls {
  "explorer.open": Call<string, SettingsProblem[], object>;
  "explorer.change": Call<Record<string, string>, SettingsProblem[], object>;
  "explorer.edit": Call<Record<string, string>, SettingsProblem[], object>;
  "explorer.recognise": Call<string, object, object>;
  "explorer.preset": Call<string, object, object>;
  "explorer.gesture": Call<ExplorerGesture, object, object>;
  "explorer.frame": Call<ExplorerRequest, ExplorerFrame, object>;
  "explorer.state": Call<object, ExplorerState, object>;
  "explorer.lists": Call<object, Record<string, string>, object>;
  "explorer.summary": Call<object, string, object>;
  "explorer.descriptions": Call<object, Record<string, string>, object>;
  "explorer.motion": Call<object, ExplorerMotion, object>;
  "explorer.tables": Call<object, FigureTable[], object>;
  "explorer.csv": Call<object, string, object>;
  "explorer.picture": Call<ExplorerExport, string, object>;
  "explorer.arrange": Call<ExplorerRoom, PanelsArrangement, object>;
  "explorer.naturalHeight": Call<ExplorerRoom, number, object>;
  "explorer.solve": Call<string, object, object>;
  "explorer.replay": Call<string, object, object>;
  "explorer.search": Call<ExplorerSearch, object, ExplorerFound>;
  "explorer.found": Call<ExplorerFound, object, object>;
  "tour.settings": Call<SettingsQuery, SettingsReading, object>;
  "tour.judge": Call<string, TourVerdict, object>;
  "tour.homework": Call<string, TourHomework, object>;
  "tour.answer": Call<string, TourHomework, object>;
  "tyler.settings": Call<SettingsQuery, SettingsReading, object>;
  "tyler.checkSize": Call<number, object, object>;
  "tyler.solve": Call<string, TylerView, TylerProgress>;
  "tyler.view": Call<string, TylerView, object>;
  "tyler.spectrum": Call<string, TylerView, object>;
  "tyler.unmove": Call<string, TylerView, object>;
  "tyler.move": Call<TylerMove, TylerView, object>;
  "tyler.restore": Call<TylerRestore, TylerView, object>;
  "tyler.export": Call<TylerExport, object, object>;
  "tyler.race": Call<string, TylerStandings, TylerStandings>;
  "tyler.raceHeld": Call<object, TylerStandings, object>;
  "tyler.stopped": Call<TylerStandings, TylerStandings, object>;
  "tyler.draw": Call<TylerDrawing, TylerPicture, object>;
  "tyler.svg": Call<TylerPrint, string, object>;
  "experiments.settings": Call<SettingsQuery, SettingsReading, object>;
  "experiments.list": Call<object, ExperimentsExperiment[], object>;
  "experiments.plan": Call<string, ExperimentsOutline, object>;
  "experiments.run": Call<ExperimentsTask, ExperimentsRun, number>;
  "experiments.begin": Call<string, object, object>;
  "experiments.add": Call<ExperimentsArrival, object, object>;
  "experiments.status": Call<ExperimentsWork, ExperimentsStatus, object>;
  "experiments.account": Call<string, ExperimentsAccount, object>;
  "experiments.draw": Call<ExperimentsDrawing, string, object>;
  "experiments.svg": Call<ExperimentsPrint, string, object>;
  "experiments.csv": Call<string, string, object>;
  "problems.catalog": Call<object, ProblemsCatalog, object>;
  "problems.open": Call<string, SettingsProblem[], object>;
  "problems.change": Call<Record<string, string>, SettingsProblem[], object>;
  "problems.give": Call<ProblemsFile, object, object>;
  "problems.drag": Call<ProblemsDrag, object, object>;
  "problems.work": Call<number, ProblemsStatus, object>;
  "problems.cancel": Call<object, object, object>;
  "problems.restart": Call<object, object, object>;
  "problems.state": Call<object, ProblemsState, object>;
  "problems.view": Call<object, ProblemsView, object>;
  "problems.tables": Call<object, FigureTable[], object>;
  "problems.draw": Call<ProblemsDrawing, ProblemsPicture, object>;
  "problems.svg": Call<ProblemsPrint, string, object>;
  "problems.csv": Call<object, string, object>;
  "problems.json": Call<object, string, object>;
  "workbook.read": Call<WorkbookRequest, WorkbookSheet, object>;
}

interface Call<In, Out, Progress> {
  in: In;
  out: Out;
  progress: Progress;
}

export interface ExperimentsAccount {
  experiment: string;
  seed: number;
  bound: number;
  twoStepBound: number;
  methods: ExperimentsSummary[];
  claim: string;
  verdict: ExperimentsVerdict;
  conclusion: string;
  findings: ExperimentsFinding[];
  figures: ExperimentsFigure[];
  views: ExperimentsView[];
}

export interface ExperimentsArrival {
  name: string;
  run: ExperimentsRun;
}

export interface ExperimentsDrawing {
  name: string;
  chart: string;
  width: number;
  height: number;
}

export interface ExperimentsExperiment {
  name: string;
  title: string;
  figure: string;
  claim: string;
  setup: string;
  charts: string[];
  quickRuns: number;
  quickPlainRuns: number;
}

export interface ExperimentsFigure {
  quantity: string;
  measured: string;
  published: string;
}

export interface ExperimentsFinding {
  statement: string;
  verdict: ExperimentsVerdict;
  evidence: string;
}

export interface ExperimentsJob {
  method: string;
  index: number;
}

export interface ExperimentsOutline {
  name: string;
  title: string;
  figure: string;
  claim: string;
  setup: string;
  charts: string[];
  quickRuns: number;
  quickPlainRuns: number;
  seed: number;
  runs: number;
  plainRuns: number;
  fullRuns: number;
  jobs: ExperimentsJob[];
}

export interface ExperimentsPrint {
  name: string;
  panels: string[];
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

export interface ExperimentsRun {
  method: string;
  index: number;
  outcome: string;
  evaluations: number;
  seconds: number;
  bound: number;
  twoStepBound: number;
  worstRatio: number;
  rate: number;
  eigenvalues?: number[];
  curves?: Record<string, [number, number][]>;
}

export interface ExperimentsStatus {
  share: number;
  text: string;
}

export interface ExperimentsSummary {
  name: string;
  evaluations: number[];
  seconds: number[];
  outcomes: string[];
}

export interface ExperimentsTally {
  method: string;
  index: number;
  evaluations: number;
}

export interface ExperimentsTask {
  fragment: string;
  job: ExperimentsJob;
}

export type ExperimentsVerdict = "held" | "did not hold" | "untested";

export interface ExperimentsView {
  chart: string;
  title: string;
  remark: string;
  description: string;
  table: FigureTable;
}

export interface ExperimentsWork {
  name: string;
  running: ExperimentsTally[];
  milliseconds: number;
  workers: number;
}

export interface ExplorerExport {
  panels: string[];
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

export interface ExplorerFound {
  search: number;
  index: number;
  finding: LinearFinding;
}

export interface ExplorerFrame {
  panels: ExplorerPanelFrame[];
  readouts: Record<string, string>;
  controls: Record<string, string>;
  remarks: string;
  preset: string;
  note: string;
  step: number;
  last: number;
  widest: boolean;
  done: boolean;
  pending: boolean;
  heavy: boolean;
  skewed?: boolean;
  search?: number;
}

export interface ExplorerGesture {
  kind: ExplorerGestureKind;
  panel: string;
  handle?: string;
  x?: number;
  y?: number;
}

export type ExplorerGestureKind = "drag" | "release" | "nudge" | "click";

export interface ExplorerHandleFrame {
  name: string;
  label: string;
  color: string;
  x: number;
  y: number;
  values: [string, string, string, string];
  clickThrough?: boolean;
  idle?: boolean;
}

export interface ExplorerLabelFrame {
  index: number;
  x: number;
  y: number;
  anchor?: string;
  fill?: string;
  markup?: string;
}

export interface ExplorerMotion {
  step: number;
  beats: number[];
}

export interface ExplorerPanelFrame {
  name: string;
  remark: string;
  handles: ExplorerHandleFrame[];
  labelCount: number;
  labels?: ExplorerLabelFrame[];
  svg?: string;
  quads?: [number, number];
}

export interface ExplorerRequest {
  fresh: boolean;
  sizes?: ExplorerSize[];
  svg?: boolean;
  quads?: boolean;
  dark?: boolean;
  flow?: number;
  skip?: string[];
  changes?: Record<string, string>;
}

export interface ExplorerRoom {
  panels: string[];
  width: number;
  height: number;
}

export interface ExplorerSearch {
  serial: number;
  fragment: string;
}

export interface ExplorerSize {
  name: string;
  width: number;
  height: number;
}

export interface ExplorerState {
  fragment: string;
  settings: Record<string, Value>;
  values?: LinearValues;
}

export interface FigureBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type FigureFormat = "svg" | "tikz";

export interface FigurePoint {
  x: number;
  y: number;
}

export interface FigureTable {
  caption: string;
  columns: string[];
  rows: string[][];
}

export interface LinearFinding {
  m: number;
  restart: boolean;
  observed: number;
  x0: number[];
  rounding?: boolean;
}

export interface LinearValues {
  norm: number;
  radius?: number;
  w0?: number;
  bound?: number;
  observed: number;
}

export interface PanelsArrangement {
  cells: number;
  columns: number;
  rows: number[];
}

export interface ProblemsCaption {
  title: string;
  remark: string;
}

export interface ProblemsCatalog {
  functions: string[];
  exampleMatrix: string;
  maxBytes: number;
}

export interface ProblemsDrag {
  name: string;
  width: number;
  height: number;
  x: number;
  y: number;
  done: boolean;
}

export interface ProblemsDrawing {
  name: string;
  width: number;
  height: number;
}

export interface ProblemsFault {
  key: string;
  message: string;
  at?: number;
  line?: number;
}

export interface ProblemsFile {
  kind: string;
  name: string;
}

export interface ProblemsPicture {
  svg: string;
  start?: FigurePoint;
}

export interface ProblemsPrint {
  panels: string[];
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

export interface ProblemsStanding {
  key: string;
  name: string;
  swatch: string;
  ending: string;
  evaluations: string;
  remark: string;
}

export interface ProblemsState {
  fragment: string;
  settings: Record<string, Value>;
  kind: string;
  values?: ProblemsValues;
  caveat: string;
}

export interface ProblemsStatus {
  working: boolean;
  raced: boolean;
  cancelled: boolean;
  progress: string;
}

export interface ProblemsValues {
  radius?: number;
  bound?: number;
  evaluations: Record<string, number>;
}

export interface ProblemsView {
  working: boolean;
  raced: boolean;
  cancelled: boolean;
  progress: string;
  fault?: ProblemsFault;
  isStandIn: boolean;
  title: string;
  story: string;
  source: string;
  step: number;
  last: number;
  captions: Record<string, ProblemsCaption>;
  standings: ProblemsStanding[];
  advice: string;
  depthToTry: number;
  verdict: string;
  link: string;
  aboutLink: string;
  published: string;
}

export interface SettingsProblem {
  key: string;
  cause: string;
  remedy: string;
  start: number;
  end: number;
}

export interface SettingsQuery {
  fragment: string;
  changes: Record<string, string>;
}

export interface SettingsReading {
  fragment: string;
  settings: Record<string, Value>;
  problems: SettingsProblem[];
}

export interface TableFormat {
  separator: string;
  decimal: string;
  header: string;
}

export interface TourHomework {
  challenges: string[];
  student: string;
  tasks: TourTask[];
  step: string;
  handIn: string;
  problems: SettingsProblem[];
}

export interface TourTask {
  name: string;
  settings: string;
  fixed: string[];
  words?: Record<string, string>;
  given: string;
  answer: string;
  verdict: TourVerdict;
}

export interface TourVerdict {
  solved: boolean;
  status: string;
}

export interface TylerAxis {
  name: string;
  low: number;
  high: number;
}

export interface TylerCaption {
  name: string;
  credit: string;
  estimate: string;
  cutoff: string;
  marks: string;
}

export interface TylerDrawing {
  plot?: TylerPlot;
  step?: number;
  lanes?: TylerLane[];
  bound?: number;
  heat?: TylerHeat;
  caption?: TylerCaption;
  panel: string;
  width: number;
  height: number;
}

export interface TylerEllipse {
  center: [number, number];
  spread: [number, number];
  correlation: number;
}

export interface TylerExport {
  fragment: string;
  kind: string;
}

export type TylerExtension = "csv" | "tsv" | "txt";

export interface TylerHeat {
  names: string[];
  correlations: number[][];
  entries: string[][];
  block: number;
}

export interface TylerLane {
  name: string;
  milliseconds: number;
  outcome: string;
  rate: number;
  relative: number[];
}

export interface TylerMark {
  index: number;
  at: [number, number];
  outlier: boolean;
  name: string;
  detail: string;
}

export interface TylerMove {
  fragment: string;
  index: number;
  to: [number, number];
}

export interface TylerMovedRow {
  index: number;
  values: number[];
}

export interface TylerOffer {
  note: string;
  label: string;
  changes: Record<string, string>;
}

export interface TylerPicture {
  svg: string;
  frame: FigureBox;
  points: FigurePoint[];
  tilts: TylerTilts;
}

export interface TylerPlot {
  axes: [TylerAxis, TylerAxis];
  marks: TylerMark[];
  ordinary: TylerEllipse;
  steps: TylerStep[];
  radius: number;
  movable: boolean;
}

export interface TylerPreview {
  summary: string;
  format: TableFormat;
  unclear: string;
  columns: TylerPreviewColumn[];
  rows: TylerPreviewRow[];
  notes: string[];
  offers: TylerOffer[];
  encodings: string[];
}

export interface TylerPreviewColumn {
  name: string;
  kind: string;
  usable: boolean;
  chosen: boolean;
  reason: string;
}

export interface TylerPreviewRow {
  cells: string[];
  leftOut: boolean;
  reason: string;
}

export interface TylerPrint {
  plot?: TylerPlot;
  step?: number;
  lanes?: TylerLane[];
  bound?: number;
  heat?: TylerHeat;
  caption?: TylerCaption;
  panels: string[];
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

export interface TylerProgress {
  preview?: TylerPreview;
  text?: string;
}

export interface TylerRestore {
  fragment: string;
  moves: TylerMovedRow[];
}

export interface TylerStandings {
  lanes: TylerLane[];
  table: FigureTable;
  description: string;
}

export interface TylerStep {
  ellipse: TylerEllipse;
  text: string;
}

export interface TylerTilts {
  tyler: number;
  ordinary: number;
}

export interface TylerValues {
  n: number;
  p: number;
  flagged: number;
  evaluations: number;
  lmin?: number;
  lmax?: number;
  bound?: number;
}

export interface TylerView {
  offers: TylerOffer[];
  columns: string[];
  x: number;
  y: number;
  centering: string;
  center: string;
  moves: TylerMovedRow[];
  localExtension: TylerExtension;
  values: TylerValues;
  plot: TylerPlot;
  heat: TylerHeat;
  caption: TylerCaption;
  explorer: string;
  cautions: string[];
  spectrumPending: boolean;
  large: boolean;
  texts: Record<string, string>;
  tables: Record<string, FigureTable>;
}

export interface WorkbookRequest {
  sheet: string;
  decimal: string;
}

export interface WorkbookSheet {
  name: string;
  sheets: string[];
  notes: string[];
  decimal: string;
}
