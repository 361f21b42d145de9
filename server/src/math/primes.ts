import { RatioLensError, grouped } from "./errors";
import { Fraction, withinDigitLimit } from "./fraction";
import { MAX_EXACT, abs, bitLength, compareIntegers, oddPart } from "./integers";

export interface PrimePower {
  prime: bigint;
  exponent: number;
}

export interface Factorization {
  /** Ascending; the denominator's exponents are negative. */
  powers: PrimePower[];
  /** What resisted factoring, or 1/1. Its primes are all above the trial limit. */
  rest: Fraction;
}

export interface PrimeLimit {
  prime: bigint;
  /** True when a part resisted factoring, so that the real limit may be higher. */
  atLeast: boolean;
}

const TRIAL_LIMIT = 65_536;
const PRIMES_BELOW_1000 = 168;

export function factorize(ratio: Fraction): Factorization {
  if (ratio.sign <= 0) throw new RatioLensError("not-positive", "Only a ratio above zero has prime factors.");
  const above = factorInteger(ratio.p, TRIAL_LIMIT);
  const below = factorInteger(ratio.q, TRIAL_LIMIT);
  const powers = [...above.powers, ...below.powers.map(({ prime, exponent }) => ({ prime, exponent: -exponent }))];
  return {
    powers: powers.sort((a, b) => compareIntegers(a.prime, b.prime)),
    rest: Fraction.of(above.rest, below.rest),
  };
}

export function primeLimit(ratio: Fraction): PrimeLimit {
  const height = ratio.p * ratio.q;
  // Most ratios are small, and need neither their terms kept apart nor their primes sorted.
  if (height > 0n && height < 2n ** 32n) return { prime: BigInt(largestPrimeOf(Number(height))), atLeast: false };
  const { powers, rest } = factorize(ratio);
  const largest = powers.at(-1)?.prime ?? 1n;
  if (rest.equals(Fraction.ONE)) return { prime: largest, atLeast: false };
  return { prime: largest > TRIAL_LIMIT ? largest : BigInt(TRIAL_LIMIT + 1), atLeast: true };
}

export function oddLimit(ratio: Fraction): bigint {
  const [above, below] = [oddPart(abs(ratio.p)), oddPart(ratio.q)];
  return above > below ? above : below;
}

/** The exponents of 2, 3, 5, … up to the ratio's largest prime. */
export function monzo(ratio: Fraction): number[] {
  const { powers, rest } = factorize(ratio);
  const largest = powers.at(-1)?.prime ?? 1n;
  if (largest > TRIAL_LIMIT || !rest.equals(Fraction.ONE)) {
    throw new RatioLensError("range", `A monzo is written for primes up to ${grouped(TRIAL_LIMIT)}. Try factorize.`);
  }
  const exponents = new Map(powers.map(({ prime, exponent }) => [Number(prime), exponent]));
  return primesUpTo(Number(largest)).map((prime) => exponents.get(prime) ?? 0);
}

export function fromMonzo(exponents: readonly bigint[]): Fraction {
  const primes = primesUpTo(exponents.length <= PRIMES_BELOW_1000 ? 1000 : TRIAL_LIMIT);
  let [p, q] = [1n, 1n];
  exponents.forEach((exponent, index) => {
    const prime = primes[index];
    if (!prime) throw new RatioLensError("range", `A monzo has at most ${grouped(primes.length)} exponents.`);
    const power = Fraction.of(BigInt(prime)).pow(exponent);
    ({ p, q } = withinDigitLimit({ p: p * power.p, q: q * power.q }));
  });
  return Fraction.of(p, q);
}

/** Whether every prime of both terms lies in the bounds. A part that resists factoring counts as too large. */
export function hasPrimesWithin(ratio: Fraction, minPrime: number, maxPrime: number): boolean {
  if (minPrime <= 2 && maxPrime === Infinity) return true;
  const effort = Math.min(maxPrime === Infinity ? minPrime : maxPrime, TRIAL_LIMIT);
  return [ratio.p, ratio.q].every((term) => {
    const { powers, rest } = factorInteger(term, effort);
    if (rest !== 1n && (maxPrime !== Infinity || minPrime > TRIAL_LIMIT)) return false;
    return powers.every(({ prime }) => prime >= minPrime && prime <= maxPrime);
  });
}

export function primesUpTo(limit: number): number[] {
  const composite = new Uint8Array(limit + 1);
  const primes: number[] = [];
  for (let n = 2; n <= limit; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= limit; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

/** By trial division, so for small numbers only. It is 1 for 1. */
export function largestPrimeOf(whole: number): number {
  let rest = whole;
  for (let divisor = 2; divisor * divisor <= rest;) {
    if (rest % divisor === 0) rest /= divisor;
    else divisor++;
  }
  return rest;
}

/** These serve most terms. The others, up to the trial limit, are listed when a term first needs them. */
const FIRST_PRIMES = primesUpTo(256);
let trialPrimes = FIRST_PRIMES;

/** `effort` is the largest prime to try. */
function factorInteger(n: bigint, effort: number): { powers: PrimePower[]; rest: bigint } {
  const powers: PrimePower[] = [];
  let rest = n;
  // The same value as a double, while it is exact: most terms are small, and doubles divide far faster.
  let small = rest <= MAX_EXACT ? Number(rest) : Infinity;
  for (let index = 0; ; index++) {
    if (index === FIRST_PRIMES.length && trialPrimes === FIRST_PRIMES) trialPrimes = primesUpTo(TRIAL_LIMIT);
    const prime = trialPrimes[index] ?? TRIAL_LIMIT + 1;
    const isOneOrPrime = prime * prime > small || (prime > TRIAL_LIMIT && isProvenPrime(rest));
    if (isOneOrPrime) {
      if (rest > 1n) powers.push({ prime: rest, exponent: 1 });
      return { powers, rest: 1n };
    }
    if (prime > effort) return { powers, rest };
    const divides = small === Infinity ? rest % BigInt(prime) === 0n : small % prime === 0;
    if (!divides) continue;
    const [quotient, exponent] = divideOut(rest, BigInt(prime));
    powers.push({ prime: BigInt(prime), exponent });
    rest = quotient;
    small = rest <= MAX_EXACT ? Number(rest) : Infinity;
  }
}

/** Divides by the square first, so that an exponent in the thousands takes a dozen steps. */
function divideOut(n: bigint, divisor: bigint): [rest: bigint, exponent: number] {
  if (n % divisor !== 0n) return [n, 0];
  const [rest, squares] = divideOut(n / divisor, divisor * divisor);
  return rest % divisor === 0n ? [rest / divisor, 2 * squares + 2] : [rest, 2 * squares + 1];
}

/** Miller–Rabin with the primes to 41 as bases, which is a proof below 3.3·10²⁴. */
function isProvenPrime(n: bigint): boolean {
  if (n >= 3_300_000_000_000_000_000_000_000n) return false;
  const odd = oddPart(n - 1n);
  const twos = bitLength((n - 1n) / odd) - 1;
  return FIRST_PRIMES.slice(0, 13).every((base) => {
    let x = modularPower(BigInt(base), odd, n);
    if (x === 1n) return true;
    for (let round = 0; round < twos; round++) {
      if (x === n - 1n) return true;
      x = (x * x) % n;
    }
    return false;
  });
}

function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of exponent.toString(2)) power = (power * power * (bit === "1" ? base : 1n)) % modulus;
  return power;
}
