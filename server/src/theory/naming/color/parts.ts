import { RatioLensError } from "../../../math/errors";
import { Fraction } from "../../../math/fraction";
import { bitLength } from "../../../math/integers";
import { type PrimePower, factorize } from "../../../math/primes";
import { floorLog2 } from "../../../math/terms";
import { malformed } from "../malformed";
import { fromTwosAndThrees } from "../primes";

/** What a colour name says, whether written or spoken. */
export interface ColorParts {
  descending: boolean;
  octaves: number;
  /** Large above zero, small below. */
  magnitude: number;
  /** The primes above 3, highest first. */
  colors: PrimePower[];
  /** 3 for a third, -2 for a negative second. */
  degree: number;
}

const STEP_BOUNDS_IN_CENTS = [50, 250, 450, 600, 750, 950, 1150];

export function partsOf(ratio: Fraction): ColorParts | undefined {
  if (ratio.sign <= 0) return undefined;
  const { powers, rest } = factorize(ratio);
  if (!rest.equals(Fraction.ONE)) return undefined;
  const descending = ratio.p < ratio.q;
  const rising = powers.map(({ prime, exponent }) => ({ prime, exponent: descending ? -exponent : exponent }));
  const wholeOctaves = floorLog2(descending ? ratio.reciprocal() : ratio);
  const span = stepsOf(rising);
  const octaves = Math.abs(span) >= 13 ? wholeOctaves : 0;
  const steps = span - 7 * octaves;
  return {
    descending,
    octaves,
    magnitude: Math.round(exponentSum(rising.filter(({ prime }) => prime > 2n)) / 7),
    colors: rising.filter(({ prime }) => prime > 3n).reverse(),
    degree: steps < 0 ? steps - 1 : steps + 1,
  };
}

export function ratioOf({ descending, octaves, magnitude, colors, degree }: ColorParts): Fraction {
  if (degree === 0) throw malformed("There is no degree 0: a unison is 1.");
  const twice = colors.find(({ prime, exponent }) =>
    colors.some((other) => other.prime === prime && other.exponent * exponent < 0),
  );
  if (twice) throw malformed(`The prime ${twice.prime} cannot be both over and under.`);
  const steps = degree - Math.sign(degree) - stepsOf(colors);
  // A magnitude allows seven counts of threes. Each three spans 11 steps, and just one count leaves whole octaves.
  let threes = 7 * magnitude - exponentSum(colors) - 3;
  if (![degree, steps, 11 * threes, steps - 11 * threes, octaves].every(Number.isSafeInteger)) {
    throw new RatioLensError("range", "The degree or a multiplier of this colour name is too large.");
  }
  for (let tries = 0; tries < 6 && (steps - 11 * threes) % 7 !== 0; tries++) threes++;
  const twos = (steps - 11 * threes) / 7 + octaves;
  let ratio = fromTwosAndThrees(twos, threes);
  for (const { prime, exponent } of colors) ratio = ratio.mul(Fraction.of(prime).pow(BigInt(exponent)));
  return descending ? ratio.reciprocal() : ratio;
}

function stepsOf(powers: PrimePower[]): number {
  return powers.reduce((sum, { prime, exponent }) => sum + exponent * spanOf(prime), 0);
}

/** In steps of the staff. */
function spanOf(prime: bigint): number {
  const octaves = bitLength(prime) - 1;
  const cents = 1200 * (Math.log2(Number(prime)) - octaves);
  return 7 * octaves + STEP_BOUNDS_IN_CENTS.filter((bound) => cents > bound).length;
}

function exponentSum(powers: PrimePower[]): number {
  return powers.reduce((sum, { exponent }) => sum + exponent, 0);
}
