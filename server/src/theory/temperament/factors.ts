import { RatioLensError } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { factorize, type PrimePower } from "../../math/primes";

/** Every prime of a ratio. A val or a height of only some of them would be wrong. */
export function allFactorsOf(ratio: Fraction): PrimePower[] {
  const { powers, rest } = factorize(ratio);
  if (rest.equals(Fraction.ONE)) return powers;
  throw new RatioLensError("range", "This needs all the primes of the ratio, and some are too large to find.");
}
