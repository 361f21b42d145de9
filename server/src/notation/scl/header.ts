import type { Line, Span } from "../text";
import { isBlank, isFiller, isIndentedComment } from "../tuning-file";
import { isMeantAsPitch, readPitchLine } from "./pitch-line";

export interface Count extends Span {
  line: Line;
  text: string;
  /** Undefined where the text is no whole number. */
  value?: number;
}

export interface Header {
  description?: Line;
  count?: Count;
  /** Text between the description and the count, which a synth would take for the count. */
  extraText: Line[];
  /** The index of the first line after the header. */
  bodyStart: number;
}

/** Finds the description and the count among the lines that are not comments, whichever of them is missing. */
export function readHeader(lines: Line[]): Header {
  const first = startOfHeader(lines);
  const description = lines[first];
  if (!description) return { extraText: [], bodyStart: first };

  const second = nextValue(lines, first + 1);
  if (lacksDescription(description, lines, second)) {
    const count = readCount(description);
    if (count.value === undefined) return { extraText: [], bodyStart: first };
    return { count, extraText: [], bodyStart: first + 1 };
  }

  const candidate = lines[second];
  if (!candidate) return { description, extraText: [], bodyStart: first + 1 };
  if (!isCount(candidate)) {
    if (lacksCount(lines, second)) return { description, extraText: [], bodyStart: second };
    const later = countAfterText(lines, second);
    if (later) return { description, ...later };
  }
  return { description, count: readCount(candidate), extraText: [], bodyStart: second + 1 };
}

/** ` 12 notes`, but not the start of `12.0`, `12/11` or `7\12`. */
const COUNT = /^\s*(\+?\d+)(?![\d./\\:,^]|\s*\/\s*\d)/;
/** ` 12` or `9/8 ! tone`, but not the description `12 equal steps`. */
const LONE_VALUE = /^\s*-?\d[\d./]*\s*(?:!|$)/;
/** ` -5 cents`, `.5` */
const STARTS_AS_NUMBER = /^\s*[-+]?[\d.]/;

/** ` ! text` is a legal description, but only where the count comes next. */
function startOfHeader(lines: Line[]): number {
  let index = 0;
  while (lines[index] && isIndentedComment(lines[index]!) && !isCount(lines[index + 1])) index++;
  return index;
}

function nextValue(lines: Line[], from: number): number {
  let index = from;
  while (lines[index] && isFiller(lines[index]!)) index++;
  return index;
}

/** A lone number is the description only if a count follows it. Of two counts, the one that fits the body wins. */
function lacksDescription(firstLine: Line, lines: Line[], second: number): boolean {
  if (!LONE_VALUE.test(firstLine.text)) return false;
  if (!isCount(lines[second])) return true;
  const valuesAfter = lines.slice(second).filter((line) => !isFiller(line)).length;
  return readCount(firstLine).value === valuesAfter && readCount(lines[second]!).value !== valuesAfter - 1;
}

/** Whether a pitch stands where the count belongs. `12.0` above twelve lines is a miswritten count. */
function lacksCount(lines: Line[], index: number): boolean {
  const entry = readPitchLine(lines[index]!);
  if (!isMeantAsPitch(entry)) return false;
  const valuesAfter = lines.slice(index + 1).filter((line) => !isBlank(line)).length;
  const isDecimal = entry.form === "cents" || entry.fault === "decimal-comma";
  return !isDecimal || Number(entry.text.replace(",", ".")) !== valuesAfter;
}

/** The count below a description that runs on for more lines. */
function countAfterText(lines: Line[], from: number): Omit<Header, "description"> | undefined {
  const extraText: Line[] = [];
  let index = from;
  while (lines[index] && !STARTS_AS_NUMBER.test(lines[index]!.text)) {
    extraText.push(lines[index]!);
    index = nextValue(lines, index + 1);
    if (isCount(lines[index])) return { count: readCount(lines[index]!), extraText, bodyStart: index + 1 };
  }
  return undefined;
}

function isCount(line: Line | undefined): boolean {
  return line !== undefined && COUNT.test(line.text);
}

export function readCount(line: Line): Count {
  const digits = COUNT.exec(line.text)?.[1];
  const text = digits ?? line.text.split("!", 1)[0]!.trim();
  const start = line.start + line.text.indexOf(text);
  return { line, start, end: start + text.length, text, value: digits === undefined ? undefined : Number(digits) };
}
