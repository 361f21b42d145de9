import { RatioLensError } from "./errors";
import { advance, partialQuotients } from "./euclid";
import { Fraction } from "./fraction";
import { compareIntegers } from "./integers";
import { firstWithin } from "./simplest";
import type { Terms } from "./terms";

/** The closest fraction with q ≤ maxDen and |p| ≤ maxNum. Ties go to the smaller denominator, then the lower value. */
export function limitDenominator(x: Fraction, maxDen: bigint = 1_000_000n, maxNum?: bigint): Fraction {
  if (maxDen < 1n || (maxNum !== undefined && maxNum < 1n)) {
    throw new RatioLensError("range", "A bound on a numerator or denominator must be 1 or more.");
  }
  const distance = (candidate: Fraction): Fraction => candidate.sub(x).abs();
  const finite = bracket(x.abs(), maxDen, maxNum).filter(({ q }) => q !== 0n);
  const candidates = finite.map(({ p, q }) => Fraction.of(x.sign < 0 ? -p : p, q));
  candidates.sort((a, b) => distance(a).compare(distance(b)) || compareIntegers(a.q, b.q) || a.compare(b));
  return candidates[0]!;
}

/** For |x| ≤ 1: the first fraction within the tolerance, or else the closest that maxDen allows. */
export function farey(x: Fraction, maxDen: bigint = 1_000_000n, tolerance?: Fraction): Fraction {
  if (x.abs().compare(Fraction.ONE) > 0) throw new RatioLensError("range", "The Farey search takes x from -1 to 1.");
  const first = firstWithin(x, tolerance);
  return first.q <= maxDen ? first : limitDenominator(x, maxDen);
}

/** The nearest fractions within the bounds on either side of x ≥ 0, or x alone if it is within them. */
export function bracket(x: Terms, maxDen: bigint, maxNum?: bigint): Terms[] {
  let before: Terms = Fraction.ZERO;
  let last: Terms = { p: 1n, q: 0n };
  for (const quotient of partialQuotients(x)) {
    const byDenominator = last.q > 0n ? (maxDen - before.q) / last.q : quotient;
    const byNumerator = maxNum !== undefined && last.p > 0n ? (maxNum - before.p) / last.p : quotient;
    const allowed = byDenominator < byNumerator ? byDenominator : byNumerator;
    if (allowed < quotient) return [last, advance(before, last, allowed)];
    [before, last] = [last, advance(before, last, quotient)];
  }
  return [last];
}
