import { RatioLensError } from "../../../math/errors";
import { oneLine } from "../plain-text";

/** What every reader gives: the 128 keys of one tuning. */
export interface ReadTable {
  /** Null for a silent key. */
  keys: (ReadKey | null)[];
  /** The user's text; empty where the file has none. */
  description: string;
  /** What the user should know, a sentence each. */
  notes: string[];
  /** Where a file can hold several tunings: 128 × bank + program. */
  program?: number;
}

export interface ReadKey {
  /** In cents, where 440 Hz is 6900. */
  pitch: number;
  /** The smallest difference that the file can write here, in cents. */
  step: number;
  /** It lies at an end of the format's range, so it may stand for a pitch beyond. */
  isClamped?: boolean;
}

export const IMPORT_LIMITS = {
  fileSize: 4 * 1024 * 1024,
  unpackedSize: 16 * 1024 * 1024,
  zipEntries: 2000,
  /** Keys set by a `.tun` file's formulas, each time counted. */
  formulaSteps: 100_000,
  programs: 1024,
} as const;

export function unreadable(message: string): RatioLensError {
  return new RatioLensError("syntax", message);
}

export function pastLimit(message: string): RatioLensError {
  return new RatioLensError("range", message);
}

/** A piece of the user's file, fit for one line of a message or a description. */
export function excerpt(text: string, length: number): string {
  const plain = oneLine(text);
  return plain.length > length ? `${plain.slice(0, length)}…` : plain;
}
