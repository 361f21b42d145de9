import type { Encoding } from "../notation/encoding";
import type { Edit, Line, Span } from "../notation/text";

/** What one synth makes of a scale and its map. It never throws. */
export interface Synth {
  /** Whether its reader was observed by running it, or only its source was read. */
  knownBy: "running" | "reading";
  load(scale: SynthFile, map?: SynthFile): Loaded;
}

/** A file as a synth gets it. Offsets count from the start of `source`, which for a fence holds more than the file. */
export interface SynthFile {
  source: string;
  lines: Line[];
  /** How its bytes are stored, if it has been saved. */
  saved?: Encoding;
}

export type Loaded = Refused | Playing;

export interface Refused {
  /** The first stops the synth. The others would, once that is mended. */
  refusals: Cause[];
}

export interface Playing {
  /** The scale's pitches as it has read them, the period last. */
  cents: number[];
  /** Null for a silent key. */
  hertzOf: (key: number) => number | null;
  /** Each place where it departs from the format, whether or not a key comes out wrong. */
  departures: Cause[];
}

export type FileKind = "scale" | "map";

export interface Cause extends Span {
  file: FileKind;
  /** Follows "because": "it reads a term of 2²¹ or more as cents". */
  reason: string;
  /** For one misread pitch: its index in `cents`. */
  pitch?: number;
  respelling?: Respelling;
}

/** A spelling with the same meaning that the synth reads rightly. */
export interface Respelling {
  title: string;
  edits: Edit[];
}
