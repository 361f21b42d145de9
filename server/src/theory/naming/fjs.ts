import { RatioLensError } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import type { PrimePower } from "../../math/primes";
import { malformed } from "./malformed";
import { markedIntervals, markedNotes, type Marks } from "./marked";
import { fromTwosAndThrees, isPrime, primesFrom } from "./primes";
import type { NamingSystem } from "./system";

const MARKS: Marks = { commaOf, isAbove: () => true, ending: "", read: readMark };

export const FJS: NamingSystem = {
  id: "fjs",
  title: "FJS",
  intervals: markedIntervals(MARKS),
  notes: markedNotes(MARKS),
};

/** The comma by which a prime differs from a Pythagorean interval: 80/81 for 5. */
export function fjsComma(prime: bigint | number): Fraction {
  const isWhole = typeof prime === "bigint" || Number.isInteger(prime);
  if (isWhole && prime >= 5 && isPrime(BigInt(prime))) return commaOf(BigInt(prime));
  throw new RatioLensError("range", "Only a prime from 5 up has a comma.");
}

/** In octaves. */
const RADIUS = Math.log2(65 / 63);

/** Tries 0, 1, −1, 2, −2, … fifths. */
function commaOf(prime: bigint): Fraction {
  for (let fifths = 0; ; fifths = fifths > 0 ? -fifths : 1 - fifths) {
    const size = Math.log2(Number(prime)) - fifths * Math.log2(3);
    const octaves = Math.round(size);
    if (Math.abs(size - octaves) < RADIUS) return Fraction.of(prime).div(fromTwosAndThrees(octaves, fifths));
  }
}

/** `5`, `25` */
const MARK = /^\d+$/;

/** A prime, or a product of primes. */
function readMark(item: string): PrimePower[] {
  if (!MARK.test(item)) throw malformed(`The mark ${item} is not a whole number, as the marks of the FJS are.`);
  const number = BigInt(item);
  if (number % 2n === 0n || number % 3n === 0n || number === 1n)
    throw malformed(`The mark ${item} is not made of primes from 5 up.`);
  const primes = primesFrom(5n, Fraction.of(number));
  if (primes) return primes;
  throw new RatioLensError("range", `The mark ${item} is too large to factor.`);
}
