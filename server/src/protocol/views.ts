/** What the views draw. */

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
