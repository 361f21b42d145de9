import { Fraction } from "./fraction";
import { floorDiv } from "./integers";
import type { Terms } from "./terms";

/** The terms of x's simple continued fraction. Only the first can be 0 or less. */
export function* partialQuotients({ p, q }: Terms): Generator<bigint> {
  while (q !== 0n) {
    const quotient = floorDiv(p, q);
    yield quotient;
    [p, q] = [q, p - quotient * q];
  }
}

/** Convergents are in lowest terms, but are given as bare terms to spare the gcd. */
export function* convergentsOf(quotients: Iterable<bigint>): Generator<Terms> {
  let before: Terms = Fraction.ZERO;
  let last: Terms = { p: 1n, q: 0n };
  for (const quotient of quotients) {
    [before, last] = [last, advance(before, last, quotient)];
    yield last;
  }
}

/** before + k·last, term by term: a semiconvergent, or the next convergent. */
export function advance(before: Terms, last: Terms, k: bigint): Terms {
  return { p: before.p + k * last.p, q: before.q + k * last.q };
}

/** The terms that every number between a and b shares: all that an inexact value can vouch for. */
export function* sharedQuotients(a: Terms, b: Terms): Generator<bigint> {
  const others = partialQuotients(b);
  for (const quotient of partialQuotients(a)) {
    if (others.next().value !== quotient) return;
    yield quotient;
  }
}
