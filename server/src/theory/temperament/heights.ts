import type { Fraction } from "../../math/fraction";
import { heightOf, log2Of } from "../../math/terms";
import { allFactorsOf } from "./factors";

/** Measures of how complex a ratio p/q is. */
export interface Heights {
  /** pq */
  benedetti: bigint;
  /** log₂ pq */
  tenney: number;
  /** log₂ of the larger term */
  weil: number;
  /** The sum of the prime factors of pq, with repeats. */
  wilson: bigint;
  /** Euler's gradus suavitatis: 1, and for each of those factors one less than it. */
  gradus: bigint;
}

export function heights(ratio: Fraction): Heights {
  let [wilson, gradus] = [0n, 1n];
  for (const { prime, exponent } of allFactorsOf(ratio)) {
    const repeats = BigInt(Math.abs(exponent));
    wilson += repeats * prime;
    gradus += repeats * (prime - 1n);
  }
  const benedetti = heightOf(ratio);
  const largerTerm = ratio.p > ratio.q ? ratio.p : ratio.q;
  return { benedetti, tenney: log2Of({ p: benedetti, q: 1n }), weil: log2Of({ p: largerTerm, q: 1n }), wilson, gradus };
}
