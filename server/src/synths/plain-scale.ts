import type { Line } from "../notation/text";
import { isBlank, isComment } from "../notation/tuning-file";
import { loneCr } from "./causes";
import { safeCents } from "./plain-pitch";
import type { SynthFile } from "./synth";

/**
 * The cents of a scale that every synth reads as it is meant, if it has at most `mostPitches`. Most scales are
 * such, so each is read once for all the synths.
 */
export function plainScale(file: SynthFile, mostPitches: number = Infinity): number[] | undefined {
  if (last?.file !== file) last = { file, cents: readPlainly(file) };
  return last.cents && last.cents.length <= mostPitches ? last.cents.slice() : undefined;
}

let last: { file: SynthFile; cents: number[] | undefined } | undefined;

/** `Meantone`: neither empty nor an indented comment, and it starts in ASCII. */
const DESCRIPTION = /^[ \t]*["-~]/;
/** ` 12` */
const COUNT = /^[ \t]*\d{1,4}[ \t]*$/;
/** In characters: a line no longer than this fits every synth's buffer in any encoding. */
const SHORT_LINE = 160;

function readPlainly(file: SynthFile): number[] | undefined {
  const { lines, saved } = file;
  if (saved?.hasBom || saved?.name.startsWith("utf-16") || loneCr("scale", file)) return undefined;
  if (lines.some(({ text }) => text.length > SHORT_LINE)) return undefined;
  const values = lines.filter((line) => !isComment(line));
  const count = countOf(values);
  if (count < 2 || values.length < count + 2 || !values.slice(count + 2).every(isBlank)) return undefined;
  const cents: number[] = [];
  while (cents.length < count) {
    const { text } = values[cents.length + 2]!;
    const pitch = safeCents(text);
    if (pitch === undefined) return undefined;
    cents.push(pitch);
  }
  return cents;
}

/** 0 unless both lines of the header are plain. */
function countOf([description, count]: Line[]): number {
  if (!description || !count) return 0;
  return DESCRIPTION.test(description.text) && COUNT.test(count.text) ? Number(count.text) : 0;
}
