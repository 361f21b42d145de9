import type { KeymapFile } from "../../../../notation/keymap";
import type { Line } from "../../../../notation/text";
import { isBlank, isComment, isIndentedComment } from "../../../../notation/tuning-file";
import { foreignMark, leadingValues } from "../layout";
import type { Word } from "../reading";

export interface Row {
  line: Line;
  values: Word[];
}

/** A map as its writer sees it. */
export interface Draft {
  /** Lines meant as comments: a title, a heading, or a comment with another mark. */
  remarks: Line[];
  /** Lines meant as more than one value. */
  crowded: Row[];
}

export function draftOf(file: KeymapFile): Draft {
  const lines = file.lines.filter((line) => !isComment(line) && !isBlank(line) && !isIndentedComment(line));
  const all = lines.map((line) => ({ line, values: leadingValues(line, (text) => VALUE.test(text), WORD) }));
  const unmarked = all.filter(({ line }) => !foreignMark(line));
  const rows = withoutText(unmarked);
  const kept = new Set(rows.map(({ line }) => line));
  return { remarks: lines.filter((line) => !kept.has(line)), crowded: crowdedRows(rows) };
}

/** Words may also be a mistyped value (`twelve`, `C4`), so they are text only where the map is whole without them. */
function withoutText(rows: Row[]): Row[] {
  const numeric = rows.filter(({ values }) => values.length > 0);
  const headerEnd = numeric[HEADER_LENGTH - 1]?.line.start ?? Infinity;
  if (hasHeader(firstValues(numeric))) {
    const isFull = numeric.length - HEADER_LENGTH >= Number(numeric[0]!.values[0]!.text);
    return isFull ? numeric : rows.filter(({ line, values }) => values.length > 0 || line.start > headerEnd);
  }
  // A title may start with a number: "12 notes on the white keys".
  const hasTitle = rows[0] && WORDY.test(rows[0].line.text) && hasHeader(firstValues(numeric.slice(1)));
  if (hasTitle) return numeric.slice(1);
  return hasHeader(allValues(numeric)) ? numeric : rows;
}

/** A second number may be a label, so a line is split only where the map lacks values without that. */
function crowdedRows(rows: Row[]): Row[] {
  const hasSeveral = ({ values }: Row): boolean => values.length > 1;
  if (!hasHeader(firstValues(rows))) return hasHeader(allValues(rows)) ? rows.filter(hasSeveral) : [];
  const size = Number(rows[0]!.values[0]!.text);
  const entries = rows.slice(HEADER_LENGTH);
  const fits = allValues(entries).length <= size || entries.some(({ values }) => values.length > 2);
  return entries.length < size && fits ? entries.filter(hasSeveral) : [];
}

function hasHeader(values: (string | undefined)[]): boolean {
  const [size, first, last, middle, reference, frequency, octave] = values;
  const notes = [first, last, middle, reference];
  const areWhole = [size, octave, ...notes].every((text) => WHOLE.test(text ?? ""));
  const areNotes = notes.every((note) => Number(note) <= 128) && Number(first) <= Number(last);
  return areWhole && areNotes && parseFloat(frequency ?? "") > 0;
}

function firstValues(rows: Row[]): (string | undefined)[] {
  return rows.slice(0, HEADER_LENGTH).map(({ values }) => values[0]?.text);
}

function allValues(rows: Row[]): string[] {
  return rows.flatMap(({ values }) => values.map(({ text }) => text));
}

const HEADER_LENGTH = 7;
/** `60` */
const WHOLE = /^\d+$/;
/** `12 notes`: two letters together, before any comment. */
const WORDY = /^[^!]*\p{L}{2}/u;
/** `60`, `440.0Hz` or `x` */
const VALUE = /^(?:[-+]?\d+(?:[.,]\d*)?(?:hz)?|x)$/i;
/** `440,0` is one value, with a decimal comma. */
const WORD = /(?<!\S)\d{3},\d+(?!\S)|[^\s,;]+/g;
