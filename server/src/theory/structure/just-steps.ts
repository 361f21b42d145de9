import { primesUpTo } from "../../math/primes";
import { modulo } from "./shape";
import { Sieve } from "./sieve";
import { NO_ROW, stepAt, tabulateSteps, type PrimeSet, type Step, type StepTable } from "./step-table";

/** The steps whose size is within the tolerance of these cents, octaves aside. */
export function stepsNear(cents: number, tolerance: number): Step[] {
  const { steps } = theTable();
  const size = modulo(cents, 1200);
  const near: Step[] = [];
  for (let whole = Math.floor(size - tolerance); whole <= size + tolerance; whole++) {
    const wrapped = modulo(whole, 1200);
    for (let row = steps.firstInCent[wrapped]!; row !== NO_ROW; row = steps.nextInCent[row]!) {
      if (Math.abs(steps.cents[row]! + whole - wrapped - size) <= tolerance) near.push(stepAt(steps, row));
    }
  }
  return near;
}

/** Passes the cents for which `stepsNear` may find something. Scales are typed to only a few tolerances. */
export function sieveOfSteps(tolerance: number): Sieve {
  const { steps, sieves } = theTable();
  let sieve = sieves.get(tolerance);
  if (!sieve) {
    sieve = new Sieve(steps.cents, tolerance, 1200, 2 ** 17);
    sieves.set(tolerance, sieve);
  }
  return sieve;
}

/** A scale keeps to few primes, so a step's weight is multiplied by this for those that it brings in. */
export function noveltyOf(primes: PrimeSet): number {
  const { novelties } = theTable();
  let novelty = 1;
  for (let rest = primes; rest !== 0; rest &= rest - 1) {
    const lowestBit = 31 - Math.clz32(rest & -rest);
    novelty *= novelties[lowestBit]!;
  }
  return novelty;
}

/** The weight of all steps together in a scale with these primes: a weight divided by it is a probability. */
export function totalWeight(known: PrimeSet): number {
  const { oddPrimes, novelties } = theTable();
  return oddPrimes.reduce((total, prime, bit) => {
    const weight = weightOfPrime(prime);
    const allPowers = (2 * weight) / (1 - weight);
    return total * (1 + allPowers * (known & (1 << bit) ? 1 : novelties[bit]!));
  }, 1);
}

export function primeSetOf(product: bigint): PrimeSet {
  const { oddPrimes } = theTable();
  return oddPrimes.reduce((set, prime, bit) => (product % BigInt(prime) === 0n ? set | (1 << bit) : set), 0);
}

const LARGEST_PRIME = 127;

interface Table {
  oddPrimes: number[];
  novelties: number[];
  steps: StepTable;
  sieves: Map<number, Sieve>;
}

let table: Table | undefined;

function theTable(): Table {
  return (table ??= buildTable());
}

/** Fifths come in longer chains than their size alone would suggest. */
function weightOfPrime(prime: number): number {
  return prime === 3 ? 0.45 : 1 / prime;
}

function noveltyOfPrime(prime: number): number {
  return Math.min(1, (4 / prime) ** 1.5);
}

function buildTable(): Table {
  const oddPrimes = primesUpTo(LARGEST_PRIME).slice(1);
  const steps = tabulateSteps(oddPrimes, oddPrimes.map(weightOfPrime));
  return { oddPrimes, novelties: oddPrimes.map(noveltyOfPrime), steps, sieves: new Map() };
}
