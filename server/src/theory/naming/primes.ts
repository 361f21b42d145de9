import { Fraction } from "../../math/fraction";
import { factorize, type PrimePower } from "../../math/primes";
import { MAX_NAME_LENGTH } from "./length";

/** The primes that a name has a sign for, rising. Undefined where the ratio does not factor, or has too many. */
export function primesFrom(least: bigint, ratio: Fraction): PrimePower[] | undefined {
  const { powers, rest } = factorize(ratio);
  const signed = powers.filter(({ prime }) => prime >= least);
  const count = signed.reduce((sum, { exponent }) => sum + Math.abs(exponent), 0);
  return rest.equals(Fraction.ONE) && count <= MAX_NAME_LENGTH ? signed : undefined;
}

/** The exponents of 2, 3 and 5. */
export function lowExponents(ratio: Fraction): [number, number, number] {
  const { powers } = factorize(ratio);
  const of = (wanted: bigint): number => powers.find(({ prime }) => prime === wanted)?.exponent ?? 0;
  return [of(2n), of(3n), of(5n)];
}

export function fromTwosAndThrees(twos: number, threes: number): Fraction {
  return Fraction.TWO.pow(BigInt(twos)).mul(Fraction.of(3n).pow(BigInt(threes)));
}

/** Each prime's own value, such as its comma, raised to its exponent. */
export function productOf(powers: PrimePower[], valueOf: (prime: bigint) => Fraction): Fraction {
  return powers.reduce(
    (product, { prime, exponent }) => product.mul(valueOf(prime).pow(BigInt(exponent))),
    Fraction.ONE,
  );
}

export function isPrime(number: bigint): boolean {
  return number > 1n && factorize(Fraction.of(number)).powers[0]?.prime === number;
}
