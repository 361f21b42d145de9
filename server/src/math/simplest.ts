import { parseDecimal } from "./decimal";
import { RatioLensError } from "./errors";
import { advance } from "./euclid";
import { Fraction } from "./fraction";
import { floorDiv } from "./integers";
import { compareTerms, type Terms } from "./terms";

/** The fraction in the range with the smallest denominator, then the smallest |numerator|. */
export function simplest(lo: Fraction, hi: Fraction, loOpen: boolean = false, hiOpen: boolean = false): Fraction {
  const found = simplestTerms(lo, hi, loOpen, hiOpen);
  if (!found) throw new RatioLensError("range", "The range is empty: its low end must come first.");
  return Fraction.reduce(found);
}

/** `simplest` on bare terms, for inner loops. Undefined for an empty range. */
export function simplestTerms(lo: Terms, hi: Terms, loOpen: boolean, hiOpen: boolean): Terms | undefined {
  const order = compareTerms(lo, hi);
  if (order > 0 || (order === 0 && (loOpen || hiOpen))) return undefined;
  if (hi.p < 0n || (hi.p === 0n && hiOpen)) {
    const mirrored = descend({ p: -hi.p, q: hi.q }, { p: -lo.p, q: lo.q }, hiOpen, loOpen);
    const { p, q } = advance(mirrored.before, mirrored.last, mirrored.least);
    return { p: -p, q };
  }
  if (lo.p < 0n) return Fraction.ZERO;
  const { before, last, least } = descend(lo, hi, loOpen, hiOpen);
  return advance(before, last, least);
}

/** The fraction of smallest denominator that is strictly within the tolerance; of integers, the nearest. */
export function firstWithin(x: Fraction, tolerance: Fraction = Fraction.of(1n, 1_000_000n)): Fraction {
  if (tolerance.sign <= 0) throw new RatioLensError("range", "The tolerance must be above zero.");
  const q = x.q * tolerance.q;
  const centre = x.p * tolerance.q;
  const radius = tolerance.p * x.q;
  const { before, last, least } = descend({ p: centre - radius, q }, { p: centre + radius, q }, true, true);
  const holdsAnInteger = last.q === 0n;
  if (holdsAnInteger) return Fraction.of(-floorDiv(x.q - 2n * x.p, 2n * x.q));
  return Fraction.reduce(advance(before, last, least));
}

/** Of the fractions in the range with the shortest continued fraction, the closest to the target. */
export function bestInInterval(
  target: Fraction,
  lo: Fraction,
  hi: Fraction,
  loOpen: boolean = false,
  hiOpen: boolean = true,
): Fraction {
  if (lo.compare(target) >= 0 || target.compare(hi) >= 0) {
    throw new RatioLensError("range", "The target must lie strictly between the low and the high end.");
  }
  const { before, last, least, most } = descend(lo, hi, loOpen, hiOpen);
  const clamp = (k: bigint): bigint => {
    if (k < least) return least;
    return most !== undefined && k > most ? most : k;
  };
  // The target lies between the semiconvergents at k and at k + 1.
  const k = floorDiv(before.p * target.q - target.p * before.q, target.p * last.q - last.p * target.q);
  const first = Fraction.reduce(advance(before, last, clamp(k)));
  const second = Fraction.reduce(advance(before, last, clamp(k + 1n)));
  const distance = (candidate: Fraction): Fraction => candidate.sub(target).abs();
  return distance(second).compare(distance(first)) < 0 ? second : first;
}

/** The best fraction that rounds to the typed decimal: `3.14` gives 22/7. */
export function bestFromDecimal(text: string, loOpen: boolean = false, hiOpen: boolean = true): Fraction {
  const { value, unit } = parseDecimal(text);
  const half = unit.div(Fraction.TWO);
  return bestInInterval(value, value.sub(half), value.add(half), loOpen, hiOpen);
}

/** The range's shortest continued fractions are advance(before, last, k), for k from `least` to `most`. */
interface Descent {
  before: Terms;
  last: Terms;
  least: bigint;
  most: bigint | undefined;
}

/** Takes the whole part off both ends and inverts them, until an integer lies in the range. */
function descend(lo: Terms, hi: Terms, loOpen: boolean, hiOpen: boolean): Descent {
  let before: Terms = { p: 0n, q: 1n };
  let last: Terms = { p: 1n, q: 0n };
  for (;;) {
    const floor = floorDiv(lo.p, lo.q);
    const loRest = lo.p - floor * lo.q;
    const hiRest = hi.p - floor * hi.q;
    const startsOnInteger = loRest === 0n && !loOpen;
    if (startsOnInteger || hiRest > hi.q || (hiRest === hi.q && !hiOpen)) {
      const most = hi.q === 0n ? undefined : floor + (hiOpen ? hiRest - 1n : hiRest) / hi.q;
      return { before, last, least: startsOnInteger ? floor : floor + 1n, most };
    }
    const next = advance(before, last, floor);
    before = last;
    last = next;
    const inverseOfLo = { p: lo.q, q: loRest };
    lo = { p: hi.q, q: hiRest };
    hi = inverseOfLo;
    if (loOpen !== hiOpen) [loOpen, hiOpen] = [hiOpen, loOpen];
  }
}
