import { parseDecimal } from "../math/decimal";
import { orUndefined } from "../math/errors";
import type { Fraction } from "../math/fraction";
import type { Interval } from "../math/interval";
import { matchedRatio, nearestOddLimit } from "../math/odd-limit";
import { Sieve, deviationInCents } from "../math/search/criteria";
import { GREATEST_HEIGHT, leastComplex } from "../math/search/least-complex";
import { heightOf } from "../math/terms";
import { recognized, type TypedDecimal } from "./recognition";
import { literal } from "./recognize";

export interface BestRatiosOptions {
  /** In cents, 5 by default. Only the first ratio may lie outside it. */
  tolerance?: number;
  maxPrime?: number;
  oddLimit?: number;
  /** The odd limit whose nearest fraction comes first. 15 by default. */
  firstOddLimit?: number;
  /** The target's digits, where it was typed as a decimal. They say how much accuracy is worth having. */
  decimal?: TypedDecimal;
}

/**
 * A ladder of ratios for the target: the obvious one, then each time the least complex that is at most half as far
 * off. The simplest ratios within a tolerance would not do, since they crowd at its edge.
 */
export function bestRatios(target: Interval, options: BestRatiosOptions = {}): Fraction[] {
  const { decimal, firstOddLimit = 15 } = options;
  const sieve = new Sieve(target, options);
  const meant = decimal && ratioMeant(target, decimal);
  if (meant && sieve.meetsLimits(meant)) return [meant];
  if (Math.abs(target.octaves) > Math.log2(GREATEST_HEIGHT)) return [];

  const closeEnough = Math.max(INAUDIBLE_CENTS, decimal ? roundingInCents(decimal) : 0);
  const rungs: Fraction[] = [];
  let rung = obviousRatio(sieve, firstOddLimit) ?? leastComplex(sieve, sieve.tolerance);
  while (rung) {
    rungs.push(rung);
    const error = Math.abs(deviationInCents(target, rung));
    if (rungs.length === MOST_RUNGS || error < closeEnough) break;
    rung = leastComplex(sieve, Math.min(sieve.tolerance, error / 2));
  }
  return rungs;
}

/** The ratios or steps that the digits stand for beyond fair doubt: the exact match, then the literal one. */
export function sureValues(decimal: TypedDecimal): Interval[] {
  const match = recognized(decimal);
  const lossless = orUndefined(() => literal(decimal.text, decimal.unit));
  const values = match.verdict === "exact" ? [match.value] : [];
  return lossless ? [...values, lossless] : values;
}

const MOST_RUNGS = 4;
const INAUDIBLE_CENTS = 0.1;
/** As far as a temperament moves an interval that is still heard as its ratio. */
const OBVIOUS_CENTS = 20;

function ratioMeant(target: Interval, decimal: TypedDecimal): Fraction | undefined {
  // A literal ratio is the target itself, so most cents are spared the search for one.
  const mayHaveOne = target.ratio || recognized(decimal).verdict === "exact";
  return mayHaveOne ? sureValues(decimal).find(({ ratio }) => ratio)?.ratio : undefined;
}

function obviousRatio(sieve: Sieve, oddLimit: number): Fraction | undefined {
  const match = nearestOddLimit(sieve.target, Math.min(oddLimit, sieve.oddLimit));
  if (Math.abs(match.deviationCents) > OBVIOUS_CENTS) return undefined;
  const ratio = matchedRatio(match);
  return heightOf(ratio) <= GREATEST_HEIGHT && sieve.meetsLimits(ratio) ? ratio : undefined;
}

/** Half of the last typed place. */
function roundingInCents({ text, unit }: TypedDecimal): number {
  const { value, unit: lastPlace } = parseDecimal(text);
  const half = lastPlace.toNumber() / 2;
  return unit === "cents" ? half : 1200 * Math.log2(1 + half / value.toNumber());
}
