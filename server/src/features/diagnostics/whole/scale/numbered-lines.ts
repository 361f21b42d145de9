import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { replace, type Edit } from "../../../../notation/text";
import { wordAt, type Word } from "../reading";
import type { Draft } from "./draft";
import type { Observation, Rewrite } from "./rewrite";
import { readAlone, spelled } from "./values";

interface Numbered {
  row: PitchEntry;
  number: Word;
  value: Word;
}

/** `1: 5/4`, `2. 3/2`, `3 1200.000`, as in a table that was pasted. */
export function numberedLines({ rows }: Draft): Observation | undefined {
  const lines = rows.map(splitNumber).filter((line) => line !== undefined);
  if (lines.length === 0 || lines.length < rows.length) return undefined;
  const firstNumber = parseInt(lines[0]!.number.text);
  const countsUp = lines.every(({ number }, index) => parseInt(number.text) === firstNumber + index);
  if (firstNumber > 1 || !countsUp || lines.every(isHarmonicWithLabel)) return undefined;
  const played = rows[0]!.form === "cents" ? "1 cent, 2 cents" : "1/1, 2/1";
  return {
    code: "numbered-lines",
    at: lines[0]!.number,
    message: `The lines are numbered, so a synth takes the numbers for the pitches (${played} and so on) and ignores what follows them. Drop the numbering.`,
    rewrites: () => [withoutNumbers(lines)],
  };
}

function splitNumber(row: PitchEntry): Numbered | undefined {
  const [matched, number, value] = NUMBERED.exec(row.line.text) ?? [];
  if (!matched || !number || !value) return undefined;
  const { line, start } = row;
  return {
    row,
    number: wordAt(line, start - line.start, number),
    value: wordAt(line, matched.length - value.length, value),
  };
}

/** `3 1901.955` and `3 330.0 Hz` are the third harmonic with a note on it. */
function isHarmonicWithLabel({ row, value }: Numbered): boolean {
  const [own, stated] = [row.interval?.cents, readAlone(value.text).interval?.cents];
  return row.form === "whole" && (Math.abs(own! - (stated ?? NaN)) < 1 || HERTZ.test(row.label));
}

function withoutNumbers(lines: Numbered[]): Rewrite {
  const texts = spelled(lines.map(({ value }) => value.text));
  const edits = lines.map(({ number, value }, index): Edit =>
    replace({ ...value, start: number.start }, texts[index]!),
  );
  // Degree 0 is 1/1, which a scale leaves out.
  const listsUnison =
    lines.length > 1 && parseInt(lines[0]!.number.text) === 0 && readAlone(texts[0]!).interval?.cents === 0;
  if (listsUnison) edits[0] = { ...edits[0]!, start: lines[0]!.row.line.start, text: `! ${texts[0]}` };
  const areFrequencies = lines.some(({ row, value }) => HERTZ.test(row.line.text.slice(value.start - row.line.start)));
  const isCertain =
    !areFrequencies &&
    texts.every((text) => readAlone(text).form === "cents" || readAlone(text).form === "ratio" || text === "2");
  return { title: "Drop the numbering", edits, count: lines.length - Number(listsUnison), isCertain };
}

/** A number with its mark, and a value. In `3:2` and `1,5` the mark belongs to the pitch. */
const NUMBERED =
  /^\s*(\d{1,6}(?:\)|[.:,;](?=\s)|[:;](?=\d+[./])|(?=\s)))\s*(?:[-=:|]\s+)?([-+]?\.?\d[\d./\\]*(?:,\d+)?(?:[c¢](?!\p{L}))?)/u;
const HERTZ = /^\s*[\d.]+\s*hz\b/i;
