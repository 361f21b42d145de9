import { Fraction } from "../../math/fraction";
import { MAX_EXACT, compareIntegers, gcd, oddPart } from "../../math/integers";
import { hasPrimesWithin, primeLimit } from "../../math/primes";
import { diamondName, genusName, productSetName } from "./just-sets";
import { counted } from "./wording";

/** What a musician would call a scale of these ratios, the last of which is its period. */
export function justSummary(ratios: Fraction[]): string {
  if (ratios.some(({ p, q }) => p > LARGEST_TERM || q > LARGEST_TERM)) return "ratios of very large numbers";
  const pitches = [Fraction.ONE, ...ratios];
  const segment = ratios.length >= 3 ? segmentName(pitches) : undefined;
  if (segment) return segment;
  const classes = wholeNumbers(pitches.map(({ p, q }) => Fraction.of(oddPart(p), oddPart(q))));
  const hasOctave = ratios.at(-1)!.equals(Fraction.TWO) && classes.length >= 4;
  if (isPythagorean(ratios)) {
    const isChain = hasOctave && classes.at(-1) === 3n ** BigInt(classes.length - 1);
    return isChain ? `Pythagorean: a chain of ${counted(classes.length - 1, "pure fifth")}` : "3-limit just intonation";
  }
  const odds = hasOctave && classes.at(-1)! <= MAX_EXACT ? classes.map(Number) : undefined;
  const set = odds && (genusName(odds) ?? productSetName(odds) ?? diamondName(ratios, odds.length));
  return set ?? limitName(ratios);
}

export function isPythagorean(ratios: Fraction[]): boolean {
  return ratios.every((ratio) => hasPrimesWithin(ratio, 2, 3)) && ratios.some(({ p, q }) => (p * q) % 3n === 0n);
}

const LARGEST_TERM = 10n ** 100n;
/** Beyond it, ratios are string lengths, frequencies or stand-ins for tempered pitches, and nobody hears them as just. */
export const HIGHEST_HEARD_PRIME = 127;

function limitName(ratios: Fraction[]): string {
  let limit = 2;
  for (const ratio of ratios) {
    if (hasPrimesWithin(ratio, 2, limit)) continue;
    if (!hasPrimesWithin(ratio, 2, HIGHEST_HEARD_PRIME)) return "ratios with large primes";
    limit = Number(primeLimit(ratio).prime);
  }
  return limit === 2 ? "octaves only" : `${limit}-limit just intonation`;
}

/** `harmonics 8 to 16`, or a choice of at least half of them. */
function segmentName(pitches: Fraction[]): string | undefined {
  if (isTooSparse(pitches)) return undefined;
  const over = { name: "harmonics", numbers: wholeNumbers(pitches) };
  const under = { name: "subharmonics", numbers: wholeNumbers(pitches.map((pitch) => pitch.reciprocal())) };
  const isUnder = under.numbers.at(-1)! < over.numbers.at(-1)!;
  const { name, numbers } = isUnder ? under : over;
  const [lowest, highest] = [numbers[0]!, numbers.at(-1)!];
  const span = Number(highest - lowest);
  if (span < 3) return undefined;
  if (span === numbers.length - 1)
    return isUnder ? `${name} ${highest} to ${lowest}` : `${name} ${lowest} to ${highest}`;
  if (span > 2 * (numbers.length - 1)) return undefined;
  const listed = (isUnder ? [...numbers].reverse() : numbers).join(":");
  return numbers.length <= 13 ? `${name} ${listed}` : `${numbers.length} of the ${name} ${lowest} to ${highest}`;
}

/** A segment that spans at most twice its count of numbers cannot start high, so its terms on one side are small. */
function isTooSparse(pitches: Fraction[]): boolean {
  const factors = pitches.map(({ p, q }) => Number(p) / Number(q));
  const range = Math.max(...factors) / Math.min(...factors);
  if (range < 1.01) return false;
  const highest = (2 * pitches.length * range) / (range - 1);
  return pitches.some(({ p }) => Number(p) > highest) && pitches.some(({ q }) => Number(q) > highest);
}

/** The smallest whole numbers in the same proportion, ascending and without repeats. 1/1 must be among the ratios. */
export function wholeNumbers(ratios: Fraction[]): bigint[] {
  const denominator = ratios.reduce((common, { q }) => (common / gcd(common, q)) * q, 1n);
  return [...new Set(ratios.map(({ p, q }) => (p * denominator) / q))].sort(compareIntegers);
}
