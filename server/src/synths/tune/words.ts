// tune reads the first word of each line, and all of that word must be a number.

import { firstEightBitLetter, isEightBit } from "../../notation/encoding";
import type { Line, Span } from "../../notation/text";
import { causeAt, loneCr, markedBytes } from "../causes";
import { REASONS } from "../reasons";
import { withBlankAt } from "../respellings";
import type { Cause, FileKind, SynthFile } from "../synth";

export interface Word extends Span {
  text: string;
  line: Line;
}

/** Blank lines and comments are passed over wherever they stand, indented or not. */
export function wordsOf({ lines }: SynthFile): Word[] {
  const words: Word[] = [];
  for (const line of lines) {
    const content = line.text.trim();
    if (content === "" || content.startsWith("!")) continue;
    const blank = content.search(ASCII_BLANK);
    const text = blank < 0 ? content : content.slice(0, blank);
    const start = line.start + line.text.indexOf(text);
    words.push({ start, end: start + text.length, text, line });
  }
  return words;
}

export function refusedBytes(kind: FileKind, file: SynthFile): Cause[] {
  const causes = [markedBytes(kind, file), eightBitLetter(kind, file), loneCr(kind, file)];
  return causes.filter((cause) => cause !== undefined);
}

/** Undefined for other text, and for a number out of range. */
export function wholeNumber(text: string, least: number, most: number): number | undefined {
  const value = WHOLE.test(text) ? Number(text) : NaN;
  return value >= least && value <= most ? value : undefined;
}

export function decimalNumber(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}

/** Why a word is not `expected`, such as "a pitch". */
export function unreadable(kind: FileKind, word: Word, expected: string): Cause {
  const value = VALUE_BEFORE_TEXT.exec(word.text)?.[0];
  if (value === undefined) return causeAt(kind, word, `it cannot read this as ${expected}`);
  const end = word.start + value.length;
  return causeAt(kind, { start: end, end: word.end }, REASONS.touchingText, withBlankAt(end));
}

/** The space of `3/2 G`, but not a no-break space. */
const ASCII_BLANK = /[ \t\f]/;
/** `+12` */
const WHOLE = /^[-+]?\d+$/;
/** `-.5`, `408.`, `1.2e2` */
const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
/** The `3/2` of `3/2!G`, the `x` of `x!` */
const VALUE_BEFORE_TEXT = /^(?:[-+]?[\d.]+(?:\/\d+)?(?=[^\d./])|x(?=[!\s]))/i;

function eightBitLetter(kind: FileKind, { lines, saved }: SynthFile): Cause | undefined {
  if (!isEightBit(saved)) return undefined;
  for (const { text, start } of lines) {
    const at = firstEightBitLetter(text, saved);
    if (at >= 0) return causeAt(kind, { start: start + at, end: start + at + 1 }, "it reads only files saved as UTF-8");
  }
  return undefined;
}
