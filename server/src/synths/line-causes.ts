// Causes that stand on one line, each with the spelling that avoids it.

import { labelText, type ValidPitch } from "../notation/scl/pitch-line";
import { caret, lineEndOf, replace, trimmed, type Edit, type Line, type Span } from "../notation/text";
import { writeSclCents } from "../notation/write";
import type { Cause, SynthFile } from "./synth";

export function causeAt(file: Cause["file"], span: Span, reason: string, title?: string, edits: Edit[] = []): Cause {
  const cause = { file, start: span.start, end: span.end, reason };
  return title === undefined ? cause : { ...cause, respelling: { title, edits } };
}

export function largeTerm(entry: ValidPitch, reason: string): Cause {
  const cents = writeSclCents(entry.interval);
  return causeAt("scale", entry, reason, `Change to ${cents}`, [replace(entry, cents)]);
}

export function misreadLabel(file: SynthFile, entry: ValidPitch, reason: string): Cause {
  const { line, label, end } = entry;
  const edits = [commentAbove(file, line, labelText(entry)), replace({ start: end, end: line.end }, "")];
  return causeAt("scale", trimmed({ ...line, start: end, text: label }), reason, MOVE_TEXT, edits);
}

export const MOVE_TEXT = "Move the text to a comment line above";

export function commentAbove({ source }: SynthFile, line: Line, text: string): Edit {
  return replace(caret(line.margin), `${source.slice(line.margin, line.start)}! ${text}${lineEndOf(source)}`);
}

/** For a reader that ends lines at LF only. */
export function loneCr(kind: Cause["file"], { source, lines, saved }: SynthFile): Cause | undefined {
  const ended = lines.filter((line) => line.next === line.end + 1 && source[line.end] === "\r");
  // An editor shows every line end as one kind, so there only the bytes can tell.
  if (ended.length === 0 && !saved?.hasLoneCr) return undefined;
  const edits = ended.map((line) => replace({ start: line.end, end: line.next }, "\n"));
  const title = edits.length > 0 ? "End lines with LF" : undefined;
  return causeAt(kind, ended[0] ?? lines[0] ?? caret(0), "it does not end a line at a CR alone", title, edits);
}

/** For a reader of plain bytes. A byte order mark is harmless only in a scale's description. */
export function markedBytes(kind: Cause["file"], { lines, saved }: SynthFile): Cause | undefined {
  const first = lines[0] ?? caret(0);
  if (saved?.name.startsWith("utf-16")) return causeAt(kind, first, "it does not read UTF-16");
  const isInTheWay = saved?.hasBom && (kind === "map" || lines[0]?.text.startsWith("!"));
  return isInTheWay ? causeAt(kind, first, "it takes the byte order mark for text") : undefined;
}

/** Where to point when something is missing from a file. */
export function lastLine({ lines }: SynthFile): Span {
  return lines.at(-1) ?? caret(0);
}
