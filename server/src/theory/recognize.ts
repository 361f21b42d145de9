import { Fraction } from "../math/fraction";
import { Interval } from "../math/interval";
import { hasPrimesWithin } from "../math/primes";
import { simplestTerms } from "../math/simplest";
import { heightOf, nearestDouble, type Terms } from "../math/terms";
import { parseInRange, readRanges, type DecimalUnit, type Ends, type Range } from "./decimal-ranges";
import { bestSmoothRatio } from "./second-look";

export type { DecimalUnit };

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
  const [best, runnerUp] = distinct(matches).sort((a, b) => a.chance - b.chance);
  if (best && best.chance <= EXACT_CHANCE && (!runnerUp || runnerUp.chance >= LEAST_LEAD * best.chance)) {
    return { verdict: "exact", ...best };
  }

  const chancePerRank = (5 * width) / Math.LN2;
  const [lo, hi] = rounded.octaves;
  const smooth = bestSmoothRatio(nearestDouble(lo), nearestDouble(hi), SMOOTH_CHANCE / chancePerRank);
  if (smooth) return exactRatio(smooth.ratio, smooth.rank * chancePerRank);
  if (best && best.chance <= LIKELY_CHANCE) return { verdict: "likely", ...best };
  if (!simplestRatio) return { verdict: "none" };
  const chance = ratioChance(simplestRatio, width);
  return chance <= LARGE_PRIME_CHANCE ? exactRatio(Fraction.reduce(simplestRatio), chance) : { verdict: "none" };
}

/** The same value as a small fraction or step, losing nothing: `1.5` is 3/2, and 700 cents is 7\12. */
export function literal(text: string, unit: DecimalUnit): Interval | null {
  const { value } = parseInRange(text, unit);
  if (unit === "factor") return value.q <= LARGEST_LITERAL_DENOMINATOR ? Interval.fromRatio(value) : null;
  const octaves = Fraction.of(value.p, value.q * 1200n);
  return octaves.q <= LARGEST_LITERAL_DENOMINATOR ? Interval.fromCents(value) : null;
}

/** Coprime pairs have a density of 6/π², and half of them lie on each side of a value. */
const FRACTION_DENSITY = 3 / Math.PI ** 2;
const TRUNCATION_PENALTY = 4;
/** A match less plausible than this can neither win nor cast doubt on the winner. */
const IRRELEVANT_CHANCE = 0.1;

/** How many times less likely by luck an exact match must be than the next best. */
const LEAST_LEAD = 10;
/** A ratio of a low prime limit, sought at a second look, is exact up to this chance. */
const SMOOTH_CHANCE = 0.005;
/** A ratio with a prime above `LARGEST_PRIME` is exact up to this chance. */
const LARGE_PRIME_CHANCE = 0.002;
const LARGEST_PRIME = 97;
const FINEST_EDO = 400n;
const LARGEST_LITERAL_DENOMINATOR = 72n;

function simplestIn([lo, hi]: Ends, { loOpen, hiOpen }: Range): Terms | undefined {
  return simplestTerms(lo, hi, loOpen, hiOpen);
}

/** The first of each value. */
function distinct(matches: Match[]): Match[] {
  return matches.filter((match, index) => matches.findIndex(({ value }) => value.compare(match.value) === 0) === index);
}

function ratioChance(ratio: Terms, width: number): number {
  return FRACTION_DENSITY * Number(heightOf(ratio)) * width;
}

function ratioMatch(terms: Terms | undefined, width: number, truncated: boolean): Match | undefined {
  if (!terms) return undefined;
  const chance = penalized(ratioChance(terms, width), truncated);
  if (chance > IRRELEVANT_CHANCE) return undefined;
  const ratio = Fraction.reduce(terms);
  return hasPrimesWithin(ratio, 2, LARGEST_PRIME) ? { value: Interval.fromRatio(ratio), truncated, chance } : undefined;
}

function stepMatch(octaves: Terms | undefined, width: number, truncated: boolean): Match | undefined {
  if (!octaves || octaves.q === 1n || octaves.q > FINEST_EDO) return undefined;
  const chance = penalized((FRACTION_DENSITY * Number(octaves.q) ** 2 * width) / Math.LN2, truncated);
  if (chance > IRRELEVANT_CHANCE) return undefined;
  return { value: Interval.fromPower(Fraction.TWO, Fraction.reduce(octaves)), truncated, chance };
}

function penalized(chance: number, truncated: boolean): number {
  return truncated ? chance * TRUNCATION_PENALTY : chance;
}

function exactRatio(ratio: Fraction, chance: number): Recognition {
  return { verdict: "exact", value: Interval.fromRatio(ratio), truncated: false, chance };
}
