import { primesUpTo } from "../../math/primes";
import { modulo } from "./shape";
import { Sieve } from "./sieve";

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

/** A bit for each odd prime up to `LARGEST_PRIME`, the lowest for 3. */
export type PrimeSet = number;

/** The steps whose size is within the tolerance of these cents, octaves aside. */
export function stepsNear(cents: number, tolerance: number): Step[] {
  const { byCent } = (table ??= buildTable());
  const size = modulo(cents, 1200);
  const near: Step[] = [];
  for (let whole = Math.floor(size - tolerance); whole <= size + tolerance; whole++) {
    const wrapped = modulo(whole, 1200);
    for (const step of byCent[wrapped]!) {
      if (Math.abs(step.cents + whole - wrapped - size) <= tolerance) near.push(step);
    }
  }
  return near;
}

/** Passes the cents for which `stepsNear` may find something. Scales are typed to only a few tolerances. */
export function sieveOfSteps(tolerance: number): Sieve {
  const { byCent, sieves } = (table ??= buildTable());
  let sieve = sieves.get(tolerance);
  if (!sieve) {
    const sizes = byCent.flat().map(({ cents }) => cents);
    sieves.set(tolerance, (sieve = new Sieve(sizes, tolerance, 1200, 2 ** 17)));
  }
  return sieve;
}

/** A scale keeps to few primes, so a step's weight is multiplied by this for those that it brings in. */
export function noveltyOf(primes: PrimeSet): number {
  const { novelties } = (table ??= buildTable());
  let novelty = 1;
  for (let rest = primes; rest !== 0; rest &= rest - 1) {
    const lowestBit = 31 - Math.clz32(rest & -rest);
    novelty *= novelties[lowestBit]!;
  }
  return novelty;
}

/** The weight of all steps together in a scale with these primes: a weight divided by it is a probability. */
export function totalWeight(known: PrimeSet): number {
  const { oddPrimes, novelties } = (table ??= buildTable());
  return oddPrimes.reduce((total, prime, bit) => {
    const weight = weightOfPrime(prime);
    const allPowers = (2 * weight) / (1 - weight);
    return total * (1 + allPowers * (known & (1 << bit) ? 1 : novelties[bit]!));
  }, 1);
}

export function primeSetOf(product: bigint): PrimeSet {
  const { oddPrimes } = (table ??= buildTable());
  return oddPrimes.reduce((set, prime, bit) => (product % BigInt(prime) === 0n ? set | (1 << bit) : set), 0);
}

const LARGEST_PRIME = 127;
const LEAST_WEIGHT = 1 / 10_000;

interface Table {
  oddPrimes: number[];
  novelties: number[];
  byCent: Step[][];
  sieves: Map<number, Sieve>;
}

let table: Table | undefined;

/** Fifths come in longer chains than their size alone would suggest. */
function weightOfPrime(prime: number): number {
  return prime === 3 ? 0.45 : 1 / prime;
}

function noveltyOfPrime(prime: number): number {
  return Math.min(1, (4 / prime) ** 1.5);
}

function buildTable(): Table {
  const oddPrimes = primesUpTo(LARGEST_PRIME).slice(1);
  const byCent = Array.from({ length: 1200 }, (): Step[] => []);
  const extend = (p: number, q: number, weight: number, primes: PrimeSet, firstBit: number): void => {
    const cents = modulo(1200 * Math.log2(p / q), 1200);
    byCent[Math.floor(cents)]!.push({ p, q, cents, weight, primes });
    for (let bit = firstBit; bit < oddPrimes.length; bit++) {
      const prime = oddPrimes[bit]!;
      const lighter = weight * weightOfPrime(prime);
      if (lighter < LEAST_WEIGHT) break;
      if (q % prime !== 0) extend(p * prime, q, lighter, primes | (1 << bit), bit);
      if (p % prime !== 0) extend(p, q * prime, lighter, primes | (1 << bit), bit);
    }
  };
  extend(1, 1, 1, 0, 0);
  return { oddPrimes, novelties: oddPrimes.map(noveltyOfPrime), byCent, sieves: new Map() };
}
