import type { Line, Span } from "../text";
import { isBlank, isIndentedComment } from "../tuning-file";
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
  const nextValue = (from: number): number => {
    while (lines[from] && (isBlank(lines[from]!) || isIndentedComment(lines[from]!))) from++;
    return from;
  };
  let first = 0;
  // ` ! text` is a legal description, but only where the count comes next.
  while (lines[first] && isIndentedComment(lines[first]!) && !isCount(lines[first + 1])) first++;
  const second = nextValue(first + 1);
  const [description, candidate] = [lines[first], lines[second]];
  if (!description) return { extraText: [], bodyStart: first };

  if (isLoneValue(description)) {
    const valuesAfter = lines.slice(second).filter((line) => !isBlank(line) && !isIndentedComment(line)).length;
    const count = readCount(description);
    const descriptionIsCount = isCount(candidate)
      ? count.value === valuesAfter && readCount(candidate!).value !== valuesAfter - 1
      : true;
    if (descriptionIsCount && count.value !== undefined) return { count, extraText: [], bodyStart: first + 1 };
    if (descriptionIsCount) return { extraText: [], bodyStart: first };
  }
  if (!candidate) return { description, extraText: [], bodyStart: first + 1 };
  if (isCount(candidate)) return { description, count: readCount(candidate), extraText: [], bodyStart: second + 1 };

  const entry = readPitchLine(candidate);
  if (isMeantAsPitch(entry)) {
    const valuesAfter = lines.slice(second + 1).filter((line) => !isBlank(line)).length;
    const isCountWithPeriod =
      (entry.form === "cents" || entry.fault === "decimal-comma") &&
      Number(entry.text.replace(",", ".")) === valuesAfter;
    if (!isCountWithPeriod) return { description, extraText: [], bodyStart: second };
  }
  const extraText: Line[] = [];
  for (let index = second; lines[index] && !/^\s*[-+]?[\d.]/.test(lines[index]!.text);) {
    extraText.push(lines[index]!);
    index = nextValue(index + 1);
    if (isCount(lines[index])) return { description, count: readCount(lines[index]!), extraText, bodyStart: index + 1 };
  }
  return { description, count: readCount(candidate), extraText: [], bodyStart: second + 1 };
}

const COUNT = /^\s*(\+?\d+)(?![\d./\\:,^]|\s*\/\s*\d)/;

function isCount(line: Line | undefined): boolean {
  return line !== undefined && COUNT.test(line.text);
}

function isLoneValue(line: Line): boolean {
  return /^\s*-?\d[\d./]*\s*(?:!|$)/.test(line.text);
}

export function readCount(line: Line): Count {
  const digits = COUNT.exec(line.text)?.[1];
  const text = digits ?? line.text.split("!", 1)[0]!.trim();
  const start = line.start + line.text.indexOf(text);
  return { line, start, end: start + text.length, text, value: digits === undefined ? undefined : Number(digits) };
}
