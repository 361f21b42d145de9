import type { ValidPitch } from "../../notation/scl/pitch-line";
import { atof, scanInt, skipBlanks } from "../c-numbers";
import { REASONS } from "../reasons";
import { MAX_PITCHES, readPitches, type PitchReader } from "../zyn-family/pitches";
import type { Reading } from "../zyn-family/reading";
import { nextValue } from "./lines";

export function readScale(reading: Reading): number[] | undefined {
  const countLine = nextValue(reading, true) && nextValue(reading);
  if (!countLine) return reading.refuse(undefined, "it finds no count of pitches");
  const count = scanInt(countLine.text)?.value;
  if (count === undefined) return reading.refuse(countLine, "it finds no number at the start of this line");
  if (count > MAX_PITCHES) return reading.refuse(countLine, `it holds at most ${MAX_PITCHES} pitches`);
  if (count < 1) return reading.refuse(countLine, "it needs at least one pitch");
  return readPitches(reading, PITCH_READER, countLine, count);
}

const PITCH_READER: PitchReader = { nextValue, centsOf, explain };
const TERM_LIMIT = 2 ** 21;
/** It loads the file in spite of a line that it cannot read, and leaves that pitch unset. */
const UNSET = 0;

/** A slash anywhere on the line makes a ratio; failing that, a period anywhere makes cents. */
function centsOf(text: string): number {
  const hasSlash = text.includes("/");
  if (!hasSlash && text.includes(".")) return Math.max(atof(text), UNSET);
  const above = scanInt(text);
  if (!above || above.value < 0) return UNSET;
  if (hasSlash && text[above.end] !== "/") return UNSET;
  const below = hasSlash ? scanInt(text, above.end + 1)?.value : 1;
  if (below === undefined || below < 0) return UNSET;
  const [p, q] = [above.value || 1, below || 1];
  return p >= TERM_LIMIT || q >= TERM_LIMIT ? p / q : 1200 * Math.log2(p / q);
}

function explain({ line, start, text, label, form, interval }: ValidPitch): string {
  if (line.start + skipBlanks(line.text) < start) return REASONS.wideSpace;
  if (form !== "ratio" && label.includes("/")) return "it takes any line with a slash for a ratio";
  if (form === "whole" && label.includes("."))
    return "it takes a whole number for cents if a period follows on the line";
  if (form === "cents" && interval.cents < 0) return "it cannot read negative cents";
  const terms = text.split("/").map(Number);
  if (terms.some((term) => term >= 2 ** 31)) return REASONS.termPast31Bits;
  if (terms.some((term) => term >= TERM_LIMIT)) return "it reads a ratio with a term of 2²¹ or more as cents";
  return "it cannot read a ratio with a blank before the slash";
}
