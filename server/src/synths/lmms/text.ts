import type { Line } from "../../notation/text";
import { isComment } from "../../notation/tuning-file";
import { causeOn, loneCr, strayLine } from "../causes";
import { valueAlone, valueOf } from "../respellings";
import type { Cause, FileKind, SynthFile } from "../synth";

/** What the reading of one file has run into. */
export interface Trouble {
  refusals: Cause[];
  departures: Cause[];
}

/** LMMS drops every CR, so it finds no values in a file whose lines end with nothing else. */
export function valueLines(file: SynthFile, kind: FileKind, { departures }: Trouble): Line[] {
  const cause = loneCr(kind, file);
  if (cause) departures.push(cause);
  const isOneLine = cause && (file.saved?.hasLoneCr || !file.source.includes("\n"));
  return isOneLine ? [] : file.lines.filter((line) => !isComment(line));
}

/** All of the text must be the number, but for blanks around it, and it must fit 32 bits. */
export function wholeNumber(text: string): number | undefined {
  const value = WHOLE.test(text) ? Number(text) : NaN;
  return value === (value | 0) ? value : undefined;
}

export function decimalNumber(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}

/** A header line that holds more or less than a number counts as 0. */
export function takenForZero(file: SynthFile, kind: FileKind, line: Line): Cause {
  const stray = strayLine(kind, line);
  if (stray) return stray;
  const { text, label } = valueOf(line);
  const respelling = decimalNumber(text) === undefined ? undefined : valueAlone(file, line, text, label);
  return causeOn(kind, line, "it reads a number with text after it as 0", respelling);
}

/** ` -12 ` */
const WHOLE = /^\s*[-+]?\d+\s*$/;
/** `701.955`, `.5`, `4.4e2` */
const DECIMAL = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;
