import { quoted, shortened } from "../../../math/decimal";
import type { Interval } from "../../../math/interval";
import { readForeign } from "../../../notation/scl/foreign";
import type { BrokenPitch, PitchEntry } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { writeScl, writeSclCents } from "../../../notation/write";
import { finding, type Finding, type RuleContext } from "../rule";
import { LARGEST_FACTOR, decimalReadings, readingFixes, textsOf, type Readings } from "./readings";
import { typedName } from "./typed-name";

export function* foreignNotation({ entries }: ScaleFile, { settings }: RuleContext): Generator<Finding> {
  let divisions: Set<string> | undefined;
  for (const entry of entries) {
    if (entry.fault !== "foreign-notation" && entry.fault !== "invalid-pitch") continue;
    const named = typedName(entry, settings);
    if (named) yield named;
    if (named || !entry.meant) continue;
    const readings = foreignReadings(entry, (divisions ??= evidentDivisions(entries)));
    const remedy = textsOf(readings).map((text) => shortened(text));
    const message = `${quoted(entry.text)} is not .scl notation: ${synthReading(entry.text)}. Write ${remedy.join(" or ")}.`;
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
  // `3\2` is more often a slip for 3/2 than three steps of half an octave.
  if (Number(steps) > Number(division) && !divisions.has(division!))
    return { ratios: written(`${steps}/${division}`), steps: write(meant!) };
  if (steps) return { steps: write(meant!) };
  const [, low, high] = PROPORTION.exec(text) ?? [];
  if (Number(low) < Number(high))
    return { ratios: written(`${high}/${low}`), "falling intervals": written(`${low}/${high}`) };
  const [, base, exponent] = UNBRACKETED_POWER.exec(text) ?? [];
  if (base) return { steps: written(`${base}^(${exponent})`), ratios: write(meant!) };
  const [, decimal, operator, times] = SCALED_DECIMAL.exec(text) ?? [];
  if (Number(decimal) > LARGEST_FACTOR) {
    const cents = written(`(${decimal}c)^(1${operator}${times})`);
    return { cents, ratios: cents && !isUsual(meant!) ? undefined : write(meant!) };
  }
  // The 2 of `7\12 + 2` is an octave by the format's rule, but may well be cents.
  return { cents: written(text, /\d/), ratios: write(meant!) };
}

/** The divisions in which some pitch lies inside the octave, as 12 in `7\12`. */
function evidentDivisions(entries: PitchEntry[]): Set<string> {
  const steps = entries.map(({ text }) => STEPS.exec(text)).filter((match) => match !== null);
  return new Set(steps.filter(([, step, division]) => Number(step) <= Number(division)).map((match) => match[2]!));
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
  const [start] = /^\d+(?:\.\d*|\/\d+)?/.exec(text) ?? [];
  if (!start) return "a synth rejects it";
  if (EXPONENT.test(text) && text.includes("."))
    return `Surge XT reads it as ${Number(text)} cents, but other synths may reject it or read ${shortened(start)} cents`;
  const isCents = text.split(/\s/, 1)[0]!.includes(".");
  return `a synth reads it as ${shortened(start)}${isCents ? " cents" : start.includes("/") ? "" : "/1"}`;
}
