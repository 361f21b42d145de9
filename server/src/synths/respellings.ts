// Other spellings of values, lines and maps, which mean the same and which more synths read.

import type { Keymap } from "../notation/keymap";
import { isValid, labelText, readPitchLine } from "../notation/scl/pitch-line";
import { caret, lineEndOf, replace, type Edit, type Line, type Span } from "../notation/text";
import type { Respelling, SynthFile } from "./synth";

export const MOVE_TEXT = "Move the text to a comment line above";

export function changedTo(value: Span, to: string | number): Respelling {
  return { title: `Change to ${to}`, edits: [replace(value, String(to))] };
}

export function withBlankAt(offset: number): Respelling {
  return { title: "Insert a blank", edits: [replace(caret(offset), " ")] };
}

export function withDescription(blankLine: Line): Respelling {
  return { title: "Insert a description", edits: [replace(blankLine, "Untitled scale")] };
}

export function withoutLine({ margin, next }: Line): Respelling {
  return { title: "Remove the blank line", edits: [{ start: margin, end: next, text: "" }] };
}

export function withoutIndent(line: Line): Respelling {
  return { title: "Remove the indentation", edits: [replace(line, line.text.trimStart())] };
}

/** The value alone on its line, and any text after it in a comment above. */
export function valueAlone(file: SynthFile, line: Line, value: string, label: string): Respelling {
  const comment = labelText({ label });
  if (!comment) return { title: `Write "${value}"`, edits: [replace(line, value)] };
  const text = `! ${comment}${breakAfter(file, line)}${value}`;
  return { title: MOVE_TEXT, edits: [replace(line, text)] };
}

export function pitchAlone(file: SynthFile, line: Line): Respelling | undefined {
  const entry = readPitchLine(line);
  return isValid(entry) ? valueAlone(file, line, withoutBlanks(entry.text), entry.label) : undefined;
}

/** A linear map as one with an entry for each degree. */
export function writtenOut(map: SynthFile, size: Line, octave: Line, count: number): Respelling {
  const entries = Array.from({ length: count }, (_, degree) => breakAfter(map, octave) + degree);
  const edits = [size, octave].map((line) => replace(valueOf(line), String(count)));
  return {
    title: "Write out an entry for each degree",
    edits: [...edits, replace(caret(octave.end), entries.join(""))],
  };
}

/** A map's size can be any number, and each entry takes a line. */
export function filledWithX(map: SynthFile, last: Line, missing: number): Respelling | undefined {
  if (missing > 1000) return undefined;
  const entries = `${breakAfter(map, last)}x`.repeat(missing);
  return { title: 'Add "x" for each', edits: [replace(caret(last.end), entries)] };
}

/**
 * The same tuning with the middle note as the reference, which leaves no way between the two to get wrong. The
 * middle note must play degree 0. `write` puts a number in the place of a field's value.
 */
export function referToMiddleNote(
  map: Keymap,
  centsAboveMiddle: number,
  write: (field: "referenceNote" | "frequency", value: number) => Edit,
): Respelling | undefined {
  const hertz = Number((map.frequency / 2 ** (centsAboveMiddle / 1200)).toFixed(6));
  if (!(hertz >= 1 && hertz <= 20_000)) return undefined;
  return {
    title: `Make the middle note the reference, at ${hertz} Hz`,
    edits: [write("referenceNote", map.middleNote), write("frequency", hertz)],
  };
}

/** The first word of a line, short of any `!`. */
export function valueOf(line: Line): { start: number; end: number; text: string; label: string } {
  const content = line.text.trimStart();
  const text = content.split(VALUE_END, 1)[0]!;
  const start = line.end - content.length;
  return { start, end: start + text.length, text, label: content.slice(text.length) };
}

export function withoutBlanks(text: string): string {
  return text.replace(BLANK, "");
}

export function commentAbove({ source }: SynthFile, line: Line, text: string): Edit {
  return replace(caret(line.margin), `${source.slice(line.margin, line.start)}! ${text}${lineEndOf(source)}`);
}

/** A line end and the margin of a fence: what it takes to start another line like this one. */
export function breakAfter({ source }: SynthFile, line: Line): string {
  return lineEndOf(source) + source.slice(line.margin, line.start);
}

/** The blank of `7 G`, the `!` of `7!G` */
const VALUE_END = /[\s!]/;
/** Each blank of `3 / 2` */
const BLANK = /\s/g;
