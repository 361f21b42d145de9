import type { Line } from "../../notation/text";
import { causeOn, largeRatio, strayLine } from "../causes";
import { safeCents } from "../plain-pitch";
import { plainScale } from "../plain-scale";
import { REASONS } from "../reasons";
import { pitchAlone } from "../respellings";
import type { Cause, SynthFile } from "../synth";
import { decimalNumber, takenForZero, valueLines, wholeNumber, type Trouble } from "./text";

/** The pitches in cents. */
export function readScale(file: SynthFile, trouble: Trouble): number[] {
  const known = plainScale(file);
  if (known) return known;
  const [, countLine, ...rest] = valueLines(file, "scale", trouble);
  if (!countLine) return [];
  const count = wholeNumber(countLine.text);
  if (count === undefined) trouble.departures.push(takenForZero(file, "scale", countLine));
  const cents: number[] = [];
  for (const line of rest.slice(0, Math.max(0, count ?? 0))) {
    // An empty line uses up one of the count, and gives no pitch.
    if (line.text === "") {
      trouble.departures.push(strayLine("scale", line)!);
      continue;
    }
    const read = safeCents(line.text) ?? readPitch(file, line, cents.length, trouble);
    if (typeof read === "number") cents.push(read);
    else trouble.refusals.push(strayLine("scale", line) ?? read);
  }
  return cents;
}

/** The first term, and the first word after the line's first slash: 3 and 2 in `3 / 2 G`, 2 and B# in `2 ! C/B#`. */
const TERMS = /^[\s/]*([^\s/]*)(?:([^/]*)\/\s*([^\s/]*))?/;
/** `4294967296` */
const DIGITS = /^[-+]?\d+$/;

function readPitch(file: SynthFile, line: Line, pitch: number, { departures }: Trouble): number | Cause {
  const [, first = "", between = "", second = "1"] = TERMS.exec(line.text)!;
  const misspelt = (reason: string): Cause => causeOn("scale", line, reason, pitchAlone(file, line));
  if (first.includes(".")) return decimalNumber(first) ?? misspelt(REASONS.touchingText);
  const [above, below] = [wholeNumber(first), wholeNumber(second)];
  const slashIsInLabel = between.trim() !== "";
  if (above === undefined || below === undefined) {
    const unread = above === undefined ? first : second;
    if (DIGITS.test(unread)) return largeRatio(line, REASONS.termPast31Bits);
    return misspelt(above !== undefined && slashIsInLabel ? SLASH_IN_LABEL : REASONS.touchingText);
  }
  if (Math.imul(above, below) < 0) {
    const overflow = "the product of the terms overflows 32 bits, so that it takes the ratio for a negative one";
    return largeRatio(line, above * below < 0 ? "it takes no negative ratio" : overflow);
  }
  if (slashIsInLabel) departures.push({ ...misspelt(SLASH_IN_LABEL), pitch });
  return 1200 * Math.log2(above / (below || 1));
}

const SLASH_IN_LABEL = "it takes what follows a slash anywhere on the line for the denominator";
