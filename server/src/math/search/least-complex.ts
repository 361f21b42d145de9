import { Fraction } from "../fraction";
import type { Sieve } from "./criteria";

/** Past this product of its terms, a ratio is of no use to a musician. */
export const GREATEST_HEIGHT = 1_000_000;

/**
 * Of the ratios within `reach` cents of the sieve's target that meet its limits, the one whose p · q · (largest prime)²
 * is least. The terms are small, so doubles hold them exactly, and a hover can afford to try each in turn.
 */
export function leastComplex(sieve: Sieve, reach: number): Fraction | undefined {
  const { cents } = sieve.target;
  // The search is for a rising interval; a falling one has the same terms, swapped.
  const lowest = 2 ** ((Math.abs(cents) - reach - SLACK) / 1200);
  const highest = 2 ** ((Math.abs(cents) + reach + SLACK) / 1200);
  const { maxPrime } = sieve;
  let best: Fraction | undefined;
  let least = Infinity;
  for (let q = 1; q * q * lowest <= Math.min(GREATEST_HEIGHT, least / 4); q++) {
    const last = Math.min(q * highest, GREATEST_HEIGHT / q);
    for (let p = Math.max(1, Math.ceil(q * lowest)); p <= last && p * q < least; p++) {
      const prime = Math.max(largestPrime(p), largestPrime(q));
      const complexity = p * q * prime * prime;
      if (complexity >= least || prime > maxPrime) continue;
      const ratio = cents < 0 ? Fraction.of(BigInt(q), BigInt(p)) : Fraction.of(BigInt(p), BigInt(q));
      if (!sieve.meetsLimits(ratio)) continue;
      best = ratio;
      least = complexity;
    }
  }
  return best;
}

/** In cents, so that rounding does not lose a ratio that lies on the edge. */
const SLACK = 1e-9;

function largestPrime(whole: number): number {
  let rest = whole;
  for (let divisor = 2; divisor * divisor <= rest;) {
    if (rest % divisor === 0) rest /= divisor;
    else divisor += divisor === 2 ? 1 : 2;
  }
  return rest;
}
