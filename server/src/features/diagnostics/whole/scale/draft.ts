import { readCount, readHeader, type Header } from "../../../../notation/scl/header";
import { readPitchLine, type PitchEntry } from "../../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../../notation/scl/scale";
import type { Line } from "../../../../notation/text";
import { isBlank, isComment, isIndentedComment } from "../../../../notation/tuning-file";
import { foreignMark } from "../layout";

/** A scale as its writer sees it: the count limits nothing, and a comment may have any mark. */
export interface Draft extends Omit<Header, "bodyStart"> {
  scale: ScaleFile;
  /** The lines meant for pitches. */
  rows: PitchEntry[];
  /** Comments with another mark than "!", where a synth looks for a value. */
  marked: Line[];
}

export function draftOf(scale: ScaleFile): Draft {
  const lines = scale.lines.filter((line) => !isComment(line));
  const title = markedDescription(lines);
  const unmarked = lines.filter((line) => line === title || !foreignMark(line));
  const { bodyStart, ...header } = headerOf(unmarked);
  const body = unmarked.slice(bodyStart).filter((line) => !isBlank(line) && !isIndentedComment(line));
  const rows = withoutClosingText(body, header.count?.value).map(readPitchLine);
  const end = rows.at(-1)?.start ?? 0;
  const marked = lines.filter((line) => line !== title && line.start < end && foreignMark(line));
  return { scale, ...header, rows, marked };
}

/** `# Pelog` is the description where no other line is. */
function markedDescription(lines: Line[]): Line | undefined {
  const firstPlain = lines.findIndex((line) => !foreignMark(line));
  if (firstPlain < 1 || readHeader(lines.filter((line) => !foreignMark(line))).description) return undefined;
  return lines.slice(0, firstPlain).findLast(({ text }) => HAS_WORD.test(text)) ?? lines[0];
}

/** Where the count is missing, the reader takes `1 203.910` for it, and may take a row for the description. */
function headerOf(lines: Line[]): Header {
  if (startsWithRisingIntegers(lines)) return { extraText: [], bodyStart: 0 };
  let header = readHeader(lines);
  const { description, count } = header;
  if (count && ROW.test(count.line.text)) {
    header = { ...header, count: undefined, bodyStart: lines.indexOf(count.line) };
  }
  if (header.count || !description) return header;
  if (LONE_INTEGER.test(description.text)) return { ...header, description: undefined, count: readCount(description) };
  const isRow = ROW.test(description.text) && !HAS_LETTER.test(description.text.replace(UNIT_OR_COMMENT, ""));
  return isRow ? { extraText: [], bodyStart: lines.indexOf(description) } : header;
}

/** `264`, `297`, `330`: a bare column, whose second line is far too large to count the others. */
function startsWithRisingIntegers(lines: Line[]): boolean {
  const [first, second, third] = lines.slice(0, 3).map(({ text }) => (LONE_INTEGER.test(text) ? Number(text) : NaN));
  return first! >= 20 && second! > first! && third! > second! && second! > 2 * lines.length;
}

/** Text after the pitches is a remark, unless the count still waits for a pitch there. */
function withoutClosingText(body: Line[], count: number = 0): Line[] {
  const end = body.findIndex(({ text }, index) => index >= count && (!NUMBER_FIRST.test(text) || REMARK.test(text)));
  return end < 0 ? body : body.slice(0, end);
}

/** `# Pelog`, and not `#####`. */
const HAS_WORD = /[\p{L}\d]/u;
/** `5 notes`, and not `9/8 5/4`. */
const HAS_LETTER = /\p{L}/u;
/** The `Hz` and the `! A` of `440 Hz ! A`. */
const UNIT_OR_COMMENT = /hz|!.*/gi;
/** ` 12` */
const LONE_INTEGER = /^\s*\d+\s*$/;
/** `5/4`, `-13.7` or `[-4 4 -1>` */
const NUMBER_FIRST = /^\s*[-+−[(]?[\d.]/;
/** `1987 edition` */
const REMARK = /^\s*\d+\s+(?!hz\b)\p{L}/iu;
/** More than a count: `1: 5/4`, `9/8 5/4`, `1,25`, `440 Hz`. */
const ROW = /^\s*\d[\d./\\]*(?:[\s:),;=]+[-+]?\d[\d./\\]*(?![\w-])|\s*hz\b)/i;
