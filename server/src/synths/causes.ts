// Places where a synth goes wrong, each with the spelling that avoids it.

import { isValid, labelText, readPitchLine, type ValidPitch } from "../notation/scl/pitch-line";
import { caret, replace, trimmed, type Line, type Span } from "../notation/text";
import { isBlank, isIndentedComment } from "../notation/tuning-file";
import { writeSclCents } from "../notation/write";
import { REASONS } from "./reasons";
import { changedTo, commentAbove, MOVE_TEXT, withoutIndent, withoutLine } from "./respellings";
import type { Cause, FileKind, Respelling, SynthFile } from "./synth";

export function causeAt(file: FileKind, { start, end }: Span, reason: string, respelling?: Respelling): Cause {
  const cause = { file, start, end, reason };
  return respelling ? { ...cause, respelling } : cause;
}

/** On a whole line, without the blanks around it. */
export function causeOn(file: FileKind, line: Line, reason: string, respelling?: Respelling): Cause {
  return causeAt(file, trimmed(line), reason, respelling);
}

/** For a ratio whose terms are too much for a synth. */
export function largeTerm(entry: ValidPitch, reason: string): Cause {
  return causeAt("scale", entry, reason, changedTo(entry, writeSclCents(entry.interval)));
}

/** The same, for a line that may hold no valid pitch. */
export function largeRatio(line: Line, reason: string): Cause {
  const entry = readPitchLine(line);
  return isValid(entry) ? largeTerm(entry, reason) : causeOn("scale", line, reason);
}

export function misreadLabel(file: SynthFile, entry: ValidPitch, reason: string): Cause {
  const { line, label, end } = entry;
  const edits = [commentAbove(file, line, labelText(entry)), replace({ start: end, end: line.end }, "")];
  return causeOn("scale", { ...line, start: end, text: label }, reason, { title: MOVE_TEXT, edits });
}

/** For a reader that takes every line for a value unless its first character is `!`. */
export function strayLine(kind: FileKind, line: Line): Cause | undefined {
  if (isBlank(line)) return causeOn(kind, line, REASONS.blankLine, withoutLine(line));
  if (isIndentedComment(line)) return causeOn(kind, line, REASONS.indentedComment, withoutIndent(line));
  return undefined;
}

/** For a reader that ends lines at LF only. */
export function loneCr(kind: FileKind, { source, lines, saved }: SynthFile): Cause | undefined {
  const ended = lines.filter((line) => line.next === line.end + 1 && source[line.end] === "\r");
  // An editor shows every line end as one kind, so there only the bytes can tell.
  if (ended.length === 0 && !saved?.hasLoneCr) return undefined;
  const edits = ended.map((line) => replace({ start: line.end, end: line.next }, "\n"));
  const respelling = edits.length > 0 ? { title: "End lines with LF", edits } : undefined;
  return causeAt(kind, ended[0] ?? lines[0] ?? caret(0), REASONS.loneCr, respelling);
}

/** For a reader of plain bytes. A byte order mark is harmless only in a scale's description. */
export function markedBytes(kind: FileKind, { lines, saved }: SynthFile): Cause | undefined {
  const first = lines[0] ?? caret(0);
  if (saved?.name.startsWith("utf-16")) return causeAt(kind, first, "it does not read UTF-16");
  const isInTheWay = saved?.hasBom && (kind === "map" || lines[0]?.text.startsWith("!"));
  return isInTheWay ? causeAt(kind, first, REASONS.byteOrderMark) : undefined;
}

/** For something that the file lacks. It stands on the last line. */
export function missing(kind: FileKind, { lines }: SynthFile, reason: string): Cause {
  return causeAt(kind, lines.at(-1) ?? caret(0), reason);
}
