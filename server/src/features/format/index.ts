import { isValid, type PitchEntry } from "../../notation/scl/pitch-line";
import type { ScaleFile } from "../../notation/scl/scale";
import type { Edit } from "../../notation/text";

/** Lines up values and labels. Only blanks change, and only on lines that hold the count or a readable pitch. */
export function formatScale({ source, description, count, entries, surplus }: ScaleFile): Edit[] {
  // Without a sound header, which lines are pitches is only a guess.
  if (!description || count?.value === undefined) return [];
  const pitches = [...entries.filter(isValid), ...surplus];
  const widths = pitches.map(({ text }) => text.length).filter((width) => width <= WIDEST_ALIGNED_VALUE);
  const column = widths.reduce((widest, width) => Math.max(widest, width), 0);
  const countIndent = { start: count.line.start, end: count.start, text: " " };
  const edits = [countIndent, ...pitches.flatMap((pitch) => blanksOf(pitch, column))];
  return edits.filter(({ start, end, text }) => source.slice(start, end) !== text);
}

/** One blank before the value, a label two past the column, and none at the end. */
function blanksOf({ line, start, end, text, label }: PitchEntry, column: number): Edit[] {
  const indent = { start: line.start, end: start, text: " " };
  const trailing = { start: end + label.trimEnd().length, end: line.end, text: "" };
  if (label.trim() === "") return [indent, trailing];
  const labelStart = line.end - label.trimStart().length;
  const gap = { start: end, end: labelStart, text: " ".repeat(Math.max(0, column - text.length) + 2) };
  return [indent, gap, trailing];
}

const WIDEST_ALIGNED_VALUE = 24;
