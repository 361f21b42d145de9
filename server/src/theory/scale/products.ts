import { RatioLensError, grouped } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { compareIntegers, oddPart } from "../../math/integers";
import { Interval } from "../../math/interval";
import { factorize } from "../../math/primes";
import { withinPeriod } from "./generate";

/** The products of every choice of `taken` factors, rising, and one for each note. */
export function combinationProducts(factors: number[], taken: number): bigint[] {
  return distinctNotes(choices(factors.map(BigInt), taken));
}

/** The odd divisors of the factors' product, rising. */
export function genusProducts(factors: number[]): bigint[] {
  const whole = factors.reduce((product, factor) => product * oddPart(BigInt(factor)), 1n);
  let divisors = [1n];
  for (const { prime, exponent } of factorize(Fraction.of(whole)).powers) {
    const powers = Array.from({ length: exponent + 1 }, (_, power) => prime ** BigInt(power));
    divisors = divisors.flatMap((divisor) => powers.map((power) => divisor * power));
    if (divisors.length > MAX_GENUS) {
      throw new RatioLensError("range", `A genus is limited to ${grouped(MAX_GENUS)} notes.`);
    }
  }
  return divisors.sort(compareIntegers);
}

/** The products as a scale in the octave, with `root` as 1/1. */
export function scaleOfProducts(products: bigint[], root: bigint): Interval[] {
  const notes = products.map((product) => Interval.fromRatio(Fraction.of(product, root)));
  return withinPeriod(notes, Interval.OCTAVE).slice(1);
}

const MAX_GENUS = 1000;

function choices(factors: bigint[], taken: number): bigint[] {
  if (taken === 0) return [1n];
  return factors.flatMap((factor, index) => choices(factors.slice(index + 1), taken - 1).map((rest) => factor * rest));
}

function distinctNotes(products: bigint[]): bigint[] {
  const byNote = new Map(products.map((product) => [oddPart(product), product]));
  return [...byNote.values()].sort(compareIntegers);
}
