import { refusalOfTun } from "./instrument-file";
import { LIMITS, tooMany, tooManyBytes, type Refusal } from "./limits";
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
  for (let next = start; next < end && lines.length <= LIMITS.tuningFileLines; next = lines[lines.length - 1]!.next) {
    lines.push(lineFrom(source, next, end));
  }
  return fromLines(source, lines, start);
}

export function fromLines(source: string, lines: Line[], start: number): TuningFile {
  const refusal =
    lines.length > LIMITS.tuningFileLines ? tooMany(LIMITS.tuningFileLines, "lines") : foreignFormat(lines);
  const end = lines.at(-1)?.next ?? start;
  return { source, start, end, lineEnd: lineEndOf(source), lines, refusal, strayBlanks: [], indentedComments: [] };
}

export function isComment(line: Line): boolean {
  return line.text.startsWith("!");
}

export function isIndentedComment(line: Line): boolean {
  return line.text.includes("!", 1) && /^\s+!/.test(line.text);
}

export function isBlank(line: Line): boolean {
  // Nearly every line ends in a plain letter or digit, which is quicker to see.
  const last = line.text.charCodeAt(line.text.length - 1);
  return !(last > 0x20 && last < 0x7f) && !/\S/.test(line.text);
}

/** Old DOS editors mark the end of a file with it. */
const CTRL_Z = "\x1a";

function foreignFormat(lines: Line[]): Refusal | undefined {
  if (lines[0]?.text.startsWith("{\\rtf")) {
    const remedy = "Save it as plain text; in TextEdit, choose Format > Make Plain Text first.";
    return { code: "rich-text", message: `This file is rich text (RTF), which no synth reads. ${remedy}` };
  }
  if (!isPlcSource(lines)) return refusalOfTun(lines);
  const remedy =
    'To open it in another language, map it in the "files.associations" setting, such as "*.scl": "plaintext".';
  return { code: "not-a-tuning", message: `This looks like Siemens PLC source, not a tuning. ${remedy}` };
}

function isPlcSource(lines: Line[]): boolean {
  if (!lines[0] || isComment(lines[0])) return false;
  const head = lines.slice(0, 2000).map(({ text }) => text);
  const filler = /\s+|\/\/.*|\(\*[^]*?\*\)|\/\*[^]*?\*\/|\{[^}]*\}/y;
  const text = head.join("\n");
  let position = 0;
  while (filler.test(text)) position = filler.lastIndex;
  const startsAsCode = /^(?:FUNCTION_BLOCK|FUNCTION|ORGANIZATION_BLOCK|DATA_BLOCK|TYPE)\b/i.test(
    text.slice(position, position + 20),
  );
  // A description may well begin "Type A pelog"; then a count follows it.
  return startsAsCode && !/^\s*(?:\d+\s*$|!)/.test(head[1] ?? "");
}
