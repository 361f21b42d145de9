// Spellings of whole lines, and of maps, that more synths read.

import { isValid, labelText, readPitchLine } from "../notation/scl/pitch-line";
import { caret, lineEndOf, replace, trimmed, type Line } from "../notation/text";
import { largeTerm, MOVE_TEXT } from "./line-causes";
import type { Cause, SynthFile } from "./synth";

type Respelling = Cause["respelling"];

export function causeOn(file: Cause["file"], line: Line, reason: string, respelling?: Respelling): Cause {
  return { file, ...trimmed(line), reason, respelling };
}

export function withoutLine({ margin, next }: Line): Respelling {
  return { title: "Remove the blank line", edits: [{ start: margin, end: next, text: "" }] };
}

/** The value alone on its line, and any text after it in a comment above. */
export function valueAlone(file: SynthFile, line: Line, value: string, label: string): Respelling {
  const comment = labelText({ label });
  if (!comment) return { title: `Write "${value}"`, edits: [replace(line, value)] };
  const text = `! ${comment}${breakAfter(file, line)}${value}`;
  return { title: MOVE_TEXT, edits: [replace(line, text)] };
}

export function pitchAlone(file: SynthFile, line: Line): Respelling {
  const entry = readPitchLine(line);
  return isValid(entry) ? valueAlone(file, line, entry.text.replace(/\s/g, ""), entry.label) : undefined;
}

/** For a ratio whose terms are too much for a synth. */
export function largeRatio(line: Line, reason: string): Cause {
  const entry = readPitchLine(line);
  return isValid(entry) ? largeTerm(entry, reason) : causeOn("scale", line, reason);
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
export function filledWithX(map: SynthFile, last: Line, missing: number): Respelling {
  if (missing > 1000) return undefined;
  return { title: 'Add "x" for each', edits: [replace(caret(last.end), `${breakAfter(map, last)}x`.repeat(missing))] };
}

/** The first word of a line, short of any `!`. */
export function valueOf(line: Line): { start: number; end: number; text: string; label: string } {
  const content = line.text.trimStart();
  const text = content.split(VALUE_END, 1)[0]!;
  const start = line.end - content.length;
  return { start, end: start + text.length, text, label: content.slice(text.length) };
}

const VALUE_END = /[\s!]/;

/** A line end and the margin of a fence: what it takes to start another line like this one. */
export function breakAfter({ source }: SynthFile, line: Line): string {
  return lineEndOf(source) + source.slice(line.margin, line.start);
}
