import { parseDecimal, shortened } from "../../../math/decimal";
import { orUndefined } from "../../../math/errors";
import { Interval } from "../../../math/interval";
import { replacement, type Fix } from "../../../model/fix";
import { showCents } from "../../../model/wording";
import { readPitchLine, type PitchEntry } from "../../../notation/scl/pitch-line";
import type { Span } from "../../../notation/text";
import { writeScl, writeSclCents } from "../../../notation/write";
import { recognized } from "../../../theory/recognition";
import { literal } from "../../../theory/recognize";

/** What a value may have meant, as `.scl` text, the likeliest first. A name completes "Read them all as …". */
export type Readings = Record<string, string | undefined>;

/** A fix for each reading. A lone one is preferred if `isSure`; of several none is, and each title gives its pitch. */
export function readingFixes(span: Span, readings: Readings, isSure: boolean = false): Fix[] {
  const texts = textsOf(readings);
  return texts.map((text) => {
    const meant = readAlone(text).interval;
    const pitch = texts.length > 1 && meant ? showCents(meant.cents, { decimals: 2 }) : undefined;
    const confidence = texts.length === 1 && isSure ? "certain" : undefined;
    const reading = Object.keys(readings).find((name) => readings[name] === text);
    return { ...replacement(span, text, confidence, pitch), meant, reading };
  });
}

/** "3/2 or 701.955", for a message. */
export function showReadings(readings: Readings): string {
  const texts = textsOf(readings).map((text) => shortened(text));
  return texts.join(" or ");
}

/** A value read as if it had a line to itself. */
export function readAlone(text: string): PitchEntry {
  return readPitchLine({ text, start: 0, end: text.length, margin: 0, next: text.length });
}

export function textsOf(readings: Readings): string[] {
  return [...new Set(Object.values(readings))].filter((text) => text !== undefined);
}

/** Four octaves. A larger decimal is hardly a factor. */
export const LARGEST_FACTOR = 16;

/** A decimal with no unit is cents, or perhaps a factor. From 1 to 4 the factor is the likelier. */
export function decimalReadings(cents: string): Readings {
  const value = Number(cents);
  if (!(value > 0 && value <= LARGEST_FACTOR)) return { cents };
  const factors = orUndefined(() => asFactor(cents));
  return value >= 1 && value <= 4 ? { factors, cents } : { cents, factors };
}

/** The ratio where the digits point to one, and otherwise the same size in cents. */
export function asFactor(text: string): string {
  const meant = meantFactor(text);
  return meant ? writeScl(meant) : writeSclCents(Interval.fromRatio(parseDecimal(text).value));
}

export function meantFactor(text: string): Interval | undefined {
  const match = recognized({ text, unit: "factor" });
  return literal(text, "factor") ?? (match.verdict === "exact" ? match.value : undefined);
}
