import { RatioLensError, requireWhole } from "../errors";
import { convergentsOf, partialQuotients } from "../euclid";
import { Fraction } from "../fraction";
import { bitLength } from "../integers";
import type { Interval } from "../interval";
import { compareTerms, log2Of, type Terms } from "../terms";
import { descent } from "../tree-paths";
import { STEPS_BETWEEN_PAUSES, take, type Work } from "../work";
import { Sieve, type Criteria, type SearchResult } from "./criteria";

export interface WalkOptions extends Criteria {
  /** The most results to return. */
  depth?: number;
}

const MAX_CANDIDATES = 100_000;

export function byContinuedFraction(
  x: Interval,
  options: WalkOptions & { maxTerms?: number } = {},
): Work<SearchResult> {
  const candidates = convergentsOf(firstQuotients(x, options.maxTerms));
  return sift(candidates, new Sieve(x, options), options.depth ?? MAX_CANDIDATES);
}

export function byTreePath(x: Interval, options: WalkOptions = {}): Work<SearchResult> {
  return sift(descent(x.toFraction()), new Sieve(x, options), options.depth ?? 10);
}

/** The tree path, ending at the last of the first `maxTerms` convergents. */
export function byQuotientWalk(x: Interval, options: WalkOptions & { maxTerms?: number } = {}): Work<SearchResult> {
  const length = [...firstQuotients(x, options.maxTerms)].reduce((sum, quotient) => sum + Number(quotient), 0);
  return sift(take(descent(x.toFraction()), length), new Sieve(x, options), options.depth ?? 10);
}

/** x times (n+1)/n, or n/(n+1) on the lower side, from the first n within the tolerance. */
export function bySuperparticular(
  x: Interval,
  options: WalkOptions & { side?: "upper" | "lower" } = {},
): Work<SearchResult> {
  const { p, q } = exactTarget(x);
  const sieve = new Sieve(x, options);
  const estimate = Math.floor(1 / Math.expm1((sieve.tolerance / 1200) * Math.LN2));
  function* candidates(): Generator<Terms> {
    if (estimate === Infinity) return;
    let n = BigInt(Math.max(1, estimate));
    if (1200 * log2Of({ p: n + 1n, q: n }) > sieve.tolerance) n++;
    for (; ; n++) {
      if (options.side === "lower") yield { p: n * p, q: (n + 1n) * q };
      else yield { p: (n + 1n) * p, q: n * q };
    }
  }
  return sift(candidates(), sieve, options.depth ?? 20);
}

/** Rings around ever larger multiples of x's terms. */
export function byNeighborhood(
  x: Interval,
  options: WalkOptions & { maxScale?: number; maxBoundary?: number } = {},
): Work<SearchResult> {
  const ratio = exactTarget(x);
  const { maxScale = 100, maxBoundary = 5 } = options;
  requireWhole("maxScale", maxScale, 1);
  requireWhole("maxBoundary", maxBoundary, 1);
  function* candidates(): Generator<Terms> {
    for (let scale = 1n; scale <= maxScale; scale++) {
      for (let k = 1n; k <= maxBoundary; k++) {
        yield* ring(scale * ratio.p, scale * ratio.q, k).filter((terms) => compareTerms(terms, ratio) !== 0);
      }
    }
  }
  return sift(candidates(), new Sieve(x, options), options.depth ?? 10);
}

/** p/q and the eight pairs whose terms differ from it by k, unreduced. */
export function ring(p: bigint, q: bigint, k: bigint = 1n): Terms[] {
  return RING.map(([i, j]) => ({ p: p + i * k, q: q + j * k })).filter((terms) => terms.p > 0n && terms.q > 0n);
}

/** The first pair of each value in the rings out to `boundary`, ascending. */
export function neighborhood(x: Interval, scale: number = 1, boundary: number = 1): Terms[] {
  const { p, q } = exactTarget(x);
  requireWhole("scale", scale, 1);
  // Sorting multiplies terms, so long ones get fewer rings.
  requireWhole("boundary", boundary, 1, Math.min(1000, Math.ceil(300_000 / bitLength(p + q))));
  const rings = Array.from({ length: boundary }, (_, k) => ring(BigInt(scale) * p, BigInt(scale) * q, BigInt(k + 1)));
  const sorted = rings.flat().sort(compareTerms);
  return sorted.filter((terms, index) => index === 0 || compareTerms(sorted[index - 1]!, terms) !== 0);
}

// prettier-ignore
const RING = [[0n, 0n], [1n, 0n], [-1n, 0n], [0n, 1n], [0n, -1n], [1n, 1n], [1n, -1n], [-1n, 1n], [-1n, -1n]] as const;

function* sift(candidates: Iterable<Terms>, sieve: Sieve, depth: number): Work<SearchResult> {
  requireWhole("depth", depth, 0);
  const kept = new Map<string, Terms>();
  const result = (stoppedBy: SearchResult["stoppedBy"]): SearchResult => ({ ratios: [...kept.values()], stoppedBy });
  let tried = 0;
  for (const candidate of candidates) {
    if (kept.size >= depth) return result("count");
    if (++tried > MAX_CANDIDATES) return result("cap");
    if (tried % STEPS_BETWEEN_PAUSES === 0) yield;
    if (!sieve.isClose(candidate)) continue;
    const reduced = Fraction.reduce(candidate);
    if (sieve.meetsLimits(reduced) && !kept.has(reduced.toString())) kept.set(reduced.toString(), candidate);
  }
  return result("end");
}

function firstQuotients(x: Interval, maxTerms: number = 10): Iterable<bigint> {
  requireWhole("maxTerms", maxTerms, 0);
  return take(partialQuotients(x.toFraction()), maxTerms);
}

function exactTarget(x: Interval): Fraction {
  if (x.ratio) return x.ratio;
  throw new RatioLensError("range", "This search varies the terms of a fraction, so it needs one, such as 3/2.");
}
