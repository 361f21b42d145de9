import { quoted, shortened } from "../../../math/decimal";
import type { Interval } from "../../../math/interval";
import { readForeign } from "../../../notation/scl/foreign";
import type { BrokenPitch, PitchEntry } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { writeScl, writeSclCents } from "../../../notation/write";
import { finding, type Finding, type RuleContext } from "../rule";
import { LARGEST_FACTOR, decimalReadings, readingFixes, showReadings, type Readings } from "./readings";
import { typedName } from "./typed-name";

export function* foreignNotation({ entries }: ScaleFile, { settings }: RuleContext): Generator<Finding> {
  let divisions: Set<string> | undefined;
  for (const entry of entries) {
    if (entry.fault !== "foreign-notation" && entry.fault !== "invalid-pitch") continue;
    const named = typedName(entry, settings);
    if (named) yield named;
    if (named || !entry.meant) continue;
    divisions ??= evidentDivisions(entries);
    const readings = foreignReadings(entry, divisions);
    const message = `${quoted(entry.text)} is not .scl notation: ${synthReading(entry.text)}. Write ${showReadings(readings)}.`;
    yield finding(entry, message, () => readingFixes(entry, readings, !isDoubtful(entry)));
  }
}

/** `1.2e2` */
const EXPONENT = /^[-+−]?[\d.]+e[-+]?\d+$/i;
/** `702c` or `−5.0` */
const CENTS = /c(?:ents?)?$|¢$|^[-+−]?[\d.]+$/i;
/** `7\12` */
const STEPS = /^(\d+)\s*\\\s*(\d+)$/;
/** `2:3` */
const PROPORTION = /^(\d+)\s*:\s*(\d+)$/;
/** `4:5:6` */
const THREE_TERMS = /^(\d+):(\d+):(\d+)$/;
/** `701.955/2` or `100.0 * 7` */
const SCALED_DECIMAL = /^(\d+\.\d*)\s*([*/])\s*([\d.]+)$/;
/** `7\12 -2`, where the figure may be a label. */
const SIGNED_LABEL = /\s[-+−]\d/;
/** `2^7/12` */
const UNBRACKETED_POWER = /^(\d+)\^(\d+\/\d+)$/;
/** `7\12 - 3/2`, where the dash may start a label. */
const DASH = /.[-−]/;
/** The `2` of `7\12 + 2`, and every other term. */
const ANY_NUMBER = /\d/;
/** The `7` of `7\12`, the `702.0` of `702.0c` or the `3/2` of `3/2*5/4`. */
const LEADING_VALUE = /^\d+(?:\.\d*|\/\d+)?/;
/** `1.5 * 2`, and not `3 * 1.5`. */
const PERIOD_IN_FIRST_WORD = /^\S*\./;
/** In cents: what is left of a pitch less its own label. */
const NEAR_UNISON = 25;
/** Four octaves. */
const WIDEST_USUAL = 4800;

function foreignReadings({ text, meant }: BrokenPitch, divisions: Set<string>): Readings {
  if (EXPONENT.test(text)) return decimalReadings(writeSclCents(meant!));
  const write = CENTS.test(text) ? writeSclCents : writeScl;
  const written = (expression: string, centsTerm?: RegExp): string | undefined => {
    const interval = readForeign(expression, centsTerm);
    return interval && write(interval);
  };

  const [, steps, division] = STEPS.exec(text) ?? [];
  if (steps && division) {
    // `3\2` is more often a slip for 3/2 than three steps of half an octave.
    const mayBeRatio = Number(steps) > Number(division) && !divisions.has(division);
    return mayBeRatio ? { ratios: written(`${steps}/${division}`), steps: write(meant!) } : { steps: write(meant!) };
  }

  const [, low, high] = PROPORTION.exec(text) ?? [];
  if (Number(low) < Number(high)) {
    return { ratios: written(`${high}/${low}`), "falling intervals": written(`${low}/${high}`) };
  }

  const [, base, exponent] = UNBRACKETED_POWER.exec(text) ?? [];
  if (base) return { steps: written(`${base}^(${exponent})`), ratios: write(meant!) };

  const [, decimal, operator, times] = SCALED_DECIMAL.exec(text) ?? [];
  if (Number(decimal) > LARGEST_FACTOR) {
    const cents = written(`(${decimal}c)^(1${operator}${times})`);
    return { cents, ratios: cents && !isUsual(meant!) ? undefined : write(meant!) };
  }

  // The 2 of `7\12 + 2` is an octave by the format's rule, but may well be cents.
  return { cents: written(text, ANY_NUMBER), ratios: write(meant!) };
}

/** The divisions in which some pitch lies inside the octave, as 12 in `7\12`. */
function evidentDivisions(entries: PitchEntry[]): Set<string> {
  const divisions = new Set<string>();
  for (const { text } of entries) {
    const [, steps, division] = STEPS.exec(text) ?? [];
    if (division && Number(steps) <= Number(division)) divisions.add(division);
  }
  return divisions;
}

/** Whether the text may be something other than one pitch: a chord, a labelled pitch, or a slip with an absurd size. */
function isDoubtful({ text, meant }: BrokenPitch): boolean {
  if (CENTS.test(text) && !DASH.test(text)) return false;
  const [first = 0, second = 0, third = 0] = THREE_TERMS.exec(text)?.slice(1).map(Number) ?? [];
  const isChord = first < second && second < third;
  const hasLabel = SIGNED_LABEL.test(text) || (DASH.test(text) && meant!.cents < NEAR_UNISON);
  return isChord || hasLabel || (!isUsual(meant!) && !SCALED_DECIMAL.test(text) && !STEPS.test(text));
}

function isUsual({ cents }: Interval): boolean {
  return Math.abs(cents) <= WIDEST_USUAL;
}

/** Synths read the digits that they can, and drop the rest. */
function synthReading(text: string): string {
  const [start] = LEADING_VALUE.exec(text) ?? [];
  if (!start) return "a synth rejects it";
  const read = shortened(start);
  if (EXPONENT.test(text) && text.includes(".")) {
    return `Surge XT reads it as ${Number(text)} cents, but other synths may reject it or read ${read} cents`;
  }
  if (PERIOD_IN_FIRST_WORD.test(text)) return `a synth reads it as ${read} cents`;
  return `a synth reads it as ${start.includes("/") ? read : `${read}/1`}`;
}
