import { RatioLensError, requireWhole } from "../errors";
import type { Fraction } from "../fraction";
import type { Interval } from "../interval";
import { hasPrimesWithin, oddLimit } from "../primes";
import { log2Of, type Terms } from "../terms";

export interface Criteria {
  /** In cents, inclusive. 5 by default. */
  tolerance?: number;
  minPrime?: number;
  maxPrime?: number;
  oddLimit?: number;
}

export interface SearchResult {
  /** In the order found, with their terms as generated. */
  ratios: Terms[];
  /** `count`: as many were found as were asked for. `cap`: the search gave up. `end`: there are no more. */
  stoppedBy: "count" | "cap" | "end";
}

/** The test that every search puts to a candidate. */
export class Sieve implements Required<Criteria> {
  readonly tolerance: number;
  readonly minPrime: number;
  readonly maxPrime: number;
  readonly oddLimit: number;

  constructor(
    readonly target: Interval,
    { tolerance = 5, minPrime = 2, maxPrime = Infinity, oddLimit = Infinity }: Criteria,
  ) {
    if (!(tolerance >= 0 && tolerance < Infinity)) {
      throw new RatioLensError("range", "The tolerance is in cents, and must be 0 or more.");
    }
    requireWhole("minPrime", minPrime, 1);
    if (maxPrime !== Infinity) requireWhole("maxPrime", maxPrime, 1);
    if (oddLimit !== Infinity) requireWhole("oddLimit", oddLimit, 1);
    this.tolerance = tolerance;
    this.minPrime = minPrime;
    this.maxPrime = maxPrime;
    this.oddLimit = oddLimit;
  }

  isClose(candidate: Terms): boolean {
    if (candidate.p <= 0n) return false;
    const { ratio } = this.target;
    if (this.tolerance === 0) return ratio !== undefined && ratio.p * candidate.q === ratio.q * candidate.p;
    return Math.abs(deviationInCents(this.target, candidate)) <= this.tolerance;
  }

  meetsLimits(candidate: Fraction): boolean {
    if (this.oddLimit !== Infinity && oddLimit(candidate) > this.oddLimit) return false;
    return hasPrimesWithin(candidate, this.minPrime, this.maxPrime);
  }
}

/** The value minus the reference. */
export function deviationInCents(value: Interval, reference: Terms): number {
  const { ratio } = value;
  if (!ratio) return value.cents - 1200 * log2Of(reference);
  return 1200 * log2Of({ p: ratio.p * reference.q, q: ratio.q * reference.p });
}
