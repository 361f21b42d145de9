import { parseDecimal } from "../math/decimal";
import { RatioLensError } from "../math/errors";
import { Fraction } from "../math/fraction";
import { Interval } from "../math/interval";
import { hasPrimesWithin } from "../math/primes";
import { bestSmoothRatio } from "./second-look";
import { simplestTerms } from "../math/simplest";
import { heightOf, log2Of, nearestDouble, termsOfDouble, type Terms } from "../math/terms";

export type DecimalUnit = "cents" | "factor";

export interface Match {
  /** A ratio, or a step of an equal division of the octave. */
  value: Interval;
  /** True where the digits were cut off rather than rounded. */
  truncated: boolean;
  /** About how often an arbitrary number with as many digits would fit something this simple. */
  chance: number;
}

export type Recognition = { verdict: "none" } | ({ verdict: "exact" | "likely" } & Match);

export const EXACT_CHANCE = 0.01;
export const LIKELY_CHANCE = 0.05;

/** What a typed decimal stands for. Every range holds some fraction, so a match counts only if luck explains it badly. */
export function recognize(text: string, unit: DecimalUnit): Recognition {
  const { rounded, truncated, width } = readRanges(text, unit);
  const simplestRatio = simplestIn(rounded.factors, rounded);
  const matches = [
    ratioMatch(simplestRatio, width, false),
    stepMatch(simplestIn(rounded.octaves, rounded), width, false),
    ratioMatch(simplestIn(truncated.factors, truncated), width, true),
    stepMatch(simplestIn(truncated.octaves, truncated), width, true),
  ].filter((match) => match !== undefined);
  const [best, runnerUp] = matches
    .filter((match, index) => matches.findIndex(({ value }) => value.compare(match.value) === 0) === index)
    .sort((a, b) => a.chance - b.chance);
  if (best && best.chance <= EXACT_CHANCE && (!runnerUp || runnerUp.chance >= 10 * best.chance)) {
    return { verdict: "exact", ...best };
  }

  const chancePerRank = (5 * width) / Math.LN2;
  const [lo, hi] = rounded.octaves;
  const smooth = bestSmoothRatio(nearestDouble(lo), nearestDouble(hi), 0.005 / chancePerRank);
  if (smooth) return exactRatio(smooth.ratio, smooth.rank * chancePerRank);
  if (best && best.chance <= LIKELY_CHANCE) return { verdict: "likely", ...best };
  const chance = simplestRatio ? ratioChance(simplestRatio, width) : Infinity;
  return simplestRatio && chance <= 0.002 ? exactRatio(Fraction.reduce(simplestRatio), chance) : { verdict: "none" };
}

/** The same value as a small fraction or step, losing nothing: `1.5` is 3/2, and 700 cents is 7\12. */
export function literal(text: string, unit: DecimalUnit): Interval | null {
  const { value } = parseInRange(text, unit);
  if (unit === "factor") return value.q <= 72n ? Interval.fromRatio(value) : null;
  return Fraction.of(value.p, value.q * 1200n).q <= 72n ? Interval.fromCents(value) : null;
}

/** Coprime pairs have a density of 6/π², and half of them lie on each side of a value. */
const FRACTION_DENSITY = 3 / Math.PI ** 2;
const TRUNCATION_PENALTY = 4;
/** A match less plausible than this can neither win nor cast doubt on the winner. */
const IRRELEVANT_CHANCE = 0.1;

type Ends = readonly [lo: Terms, hi: Terms];

interface Range {
  factors: Ends;
  octaves: Ends;
  loOpen: boolean;
  hiOpen: boolean;
}

function parseInRange(text: string, unit: DecimalUnit): { value: Fraction; unit: Fraction } {
  const decimal = parseDecimal(text);
  if (unit === "factor" ? decimal.value.sign > 0 : Math.abs(decimal.value.toNumber()) <= 120_000) return decimal;
  throw new RatioLensError(
    "range",
    unit === "factor" ? "A factor must be above zero." : "Cents must lie within ±120,000.",
  );
}

function readRanges(text: string, unit: DecimalUnit): { rounded: Range; truncated: Range; width: number } {
  const { value, unit: lastPlace } = parseInRange(text, unit);
  const finest = unit === "cents" ? Fraction.of(1n, 10n ** 9n) : Fraction.of(value.p, value.q * 10n ** 12n);
  const place = lastPlace.compare(finest) < 0 ? finest : lastPlace;
  const range = (fromHalves: bigint, toHalves: bigint, loOpen: boolean, hiOpen: boolean): Range => {
    const end = (halves: bigint): Terms => ({
      p: 2n * value.p * place.q + halves * place.p * value.q,
      q: 2n * value.q * place.q,
    });
    const both = (convert: (end: Terms) => Terms): Ends => [convert(end(fromHalves)), convert(end(toHalves))];
    return unit === "cents"
      ? { factors: both(centsToFactor), octaves: both(({ p, q }) => ({ p, q: q * 1200n })), loOpen, hiOpen }
      : { factors: both((same) => same), octaves: both((factor) => termsOfDouble(log2Of(factor))), loOpen, hiOpen };
  };
  return {
    rounded: range(-1n, 1n, false, false),
    truncated: text.trim().startsWith("-") ? range(-2n, 0n, true, false) : range(0n, 2n, false, true),
    width: unit === "cents" ? (place.toNumber() * Math.LN2) / 1200 : place.div(value).toNumber(),
  };
}

function centsToFactor(cents: Terms): Terms {
  // `0e9` is in range though its last place is not; no match in so wide a range counts anyway.
  return termsOfDouble(2 ** Math.max(-1000, Math.min(1000, nearestDouble(cents) / 1200)));
}

function simplestIn([lo, hi]: Ends, { loOpen, hiOpen }: Range): Terms | undefined {
  return simplestTerms(lo, hi, loOpen, hiOpen);
}

function ratioChance(ratio: Terms, width: number): number {
  return FRACTION_DENSITY * Number(heightOf(ratio)) * width;
}

function ratioMatch(terms: Terms | undefined, width: number, truncated: boolean): Match | undefined {
  const chance = terms ? ratioChance(terms, width) * (truncated ? TRUNCATION_PENALTY : 1) : Infinity;
  if (!terms || chance > IRRELEVANT_CHANCE) return undefined;
  const ratio = Fraction.reduce(terms);
  return hasPrimesWithin(ratio, 2, 97) ? { value: Interval.fromRatio(ratio), truncated, chance } : undefined;
}

function stepMatch(octaves: Terms | undefined, width: number, truncated: boolean): Match | undefined {
  if (!octaves || octaves.q === 1n || octaves.q > 400n) return undefined;
  const chance =
    ((FRACTION_DENSITY * Number(octaves.q) ** 2 * width) / Math.LN2) * (truncated ? TRUNCATION_PENALTY : 1);
  if (chance > IRRELEVANT_CHANCE) return undefined;
  return { value: Interval.fromPower(Fraction.TWO, Fraction.reduce(octaves)), truncated, chance };
}

function exactRatio(ratio: Fraction, chance: number): Recognition {
  return { verdict: "exact", value: Interval.fromRatio(ratio), truncated: false, chance };
}
