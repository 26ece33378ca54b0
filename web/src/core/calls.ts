// Written from Go's calls and types by: make generate

/** A setting's value, which is the only thing that Go leaves untyped. */
export type Value = number | string | number[] | string[];

export interface Calls {
  "explorer.solve": Call<string, object>;
  "explorer.search": Call<ExplorerSearch, LinearFinding>;
  "explorer.frame": Call<ExplorerRequest, ExplorerFrame>;
  "explorer.summary": Call<object, string>;
  "explorer.descriptions": Call<object, Record<string, string>>;
  "explorer.motion": Call<object, ExplorerMotion>;
  "explorer.arrange": Call<ExplorerRoom, PanelsArrangement>;
  "explorer.naturalHeight": Call<ExplorerRoom, number>;
  "explorer.open": Call<ModelOpening, Message[]>;
  "explorer.change": Call<Record<string, string>, Message[]>;
  "explorer.edit": Call<Record<string, string>, Message[]>;
  "explorer.gesture": Call<ModelGesture, object>;
  "explorer.state": Call<object, ModelState>;
  "explorer.advance": Call<ModelSlice, ModelStint>;
  "explorer.hear": Call<JobReply, object>;
  "explorer.draw": Call<ModelDrawing, ModelPicture>;
  "explorer.tables": Call<string, FigureTable[]>;
  "explorer.picture": Call<ModelPrint, string>;
  "explorer.files": Call<object, ModelFile[]>;
  "explorer.export": Call<string, ModelDownload>;
  "tour.settings": Call<string, TourReading>;
  "tour.judge": Call<string, TourVerdict>;
  "tour.homework": Call<string, TourHomework>;
  "tour.answer": Call<string, TourHomework>;
  "tyler.solve": Call<string, TylerResult>;
  "tyler.result": Call<string, TylerResult>;
  "tyler.spectrum": Call<string, TylerResult>;
  "tyler.unmove": Call<string, TylerResult>;
  "tyler.move": Call<TylerMove, TylerResult>;
  "tyler.restore": Call<TylerRestore, TylerResult>;
  "tyler.file": Call<TylerExport, number>;
  "tyler.filePart": Call<object, number>;
  "tyler.race": Call<string, TylerLane[]>;
  "tyler.raceHeld": Call<object, TylerLane[]>;
  "tyler.view": Call<object, TylerView>;
  "tyler.checkSize": Call<number, object>;
  "tyler.give": Call<TylerOwnTable, object>;
  "tyler.recall": Call<TylerOwnTables, object>;
  "tyler.unstored": Call<string, object>;
  "tyler.open": Call<ModelOpening, Message[]>;
  "tyler.change": Call<Record<string, string>, Message[]>;
  "tyler.edit": Call<Record<string, string>, Message[]>;
  "tyler.gesture": Call<ModelGesture, object>;
  "tyler.state": Call<object, ModelState>;
  "tyler.advance": Call<ModelSlice, ModelStint>;
  "tyler.hear": Call<JobReply, object>;
  "tyler.draw": Call<ModelDrawing, ModelPicture>;
  "tyler.tables": Call<string, FigureTable[]>;
  "tyler.picture": Call<ModelPrint, string>;
  "tyler.files": Call<object, ModelFile[]>;
  "tyler.export": Call<string, ModelDownload>;
  "experiments.run": Call<ExperimentsAssignment, ExperimentsRun>;
  "experiments.view": Call<object, ExperimentsView>;
  "experiments.open": Call<ModelOpening, Message[]>;
  "experiments.change": Call<Record<string, string>, Message[]>;
  "experiments.edit": Call<Record<string, string>, Message[]>;
  "experiments.gesture": Call<ModelGesture, object>;
  "experiments.state": Call<object, ModelState>;
  "experiments.advance": Call<ModelSlice, ModelStint>;
  "experiments.hear": Call<JobReply, object>;
  "experiments.draw": Call<ModelDrawing, ModelPicture>;
  "experiments.tables": Call<string, FigureTable[]>;
  "experiments.picture": Call<ModelPrint, string>;
  "experiments.files": Call<object, ModelFile[]>;
  "experiments.export": Call<string, ModelDownload>;
  "problems.catalog": Call<object, ProblemsCatalog>;
  "problems.view": Call<object, ProblemsView>;
  "problems.give": Call<ProblemsFile, object>;
  "problems.open": Call<ModelOpening, Message[]>;
  "problems.change": Call<Record<string, string>, Message[]>;
  "problems.edit": Call<Record<string, string>, Message[]>;
  "problems.gesture": Call<ModelGesture, object>;
  "problems.state": Call<object, ModelState>;
  "problems.advance": Call<ModelSlice, ModelStint>;
  "problems.hear": Call<JobReply, object>;
  "problems.draw": Call<ModelDrawing, ModelPicture>;
  "problems.tables": Call<string, FigureTable[]>;
  "problems.picture": Call<ModelPrint, string>;
  "problems.files": Call<object, ModelFile[]>;
  "problems.export": Call<string, ModelDownload>;
  "workbook.read": Call<TableSheetRequest, TableSheet>;
  "matrix.unpack": Call<boolean, object>;
}

interface Call<In, Out> {
  in: In;
  out: Out;
}

export interface ExperimentsAssignment {
  fragment: string;
  job: ExperimentsJob;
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

export interface ExperimentsRun extends ExperimentsJob {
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

export type ExperimentsVerdict = "held" | "did not hold" | "untested";

export interface ExperimentsView extends ModelView {
  state: string;
  verdict: ExperimentsVerdict;
  findings: ExperimentsFinding[];
}

export interface ExplorerFrame extends ModelView, JobWork {
  panels: ExplorerPanelFrame[];
  remarks: string;
  step: number;
  last: number;
  widest: boolean;
  done: boolean;
  skewed?: boolean;
}

export interface ExplorerLabelFrame extends FigureTextElement {
  index: number;
}

export interface ExplorerMotion {
  step: number;
  beats: number[];
  bends: boolean;
  whyNot: string;
}

export interface ExplorerPanelFrame {
  name: string;
  remark: string;
  handles: ModelHandle[];
  labelCount: number;
  labels?: ExplorerLabelFrame[];
  svg?: string;
  quads?: [number, number];
}

export interface ExplorerRequest {
  fresh: boolean;
  sizes?: ModelDrawing[];
  svg?: boolean;
  quads?: boolean;
  cores?: number;
  dark?: boolean;
  flow?: number;
  lists?: boolean;
  skip?: string[];
  changes?: Record<string, string>;
}

export interface ExplorerRoom {
  panels: string[];
  width: number;
  height: number;
}

export interface ExplorerSearch {
  fragment: string;
  place: number;
}

export type FigureFormat = "svg" | "tikz";

export interface FigurePrint {
  format?: FigureFormat;
  dark: boolean;
  millimetres?: number;
}

export interface FigureTable {
  caption: string;
  columns: string[];
  rows: string[][];
}

export interface FigureTextElement {
  x: number;
  y: number;
  anchor?: string;
  fill?: string;
  markup?: string;
}

export interface JobOrder extends JobRequest {
  worker: number;
  program?: string;
  json?: string;
  wait?: number;
  end?: boolean;
}

export interface JobReply {
  worker: number;
  json?: string;
  error?: string;
  isReport?: boolean;
}

export interface JobRequest {
  call?: string;
  input?: string;
  keep?: string;
}

export interface JobWork {
  pending: boolean;
  busy: boolean;
  orders?: JobOrder[];
}

export interface LinearFinding extends LinearSlowest {
  m: number;
  restart: boolean;
  rounding?: boolean;
}

export interface LinearSlowest {
  observed: number;
  x0: number[];
}

export interface Message {
  id: string;
  key?: string;
  text: string;
  outcome?: string;
  isRefusal?: boolean;
  start?: number;
  end?: number;
  remedy?: MessageRemedy;
}

export interface MessageRemedy {
  label: string;
  changes: Record<string, string>;
}

export interface ModelCaption {
  title: string;
  remark: string;
  description: string;
  edition: number;
  step: number;
}

export interface ModelDownload {
  text: string;
  order?: JobOrder;
}

export interface ModelDrawing {
  name: string;
  width: number;
  height: number;
}

export interface ModelFile {
  name: string;
  title: string;
  extension: string;
}

export interface ModelGesture extends ModelDrawing {
  kind: ModelGestureKind;
  handle?: string;
  x?: number;
  y?: number;
}

export type ModelGestureKind = "drag" | "release" | "nudge" | "jump" | "click";

export interface ModelHandle {
  name: string;
  label: string;
  color?: string;
  x: number;
  y: number;
  values: [string, string, string, string];
  clickThrough?: boolean;
  idle?: boolean;
}

export interface ModelHost {
  cores: number;
  unseen: boolean;
}

export interface ModelOpening {
  fragment: string;
  memory: Record<string, string>;
}

export interface ModelOption {
  value: string;
  title: string;
  group?: string;
}

export interface ModelPicture {
  svg: string;
  handles: ModelHandle[];
}

export interface ModelPrint extends FigurePrint {
  panels: string[];
}

export interface ModelProgress {
  task?: string;
  text: string;
  share?: number;
  running: boolean;
  stopped: boolean;
}

export interface ModelSlice extends ModelHost {
  milliseconds: number;
}

export interface ModelState {
  fragment: string;
  settings: Record<string, Value>;
  values?: object;
  link: string;
  stem: string;
  caveat?: string;
  private?: boolean;
  alone?: boolean;
  unfinished?: boolean;
  memory?: Record<string, string>;
}

export interface ModelStint extends JobWork {
  redraw: boolean;
}

export interface ModelView {
  fields?: Record<string, string>;
  options?: Record<string, ModelOption[]>;
  texts?: Record<string, string>;
  shown?: Record<string, boolean>;
  figures?: Record<string, ModelCaption>;
  awaited?: string[];
  messages?: Record<string, Message[]>;
  announcement?: string;
  progress?: ModelProgress;
}

export interface PanelsArrangement {
  cells: number;
  columns: number;
  rows: number[];
}

export interface ProblemsCatalog {
  functions: string[];
  exampleMatrix: string;
  maxBytes: number;
}

export interface ProblemsFile {
  kind: string;
  name: string;
}

export interface ProblemsSlider {
  name: string;
  value: number;
  min: number;
  max: number;
  step: number;
}

export interface ProblemsStanding {
  key: string;
  name: string;
  swatch: string;
  ending: string;
  evaluations: string;
  remark: string;
  isSpare: boolean;
}

export interface ProblemsView extends ModelView {
  kind: string;
  racing: boolean;
  step: number;
  last: number;
  standings: ProblemsStanding[];
  sliders: ProblemsSlider[];
  link: string;
  isFooled: boolean;
}

export interface TableColumn {
  name: string;
  kind: string;
  usable: boolean;
}

export interface TableFormat {
  separator: string;
  decimal: string;
  header: string;
}

export interface TableSheet {
  name: string;
  sheets: string[];
  notes: string[];
  decimal: string;
}

export interface TableSheetRequest {
  sheet: string;
  decimal: string;
}

export interface TourHomework {
  challenges: string[];
  student: string;
  tasks: TourTask[];
  step: string;
  handIn: string;
  problems: Message[];
}

export interface TourReading {
  settings: Record<string, Value>;
  problems: Message[];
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
  estimate: string;
  cutoff: string;
  marks: string;
}

export interface TylerEllipse {
  center: [number, number];
  spread: [number, number];
  correlation: number;
}

export interface TylerExport {
  fragment: string;
  kind: string;
  link: string;
}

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

export interface TylerOwnTable {
  input: string;
  name: string;
  fragment: string;
  moves: TylerMovedRow[];
}

export interface TylerOwnTables {
  tables: TylerOwnTable[];
  open: string;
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
  notes: Message[];
}

export interface TylerPreviewColumn extends TableColumn {
  chosen: boolean;
  reason: string;
}

export interface TylerPreviewRow {
  cells: string[];
  leftOut: boolean;
  reason: string;
}

export interface TylerRestore {
  fragment: string;
  moves: TylerMovedRow[];
}

export interface TylerResult {
  offers: Message[];
  columns: string[];
  x: number;
  y: number;
  centering: string;
  center: string;
  moves: TylerMovedRow[];
  localExtension: string;
  values: TylerValues;
  plot: TylerPlot;
  heat: TylerHeat;
  caption: TylerCaption;
  explorer: string;
  cautions: string[];
  modelEvaluations: number;
  spectrumPending: boolean;
  large: boolean;
  isWorkbook?: boolean;
  texts: Record<string, string>;
  tables: Record<string, FigureTable>;
}

export interface TylerStep {
  ellipse: TylerEllipse;
  text: string;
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

export interface TylerView extends ModelView {
  solving: boolean;
  preview?: TylerPreview;
  own: TylerOwnTables;
  source: string;
  spectrumPending: boolean;
  link: string;
  step: number;
  last: number;
}
