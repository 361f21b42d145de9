import { modulo } from "./shape";

/** An interval by which one pitch of a just scale may be tuned from another, octaves aside. */
export interface Step {
  /** Both odd. */
  p: number;
  q: number;
  /** From 0 up to 1200. */
  cents: number;
  /** How usual it is in a scale that has its primes. */
  weight: number;
  primes: PrimeSet;
}

/** A bit for each odd prime, the lowest for 3. */
export type PrimeSet = number;

/** A column for each field of a step. As objects, they would make the server's heap grow by a fifth. */
export interface StepTable {
  p: Int32Array;
  q: Int32Array;
  cents: Float64Array;
  weight: Float64Array;
  primes: Int32Array;
  /** The rows of each whole cent form a list, which ends in `NO_ROW`. */
  firstInCent: Int32Array;
  nextInCent: Int32Array;
}

export const NO_ROW = -1;

/** Every ratio of these primes that is not too rare. Its weight is the product of theirs, which must fall. */
export function tabulateSteps(oddPrimes: number[], weights: number[]): StepTable {
  const steps = emptyTable(countSteps(weights, 1, 0, NONE_YET));
  let rows = 0;
  const extend = (p: number, q: number, weight: number, primes: PrimeSet, firstBit: number): void => {
    const row = rows++;
    steps.p[row] = p;
    steps.q[row] = q;
    steps.cents[row] = modulo(1200 * Math.log2(p / q), 1200);
    steps.weight[row] = weight;
    steps.primes[row] = primes;
    for (let bit = firstBit; weight * (weights[bit] ?? 0) >= LEAST_WEIGHT; bit++) {
      const prime = oddPrimes[bit]!;
      const lighter = weight * weights[bit]!;
      if (q % prime !== 0) extend(p * prime, q, lighter, primes | (1 << bit), bit);
      if (p % prime !== 0) extend(p, q * prime, lighter, primes | (1 << bit), bit);
    }
  };
  extend(1, 1, 1, 0, 0);
  for (let row = rows - 1; row >= 0; row--) {
    const cent = Math.floor(steps.cents[row]!);
    steps.nextInCent[row] = steps.firstInCent[cent]!;
    steps.firstInCent[cent] = row;
  }
  return steps;
}

export function stepAt({ p, q, cents, weight, primes }: StepTable, row: number): Step {
  return { p: p[row]!, q: q[row]!, cents: cents[row]!, weight: weight[row]!, primes: primes[row]! };
}

const LEAST_WEIGHT = 1 / 10_000;
const NONE_YET = -1;

/** A prime that is new to a step can go above or below; one more of the last must join it. */
function countSteps(weights: number[], weight: number, firstBit: number, lastBit: number): number {
  let count = 1;
  for (let bit = firstBit; weight * (weights[bit] ?? 0) >= LEAST_WEIGHT; bit++)
    count += (bit === lastBit ? 1 : 2) * countSteps(weights, weight * weights[bit]!, bit, bit);
  return count;
}

function emptyTable(rows: number): StepTable {
  return {
    p: new Int32Array(rows),
    q: new Int32Array(rows),
    cents: new Float64Array(rows),
    weight: new Float64Array(rows),
    primes: new Int32Array(rows),
    firstInCent: new Int32Array(1200).fill(NO_ROW),
    nextInCent: new Int32Array(rows),
  };
}
