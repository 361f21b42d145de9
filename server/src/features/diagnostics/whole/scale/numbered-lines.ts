import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { replace } from "../../../../notation/text";
import { readAlone } from "../../scale/readings";
import { wordAt, type Word } from "../reading";
import type { Draft } from "./draft";
import type { Observation, Rewrite } from "./rewrite";
import { spelled } from "./values";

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
  if (row.form !== "whole") return false;
  const stated = readAlone(value.text).interval?.cents ?? NaN;
  return Math.abs(row.interval.cents - stated) < 1 || HERTZ.test(row.label);
}

function withoutNumbers(lines: Numbered[]): Rewrite {
  const texts = spelled(lines.map(({ value }) => value.text));
  const edits = lines.map(({ number, value }, index) =>
    replace({ start: number.start, end: value.end }, texts[index]!),
  );
  // Degree 0 is 1/1, which a scale leaves out.
  const first = lines[0]!;
  const startsAtZero = lines.length > 1 && parseInt(first.number.text) === 0;
  const listsUnison = startsAtZero && readAlone(texts[0]!).interval?.cents === 0;
  if (listsUnison) edits[0] = replace({ start: first.row.line.start, end: first.value.end }, `! ${texts[0]}`);
  const isCertain = !lines.some(isFrequency) && texts.every(isClearPitch);
  return { title: "Drop the numbering", edits, count: lines.length - Number(listsUnison), isCertain };
}

function isFrequency({ row: { line }, value }: Numbered): boolean {
  return HERTZ.test(line.text.slice(value.start - line.start));
}

/** Any whole number but 2 may have been meant as cents. */
function isClearPitch(text: string): boolean {
  const { form } = readAlone(text);
  return form === "cents" || form === "ratio" || text === "2";
}

/** The `1)` of `1) 5/4`, the `1:` of `1: 5/4` or `1:5/4`, or a bare `1`. In `3:2` and `1,5` the mark is the pitch's. */
const NUMBER = String.raw`\d{1,6}(?:\)|[.:,;](?=\s)|[:;](?=\d+[./])|(?=\s))`;
/** The ` = ` of `1 = 5/4`, or only blanks. */
const GAP = String.raw`\s*(?:[-=:|]\s+)?`;
/** `5/4`, `7\12`, `386,3` or `702c` */
const VALUE = String.raw`[-+]?\.?\d[\d./\\]*(?:,\d+)?(?:[c¢](?!\p{L}))?`;
/** `1: 5/4` */
const NUMBERED = new RegExp(String.raw`^\s*(${NUMBER})${GAP}(${VALUE})`, "u");
/** ` 330.0 Hz` */
const HERTZ = /^\s*[\d.]+\s*hz\b/i;
