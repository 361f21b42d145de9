import type { ValidPitch } from "../../notation/scl/pitch-line";
import { replace, type Line } from "../../notation/text";
import { atof } from "../c-numbers";
import { REASONS } from "../reasons";
import { withDescription } from "../respellings";
import { LEAST_CENTS, MAX_PITCHES, readPitches, type PitchReader } from "../zyn-family/pitches";
import type { Reading } from "../zyn-family/reading";
import { contentOf, INT_MAX, nextValue, wholeNumberOf } from "./lines";

export function readScale(reading: Reading): number[] | undefined {
  const skipped: Line[] = [];
  const description = nextValue(reading, (line) => skipped.push(line));
  if (description && skipped[0] && COUNT.test(description.text)) noteLostDescription(reading, skipped[0]);
  const countLine = nextValue(reading);
  if (!countLine) return reading.refuse(undefined, "it finds no count of pitches");
  const count = wholeNumberOf(contentOf(countLine.text));
  if (count > MAX_PITCHES) return reading.refuse(countLine, `it holds at most ${MAX_PITCHES} pitches`);
  if (count < 2) return reading.refuse(countLine, "it needs a count of at least 2 pitches");
  return readPitches(reading, PITCH_READER, countLine, count);
}

const PITCH_READER: PitchReader = { nextValue, centsOf, explain };

/** ` 12` or `12 ! notes` */
const COUNT = /^\s*\d+(?:[\s!]|$)/;
/** `3/2 G` but not `3/2G`: digits, periods and slashes, up to a blank, a `!` or what is not ASCII. */
const CLEAN_VALUE = /^[\d./]*(?![\x22-\x7f])/;

function noteLostDescription(reading: Reading, line: Line): void {
  const isEmpty = line.text.trim() === "";
  const what = isEmpty ? "an empty description" : "a description with no ASCII character";
  const respelling = isEmpty
    ? withDescription(line)
    : { title: "End the description with a period", edits: [replace(line, `${line.text.trimEnd()}.`)] };
  reading.slip(line, `it skips ${what}, and takes the count for it`, respelling);
}

/** A period anywhere on the line makes cents; failing that, the first slash anywhere starts the denominator. */
function centsOf(line: string): number | undefined {
  const text = contentOf(line);
  if (!CLEAN_VALUE.test(text)) return undefined;
  if (text.includes(".")) {
    const cents = atof(text);
    return cents < LEAST_CENTS ? undefined : cents;
  }
  const slash = text.indexOf("/");
  const below = slash < 0 ? 1 : wholeNumberOf(text.slice(slash + 1));
  return 1200 * Math.log2(Math.max(wholeNumberOf(text), 1) / Math.max(below, 1));
}

function explain({ text, label, form, interval }: ValidPitch): string {
  if (form === "cents" && interval.cents < LEAST_CENTS) return "it takes only cents above 0";
  if (text.includes("+")) return "it does not take a plus sign";
  if (!CLEAN_VALUE.test(text + label)) return REASONS.touchingText;
  if (label.includes(".")) return REASONS.periodInLabel;
  if (text.split("/").some((term) => Number(term) > INT_MAX)) return REASONS.termPast31Bits;
  if (form === "whole") return "it takes the number after any slash on the line for the denominator";
  return REASONS.wideSpace;
}
