import { RatioLensError, requireWhole } from "./errors";
import { convergentsOf, partialQuotients } from "./euclid";
import { Fraction, MAX_DIGITS } from "./fraction";
import { abs } from "./integers";
import { floorLog2, nearestDouble, timesPowerOfTwo, type Terms } from "./terms";
import { STEPS_BETWEEN_PAUSES, take, type Work } from "./work";

/** The last convergent whose denominator is at most 10^places, unless that is 0. */
export function* convergentByDigits(x: Fraction, places: number = 10, maxOrder: number = 0): Work<Fraction> {
  requireWhole("places", places, 0);
  const bound = 10n ** BigInt(Math.min(places, 3 * MAX_DIGITS));
  return yield* chooseConvergent(x, maxOrder, (convergent, previous) => {
    if (convergent.q <= bound) return undefined;
    return previous.p === 0n ? convergent : previous;
  });
}

/** The first convergent that is off by at most `limit`. */
export function* convergentWithin(x: Fraction, limit: Terms, maxOrder: number = 0): Work<Fraction> {
  if (limit.p < 0n) throw new RatioLensError("range", "The limit must not be negative.");
  return yield* chooseConvergent(x, maxOrder, (convergent) => {
    const error = abs(convergent.p * x.q - abs(x.p) * convergent.q);
    return error * limit.q <= limit.p * convergent.q * x.q ? convergent : undefined;
  });
}

/** The first convergent that is right to about `places` significant digits. */
export function* convergentRelative(x: Fraction, places: number = 10): Work<Fraction> {
  requireWhole("places", places, 0);
  if (x.sign === 0) return x;
  const bits = Math.round(Math.min(places, 5 * MAX_DIGITS) * Math.log2(10));
  return yield* convergentWithin(x, timesPowerOfTwo(Fraction.ONE, floorLog2(x.abs()) - bits));
}

/** The first convergent that has the same nearest double as x. */
export function convergentRoundTrip(x: Fraction): Work<Fraction> {
  const double = Math.abs(x.toNumber());
  if (double === Infinity) throw new RatioLensError("range", "This number is too large for a double.");
  return chooseConvergent(x, 0, (convergent) => (nearestDouble(convergent) === double ? convergent : undefined));
}

/** The first answer that `choose` gives, or else the last convergent. A `maxOrder` of 0 sets no limit. */
function* chooseConvergent(
  x: Fraction,
  maxOrder: number,
  choose: (convergent: Terms, previous: Terms) => Terms | undefined,
): Work<Fraction> {
  requireWhole("maxOrder", maxOrder, 0);
  const convergents = convergentsOf(partialQuotients(x.abs()));
  const most = maxOrder > 0 ? maxOrder + 1 : Infinity;
  let answer: Terms = Fraction.ZERO;
  let steps = 0;
  for (const convergent of take(convergents, most)) {
    const chosen = choose(convergent, answer);
    answer = chosen ?? convergent;
    if (chosen) break;
    if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  return Fraction.of(x.sign < 0 ? -answer.p : answer.p, answer.q);
}
