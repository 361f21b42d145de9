import { readPitchLine } from "../../notation/scl/pitch-line";
import type { Line } from "../../notation/text";
import { isBlank } from "../../notation/tuning-file";
import { atof, atoi } from "../c-numbers";
import { causeOn, largeRatio } from "../causes";
import { safeCents } from "../plain-pitch";
import { plainScale } from "../plain-scale";
import { REASONS } from "../reasons";
import { pitchAlone, valueAlone, valueOf, withoutLine } from "../respellings";
import type { Cause, SynthFile } from "../synth";
import { firstWord, valueLines } from "./lines";

/** Vital refuses nothing: whatever stands in a pitch's place becomes a number. */
export function readScale(file: SynthFile): { cents: number[]; departures: Cause[] } {
  const known = plainScale(file);
  if (known) return { cents: known, departures: [] };
  const [, countLine, ...rest] = valueLines(file);
  if (!countLine) return { cents: [], departures: [] };
  const count = atoi(firstWord(countLine));
  if (count <= 0) return { cents: [], departures: [noCount(file, countLine)] };
  const departures: Cause[] = [];
  const cents = rest.slice(0, count).map((line, pitch) => {
    const safe = safeCents(line.text);
    if (safe !== undefined) return safe;
    const read = centsOf(firstWord(line));
    const cause = PLAIN.test(line.text) ? undefined : misreading(file, line, read);
    if (cause) departures.push({ ...cause, pitch });
    return read;
  });
  return { cents, departures };
}

/** `701.955 G`, `3/2`: a word of its own, with terms that fit 32 bits. */
const PLAIN = /^[ \t]*(?:-?\d+\.\d*|\d{1,9}(?:\/\d{1,9})?)(?:$|[ \t]+(?![\s/]))/;
/** The 4294967296 of `4294967296/3` */
const LONG_TERM = /\d{10,}/g;

function centsOf(word: string): number {
  if (word.includes(".")) return atof(word);
  const slash = word.indexOf("/");
  const hasTwoTerms = slash >= 0 && slash === word.lastIndexOf("/");
  return 1200 * Math.log2(atoi(word) / (hasTwoTerms ? atoi(word.slice(slash + 1)) : 1));
}

function noCount(file: SynthFile, line: Line): Cause {
  if (isBlank(line)) return causeOn("scale", line, "it takes a blank line for the count", withoutLine(line));
  const { text, label } = valueOf(line);
  const respelling = atoi(text) > 0 ? valueAlone(file, line, text, label) : undefined;
  return causeOn("scale", line, "it reads no pitches, and gives every key the same one", respelling);
}

function misreading(file: SynthFile, line: Line, read: number): Cause | undefined {
  if (isBlank(line)) return causeOn("scale", line, REASONS.blankLine, withoutLine(line));
  const { interval, text, form } = readPitchLine(line);
  if (!interval || Math.abs(interval.cents - read) < 1e-6) return undefined;
  const overflows = form !== "cents" && text.match(LONG_TERM)?.some((term) => Number(term) >= 2 ** 31);
  if (overflows) return largeRatio(line, REASONS.termPast31Bits);
  const reason = "it takes all up to the first plain space for the pitch, and no more";
  return causeOn("scale", line, reason, pitchAlone(file, line));
}
