import TinyQueue from "tinyqueue";
import { RatioLensError, requireWhole } from "../errors";
import { Fraction } from "../fraction";
import { compareIntegers } from "../integers";
import type { Interval } from "../interval";
import { primesUpTo } from "../primes";
import { simplestTerms } from "../simplest";
import { SmoothNumbers } from "../smooth";
import { compareTerms, heightOf, log2Of, termsOfDouble, type Terms } from "../terms";
import { STEPS_BETWEEN_PAUSES, type Work } from "../work";
import { Sieve, type Criteria, type SearchResult } from "./criteria";

export interface NearbyOptions extends Criteria {
  /** 8 by default. */
  count?: number;
}

/** Of all reduced fractions within the tolerance that meet the limits, those of least height p·q, in rising height. */
export function* nearby(target: Interval, options: NearbyOptions = {}): Work<SearchResult> {
  const { count = 8 } = options;
  requireWhole("count", count, 0, 10_000);
  const sieve = new Sieve(target, options);
  if (sieve.tolerance > 12_000) throw new RatioLensError("range", "The tolerance is limited to 12,000 cents.");
  if (count === 0) return { ratios: [], stoppedBy: "count" };

  // One term of a reduced fraction is odd, so an odd limit bounds the height.
  const maxLogHeight = 2 * Math.log2(sieve.oddLimit) + Math.abs(target.octaves) + sieve.tolerance / 1200 + SLACK;
  const ratios: Fraction[] = [];
  let steps = 0;
  for (const candidate of candidatesFor(sieve)) {
    if (++steps > MAX_STEPS || candidate === "cap") return { ratios, stoppedBy: "cap" };
    if (steps % STEPS_BETWEEN_PAUSES === 0) yield;
    const logHeight = typeof candidate === "number" ? candidate : log2Of({ p: heightOf(candidate), q: 1n });
    if (logHeight > maxLogHeight) break;
    if (typeof candidate === "number" || !sieve.isClose(candidate)) continue;
    const ratio = Fraction.reduce(candidate);
    if (sieve.meetsLimits(ratio)) ratios.push(ratio);
    if (ratios.length === count) return { ratios, stoppedBy: "count" };
  }
  return { ratios, stoppedBy: "end" };
}

const MAX_STEPS = 100_000;
const MAX_SMOOTH_NUMBERS = 500_000;
/** The 30th prime, and so the last that `SmoothNumbers` has a bit for. */
const LARGEST_SMOOTH_PRIME = 113;
/** In octaves. Candidates come from a slightly wider range, so that rounding loses none; the sieve then decides. */
const SLACK = 1e-9;

/** A fraction; or word that none is left below this log₂ height; or that the source has given up. */
type Candidate = Terms | number | "cap";

interface Ranked {
  terms: Terms;
  height: bigint;
}

function byHeight(a: Ranked, b: Ranked): number {
  return compareIntegers(a.height, b.height) || compareTerms(a.terms, b.terms);
}

function candidatesFor(sieve: Sieve): Iterable<Candidate> {
  if (sieve.tolerance === 0) return [sieve.target.toFraction()];
  if (sieve.maxPrime > LARGEST_SMOOTH_PRIME) return allByHeight(sieve);
  const primes = primesUpTo(sieve.maxPrime).filter((prime) => prime >= sieve.minPrime);
  return primes.length === 0 ? [Fraction.ONE] : smoothByHeight(sieve, primes);
}

/** The simplest fraction of a range is also its lowest. It splits the range in two, each with a simplest of its own. */
function* allByHeight({ target, tolerance }: Sieve): Generator<Candidate> {
  const centre = target.toTerms();
  const spread = termsOfDouble(Math.expm1((tolerance / 1200) * Math.LN2) * (1 + SLACK) + (target.ratio ? 0 : 1e-15));
  const up = { p: spread.q + spread.p, q: spread.q };
  const queue = new TinyQueue<Ranked & { lo: Terms; hi: Terms }>([], byHeight);
  const enqueue = (lo: Terms, hi: Terms): void => {
    const terms = simplestTerms(lo, hi, true, true);
    if (terms) queue.push({ terms, height: heightOf(terms), lo, hi });
  };
  const lowest = { p: centre.p * up.q, q: centre.q * up.p };
  const highest = { p: centre.p * up.p, q: centre.q * up.q };
  enqueue(lowest, highest);
  for (let next = queue.pop(); next; next = queue.pop()) {
    yield next.terms;
    enqueue(next.lo, next.terms);
    enqueue(next.terms, next.hi);
  }
}

let lastSmooth: SmoothNumbers | undefined;

/** For a low prime limit the answers are large and rare, so pair smooth numbers rather than filter all fractions. */
function* smoothByHeight({ target, tolerance }: Sieve, primes: number[]): Generator<Candidate> {
  if (lastSmooth?.primes.join() !== primes.join()) lastSmooth = new SmoothNumbers(primes);
  const smooth = lastSmooth;
  const lo = target.octaves - tolerance / 1200 - SLACK;
  const hi = target.octaves + tolerance / 1200 + SLACK;
  const queue = new TinyQueue<Ranked & { logHeight: number }>([], byHeight);
  // The powers of a single prime grow so fast that a few thousand reach the digit limit.
  const cap = primes.length === 1 ? 4000 : MAX_SMOOTH_NUMBERS;
  // `below` and `above` are the indices of the two terms. No numerator before `first` is large enough any more.
  let first = 0;
  for (let below = 0; ; below++) {
    const logQ = smooth.log2(below);
    const lowestToCome = 2 * logQ + lo;
    while (queue.length > 0 && queue.peek()!.logHeight < lowestToCome) yield queue.pop()!.terms;
    if (below % 64 === 63) yield lowestToCome;
    while (first < cap && smooth.log2(first) < logQ + lo) first++;
    let above = first;
    for (; above < cap && smooth.log2(above) <= logQ + hi; above++) {
      const sharedPrimes = smooth.mask(above) & smooth.mask(below);
      if (sharedPrimes !== 0) continue;
      const terms = { p: smooth.value(above), q: smooth.value(below) };
      queue.push({ terms, height: heightOf(terms), logHeight: smooth.log2(above) + logQ });
    }
    if (below >= cap || above >= cap || queue.length > MAX_STEPS) yield "cap";
  }
}
