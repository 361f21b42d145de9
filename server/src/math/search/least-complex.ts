import { Fraction } from "../fraction";
import { largestPrimeOf } from "../primes";
import type { Sieve } from "./criteria";

/** Past this product of its terms, a ratio is of no use to a musician. */
export const GREATEST_HEIGHT = 1_000_000;

/**
 * Of the ratios within `reach` cents of the sieve's target that meet its prime and odd limits, the one whose
 * p · q · (largest prime)² is least. The terms are small, so doubles hold them exactly, and a hover can afford to
 * try each in turn.
 */
export function leastComplex(sieve: Sieve, reach: number): Fraction | undefined {
  const { cents } = sieve.target;
  // The search is for a rising interval; a falling one has the same terms, swapped.
  const lowest = 2 ** ((Math.abs(cents) - reach - SLACK) / 1200);
  const highest = 2 ** ((Math.abs(cents) + reach + SLACK) / 1200);
  const terms = leastBetween(lowest, highest, sieve.maxPrime, sieve.oddLimit);
  if (!terms) return undefined;
  const [p, q] = [BigInt(terms.p), BigInt(terms.q)];
  return cents < 0 ? Fraction.of(q, p) : Fraction.of(p, q);
}

/** In cents, so that rounding does not lose a ratio that lies on the edge. */
const SLACK = 1e-9;

/** An unreduced pair never wins, since its reduced form comes first and is less complex. */
function leastBetween(
  lowest: number,
  highest: number,
  maxPrime: number,
  oddLimit: number,
): { p: number; q: number } | undefined {
  let best: { p: number; q: number } | undefined;
  let least = Infinity;
  // No prime is below 2, so no complexity is below four times the height.
  let greatestHeight = GREATEST_HEIGHT;
  for (let q = 1; q * q * lowest <= greatestHeight; q++) {
    for (let p = Math.ceil(q * lowest) || 1; p <= q * highest && p * q <= greatestHeight; p++) {
      const prime = Math.max(largestPrime(p), largestPrime(q));
      const complexity = p * q * prime * prime;
      if (complexity >= least || prime > maxPrime || Math.max(oddPart(p), oddPart(q)) > oddLimit) continue;
      best = { p, q };
      least = complexity;
      greatestHeight = Math.min(greatestHeight, complexity / 4);
    }
  }
  return best;
}

function oddPart(whole: number): number {
  return whole / (whole & -whole);
}

/** Remembered for the terms that most searches meet; 0 where it is not yet known. */
const largestPrimes = new Uint16Array(4096);

function largestPrime(whole: number): number {
  if (whole >= largestPrimes.length) return largestPrimeOf(whole);
  return (largestPrimes[whole] ||= largestPrimeOf(whole));
}
