/** All that client and server share. Names and fields here are public: add to them, and never change them. */

export const LANGUAGES = { scale: "scala-tuning", keymap: "scala-keymap" } as const;

/** Quarto, R Markdown and MDX, which are read as Markdown: the ids that their editors give them, and their files. */
export const MARKDOWN_DIALECTS = {
  languages: ["quarto", "rmd", "rmarkdown", "mdx"],
  extensions: ["qmd", "Rmd", "rmd", "mdx"],
};

export const TUNING_FILES = "**/*.{scl,SCL,ascl,ASCL,kbm,KBM}";

export const COMMANDS = {
  calculate: "ratioLens.calculate",
  approximate: "ratioLens.approximate",
  continuedFraction: "ratioLens.continuedFraction",
  exploreTree: "ratioLens.exploreTree",
  showScale: "ratioLens.showScale",
  newScale: "ratioLens.newScale",
  newKeymap: "ratioLens.newKeymap",
  transformScale: "ratioLens.transformScale",
  compareScales: "ratioLens.compareScales",
  findSimilar: "ratioLens.findSimilar",
  exportTuning: "ratioLens.export",
  importTuning: "ratioLens.import",
  pairScale: "ratioLens.pairScale",
  pickTargets: "ratioLens.pickTargets",
  checkAll: "ratioLens.checkAll",
  restartServer: "ratioLens.restartServer",
  play: "ratioLens.play",
  saveAsPlainText: "ratioLens.saveAsPlainText",
  reopenAsEightBit: "ratioLens.reopenAsEightBit",
} as const;

/** The kind of the code actions that change a whole scale. Asked for alone, they are offered on any of its lines. */
export const SCALE_ACTION_KIND = "refactor.rewrite.scale";

export const SYNTHS = {
  surge: "Surge XT",
  tune: "tune",
  zynaddsubfx: "ZynAddSubFX",
  yoshimi: "Yoshimi",
  sfizz: "sfizz",
  vital: "Vital",
  lmms: "LMMS",
} as const;

export interface InitializationOptions {
  /** The client has the commands above, and answers `ratioLens/readFile`. */
  hasRatioLensCommands?: boolean;
  /** Where docs/diagnostics.md is. */
  manualUri?: string;
  /** The fragment for each code, where the code itself will not do. */
  manualAnchors?: Record<string, string>;
  /** The scale that the user picked for each keyboard map, by address, the latest last. */
  pairings?: Record<string, string>;
}

export function isUntitled(uri: string): boolean {
  return uri.startsWith("untitled:");
}

/** From server to client, with `{ uri }`: this scale's map, or this map's scale, has changed. */
export const PARTNER_CHANGED = "ratioLens/partnerChanged";

/** Requests from client to server, as [parameters, result]. */
export interface Requests {
  "ratioLens/valueAt": [{ uri: string; range: Range }, ValueAt];
  "ratioLens/calculate": [{ expression: string }, Listing];
  "ratioLens/approximate": [{ expression: string; options?: ApproximateOptions }, Approximations];
  "ratioLens/continuedFraction": [{ expression: string }, Listing];
  "ratioLens/treeNode": [{ expression: string; range: TreeRangeName }, Listing];
  "ratioLens/newScale": [{ answers: string[] }, WizardStep];
  "ratioLens/newKeymap": [ScaleAddress & { answers: string[] }, WizardStep];
  "ratioLens/scaleView": [ScaleAddress, ScaleView | null];
  "ratioLens/mapView": [{ uri: string }, Piano | null];
  "ratioLens/scaleFocus": [ScaleAddress & { degree: number }, ScaleFocus | null];
  "ratioLens/scaleEntropy": [ScaleAddress, EntropyCurve | null];
  "ratioLens/exportScale": [ScaleAddress & { format: "markdown" | "csv" }, string | null];
  /** For an instrument. The address may be that of a paired keyboard map. */
  "ratioLens/exportTuning": [ScaleAddress & { answers: string[] }, InterviewStep<ExportedFile>];
  "ratioLens/pairScale": [{ uri: string; scaleUri: string }, null];
  /** An instrument's file, as it is saved. If it holds several tunings, ask again with one's value as `program`. */
  "ratioLens/importTuning": [
    { uri: string; program?: number },
    ImportedTuning | { programs: Choice[] } | { error: string },
  ];
  /** The diagnostics of a file as it is saved, as LSP `Diagnostic`s; null if it cannot be read. */
  "ratioLens/checkFile": [{ uri: string }, unknown[] | null];
  /** What these synths make of an open scale or map, in a sentence; null where there is nothing sure to say. */
  "ratioLens/synthVerdict": [{ uri: string; targets: string[] }, string | null];
  /** A saved file's text without a BOM or UTF-16; null if that would lose bytes. */
  "ratioLens/plainBytes": [{ uri: string }, Base64 | null];
  /** The other scale is read from the disk unless it is open. */
  "ratioLens/compareScales": [ScaleAddress & { other: ScaleAddress }, ComparisonView | { error: string }];
  /** When it is cancelled, it answers with what it has found. `search` comes back with each report of progress. */
  "ratioLens/findSimilar": [ScaleAddress & { files: string[]; search: number }, SimilarScales | { error: string }];
}

/** From server to client, while `ratioLens/findSimilar` runs. */
export const SEARCH_PROGRESS = "ratioLens/searchProgress";

export interface SearchProgress {
  search: number;
  /** How many files have been looked at. */
  done: number;
}

/** From server to client: gives the saved bytes, or null. */
export const READ_FILE = "ratioLens/readFile";

export interface ReadFileParams {
  uri: string;
  /** The server refuses a longer file unread, so any bytes will do for it, as long as they are more than this. */
  mostBytes: number;
}

/** The server's own command, which stands for a code action in a client without code-action literals. */
export const APPLY_EDITS = "ratioLens.applyEdits";

export type Base64 = string;

export function fromBase64(text: Base64): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

export function toBase64(bytes: Uint8Array): Base64 {
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192)
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return btoa(binary);
}

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface ValueAt {
  /** In an `.scl` file or fence, where only a row's `scl` form may be inserted. */
  inScale: boolean;
  value?: { range: Range; expression: string };
}

export interface Row {
  /** What is copied or inserted. */
  text: string;
  /** What it is: "cents", "left child". */
  label: string;
  detail?: string;
  /** The same interval as an `.scl` file writes it. */
  scl?: string;
  /** The heading that it stands under. */
  group?: string;
}

export interface Suggestion {
  signature: string;
  help: string;
  /** The input with this suggestion taken. */
  completed: string;
}

export interface Listing {
  rows: Row[];
  /** That the list is cut off, or empty, and why. */
  note?: string;
  /** `pointer` is the input with the offending place marked. */
  error?: { kind: string; message: string; pointer?: string };
  suggestions?: Suggestion[];
}

export interface ApproximateOptions {
  method?: string;
  order?: string;
  tolerance?: number;
  /** 0 for none, like `oddLimit`. */
  primeLimit?: number;
  oddLimit?: number;
}

export interface Approximations extends Listing {
  options: Required<ApproximateOptions>;
  methods: Choice[];
  orders: Choice[];
  markdown?: string;
}

export type TreeRangeName = "sternBrocot" | "farey" | "octaveReduced";

export interface Choice {
  value: string;
  label: string;
  detail?: string;
}

/** The texts of an `.scl` and a `.kbm` file, and what the user should know about them. */
export interface ImportedTuning {
  scale: string;
  map: string;
  notes: string[];
}

export interface Question {
  prompt: string;
  /** The answer to start from. */
  initial?: string;
  choices?: Choice[];
  /** A selection in the editor is a better start than `initial`. */
  takesSelection?: boolean;
  /** The last answer given under this name is a better start too. */
  memory?: string;
}

export type InterviewStep<Result> = { question: Question } | { error: string } | Result;

/** `caveats` say which synths cannot take the file, and why. */
export type WizardStep = InterviewStep<{ text: string; caveats: string[] }>;

export interface ExportedFile {
  /** The file name to offer. */
  name: string;
  bytes: Base64;
  /** How to load it, and what was lost. */
  report: string;
}

/** In Markdown, `line` tells which fence. */
export interface ScaleAddress {
  uri: string;
  line: number;
}

export interface Fact {
  label: string;
  value: string;
}

export interface ViewPitch {
  degree: number;
  /** Its line in the document; that of the count for 1/1. */
  line: number;
  value: string;
  cents: string;
  step: string;
  hertz: string;
  name: string;
  nearest: string;
  /** The value in few letters, for the circle. */
  short: string;
  /** For sound and for the circle. Missing where the line cannot be read. */
  hz?: number;
  turn?: number;
  note?: ViewNote;
}

export interface ViewNote {
  text: string;
  /** In Helmholtz-Ellis: the accidentals as SMuFL code points, and the letter that they go before. */
  engraved?: { signs: number[]; letter: string };
}

export interface EntropyCurve {
  /** From 0¢ upward. */
  curve: EntropyPoint[];
  /** Those that lie within the curve. */
  pitches: (EntropyPoint & { degree: number; words: string })[];
  centsTicks: number[];
  /** Upward; the first and last enclose the curve. */
  natsTicks: number[];
  caption: string;
}

export interface EntropyPoint {
  cents: number;
  nats: number;
}

export type ViewTab = "Table" | "Keyboard" | "Fifths" | "Chain" | "Matrix" | "Lattice" | "Tree" | "Entropy";

export interface ScaleView {
  description: string;
  /** The line that stands above the scale in the editor. */
  summary: string;
  /** Those that suit this scale. */
  tabs: ViewTab[];
  firstLine: number;
  lastLine: number;
  /** Degree 0 is 1/1. */
  pitches: ViewPitch[];
  /** Hertz of the degrees from 0 up, past the period, for the computer keyboard. */
  keyboard: (number | null)[];
  /** The reference EDO's steps round the circle. */
  ticks: { turn: number; label: string }[];
  circleCaption: string;
  /** What the pitches' note names are, or why there are none. */
  namesCaption: string;
  facts: Fact[];
  lattice: Lattice | { unavailable: string };
  notes: string[];
  /** Where the scale is twelve notes that form a circle of fifths. */
  fifths?: CircleOfFifths;
  /** Where the scale is generated. */
  chain?: Chain;
  piano: Piano;
}

export interface Piano {
  /** By MIDI note. Where there are none, and no middle or reference note, `notes` says why. */
  keys: PianoKey[];
  middle?: { key: number; words: string };
  reference?: { key: number; words: string };
  caption: string;
  notes: string[];
}

export interface PianoKey {
  name: string;
  /** All that is known of the key, in a sentence. */
  words: string;
  /** Why it plays no degree: it is unmapped, or outside the first and last note. */
  idle?: "silent" | "outside";
  /** Within the period. In a map with no scale, as it is written. */
  degree?: number;
  hz?: number;
  hertz?: string;
  /** From 12-EDO: "+4¢", or "D4 −11" where the nearest note is not the key's own. */
  offset?: string;
  /** In the view of a map: the line that decides what the key plays. */
  line?: number;
}

export interface CircleOfFifths {
  /** Twelve, by fifths upward from 1/1. */
  keys: { degree: number; name: string; fifth: ViewFifth; third: ViewInterval }[];
  caption: string;
}

/** An interval up from a key. */
export interface ViewInterval {
  /** Its distance from pure, in cents; 0 where that is too little to show. */
  error: number;
  /** The same in few letters: "pure", "+3.9". */
  short: string;
  /** The same in full, with the notes' names. */
  words: string;
  dyad: [number, number];
}

export interface ViewFifth extends ViewInterval {
  /** Its tempering, where the recipe gives one: "−1/4 P". */
  comma?: string;
  isWolf: boolean;
}

export interface Chain {
  /** One for each equal part of the period, from the lowest place up. */
  rows: ChainLink[][];
  caption: string;
}

export interface ChainLink {
  degree: number;
  /** Generators from the row's start, "+3", and the note's name in a chain of fifths. */
  place: string;
  name?: string;
  /** How many places before this one the scale leaves out. */
  skipped: number;
}

export interface Lattice {
  /** By how much to enlarge the picture, so that note names fit in place of the ratios. */
  stretchForNames: number;
  nodes: { degree: number; text: string; x: number; y: number }[];
  /** Between nodes, by index, that differ by one prime. */
  edges: { from: number; to: number; prime: number }[];
  primes: number[];
}

export interface ComparisonView {
  a: ComparedScale;
  b: ComparedScale;
  /** How the two are related, in a sentence. */
  verdict: string;
  caption: string;
  /** In the order of the circle. A pitch without a partner has a row to itself. */
  rows: ComparisonRow[];
  notes: string[];
}

export interface ComparedScale {
  name: string;
  description: string;
  /** How many pitches it has, and its period. */
  size: string;
}

export interface ComparisonRow {
  a?: ComparedPitch;
  b?: ComparedPitch;
  /** B less A. `share` is its part of a full bar, from −1 to 1. */
  difference?: { text: string; share: number };
}

export interface ComparedPitch {
  /** Its degree and value in its own file. */
  degree: number;
  value: string;
  /** The value in few letters, for the circle. */
  short: string;
  /** Where it falls once the two scales are lined up. */
  turn: number;
  hz: number;
}

export interface SimilarScales {
  /** Best first. */
  matches: { uri: string; group: string; likeness: string; description: string }[];
  /** How many files were searched, matched and passed over, in a sentence. */
  summary: string;
}

export interface ScaleFocus {
  degree: number;
  matrix: IntervalMatrix;
  tree: { title: string; steps: TreeStep[]; note?: string };
}

export type MatrixUnit = "ratios" | "cents";

export interface IntervalMatrix {
  spans: number[];
  rows: { degree: number; cells: MatrixCell[] }[];
  /** That of every cell's `text`. */
  unit: MatrixUnit;
  note?: string;
}

export interface MatrixCell {
  text: string;
  /** The same in the other unit. "≈" marks a ratio that is only the nearest. */
  converted: string;
  /** Its place from the smallest (0) to the largest (1) of its column. */
  rank: number;
  dyad?: [number, number];
}

export interface TreeStep {
  text: string;
  error: string;
  /** How the path came here, and the child that it passed by. */
  turn?: "L" | "R";
  sibling?: string;
  /** Turns left out before this one. */
  skipped?: string;
}
