import { LIMITS, tooMany, tooManyBytes, type Refusal } from "./limits";
import { refusalOfText } from "./other-files";
import { lineEndOf, lineFrom, type Line } from "./text";

/** What scales and keyboard maps have in common: lines, of which some are comments. */
export interface TuningFile {
  /** The text that offsets refer to. For a fence, that is the whole Markdown document. */
  source: string;
  /** Where the file starts and ends in it. */
  start: number;
  end: number;
  lineEnd: string;
  lines: Line[];
  refusal?: Refusal;
  /** Blank lines where a synth expects a value. */
  strayBlanks: Line[];
  indentedComments: Line[];
}

export function readTuningFile(source: string): TuningFile {
  const start = source.startsWith("\uFEFF") ? 1 : 0;
  if (source.length > LIMITS.tuningFileSize)
    return { ...fromLines(source, [], start), refusal: tooManyBytes(LIMITS.tuningFileSize) };
  const content = source.trimEnd();
  let end = content.endsWith(CTRL_Z) ? content.length : source.length;
  while (source[end - 1] === CTRL_Z) end--;
  const lines: Line[] = [];
  let next = start;
  while (next < end && lines.length <= LIMITS.tuningFileLines) {
    const line = lineFrom(source, next, end);
    lines.push(line);
    next = line.next;
  }
  return fromLines(source, lines, start);
}

export function fromLines(source: string, lines: Line[], start: number): TuningFile {
  const refusal =
    lines.length > LIMITS.tuningFileLines ? tooMany(LIMITS.tuningFileLines, "lines") : refusalOfText(lines);
  const end = lines.at(-1)?.next ?? start;
  return { source, start, end, lineEnd: lineEndOf(source), lines, refusal, strayBlanks: [], indentedComments: [] };
}

export function isComment(line: Line): boolean {
  return line.text.startsWith("!");
}

export function isIndentedComment(line: Line): boolean {
  return line.text.includes("!", 1) && INDENTED_COMMENT.test(line.text);
}

export function isBlank(line: Line): boolean {
  // Nearly every line ends in a plain letter or digit, which is quicker to see.
  const last = line.text.charCodeAt(line.text.length - 1);
  return !(last > 0x20 && last < 0x7f) && line.text.trim() === "";
}

/** A line that holds no value, though it is no proper comment. */
export function isFiller(line: Line): boolean {
  return isBlank(line) || isIndentedComment(line);
}

/** `  ! remark` */
const INDENTED_COMMENT = /^\s+!/;

/** Old DOS editors mark the end of a file with it. */
const CTRL_Z = "\x1a";
