import type { Context, Meaning } from "./context";

/** What the number looks like, which is the last resort. */
export function form(context: Context): Meaning {
  const { value, places } = context;
  if (value === undefined) return "written";
  if (value === OCTAVE_IN_CENTS && context.cell && context.after.trim() === "") return "cents";
  return places === 0 ? formOfWhole(value, context) : formOfDecimal(value, context);
}

const OCTAVE_IN_CENTS = 1200;
const CONCERT_PITCHES = [415, 432, 440, 442];
/** The rest of `440 pages`. */
const PLURAL_NOUN = /^ \p{L}+s\b/u;
/** The rest of `"1200."`, as Scala writes 1200 cents. */
const CLOSING_PERIOD = /^\.(?:["',\]]|\s*\n)/;

function formOfWhole(value: number, { candidate }: Context): Meaning {
  if (CONCERT_PITCHES.includes(value) && !PLURAL_NOUN.test(candidate.after)) return "hertz";
  const endsInPeriod = candidate.place === "code" && CLOSING_PERIOD.test(candidate.after);
  return endsInPeriod && value >= 100 && value <= 1200 ? "undecided" : "other";
}

function formOfDecimal(value: number, { places, candidate, isSigned }: Context): Meaning {
  if (candidate.fillsCode && value > 0 && value < 1) return "undecided";
  // Programs are full of short decimals that are settings.
  const isCode = candidate.place !== "prose" && candidate.place !== "math" && !candidate.fillsCode;
  const mayBeCents = value > 60 && value <= 1200 && !candidate.before.endsWith("=");
  if (isCode && places < 3 && !mayBeCents) return "other";
  if (isSigned) return isCode ? "other" : "deviation";
  if (value >= 20) {
    if (isStandardPitch(value)) return "hertz";
    return value <= 2400 ? "undecided" : "other";
  }
  if (value < 1) return places >= 3 && value >= 0.5 && isSimpleRatio(value, places) ? "ratio" : "other";
  const isKnown = isSimpleRatio(value, places) || (places >= 3 && isTemperedRatio(value, places));
  return value <= 4 && isKnown ? "ratio" : "undecided";
}

/** 440, 261.63 and the other frequencies of the piano, as far as their digits go. */
export function isStandardPitch(value: number): boolean {
  const nearest = 440 * 2 ** (Math.round(12 * Math.log2(value / 440)) / 12);
  const tolerance = Number.isInteger(value) ? 0 : Number.isInteger(value * 10) ? 0.05 : 0.006;
  return value > 100 && Math.abs(nearest - value) <= tolerance + 1e-9;
}

/** 1.059 or 1.4983: a number of equal semitones. */
function isTemperedRatio(value: number, places: number): boolean {
  return Math.abs(2 ** (Math.round(12 * Math.log2(value)) / 12) - value) < 10 ** -places;
}

/** 1.5 or 1.333. The more digits agree, the larger the denominator may be. */
function isSimpleRatio(value: number, places: number): boolean {
  const largest = places < 3 ? 5 : 16;
  const error = places === 1 ? 1e-9 : 10 ** -places;
  for (let bottom = 1; bottom <= largest; bottom++) {
    if (Math.abs(Math.round(value * bottom) / bottom - value) < error) return true;
  }
  return false;
}
