import { Fraction } from "../../math/fraction";
import { oddPart } from "../../math/integers";
import { hasPrimesWithin } from "../../math/primes";
import type { Recovery } from "./just-growth";
import { HIGHEST_HEARD_PRIME, wholeNumbers } from "./just-summary";
import type { Precision } from "./precision";
import type { TypedPitch } from "./recipe";

/** Reads the pitches as harmonics of one fundamental, or else as subharmonics, whatever their primes. */
export function seriesRatios(pitches: readonly TypedPitch[], tolerance: number): Recovery | undefined {
  const spread = 2 ** (tolerance / 1200) - 1;
  const terms = pitches.map(({ interval }) => ({ factor: interval.factor, spread: interval.ratio ? EXACT : spread }));
  const series = lowestSeries(terms);
  if (!series) return undefined;
  const { first, isUnder } = series;
  const numbers = terms.map(({ factor }) => Math.round(numberOf(factor, first, isUnder)));
  const rough = new Set(numbers.filter((_, index) => !pitches[index]!.interval.ratio));
  const luck = [...rough].reduce((bits, number) => bits + Math.log2(2 * spread * number), 0);
  return {
    ratios: numbers.map((number) => (isUnder ? Fraction.ofSmall(first, number) : Fraction.ofSmall(number, first))),
    evidence: -luck - Math.log2(WAYS_TO_START * first),
  };
}

/** Cents that a program worked out from an instrument's frequencies in whole hertz are ratios, but no just scale. */
export function looksMeasured(ratios: Fraction[], { decimals }: Precision): boolean {
  const isInstrument = ratios.length <= 8 || !ratios.at(-1)!.equals(Fraction.TWO);
  if (decimals < 3 || !isInstrument || ratios.every((ratio) => hasPrimesWithin(ratio, 2, 23))) return false;
  if (!ratios.every((ratio) => hasPrimesWithin(ratio, 2, HIGHEST_HEARD_PRIME))) return true;
  const lowest = wholeNumbers([Fraction.ONE, ...ratios])[0]!;
  return lowest > 5 * ratios.length && lowest <= HIGHEST_START && oddPart(lowest) > 3n;
}

const HIGHEST_START = 2048;
const EXACT = 1e-14;
/** Two directions, and a share of 1/n for a series that starts from n. */
const WAYS_TO_START = 12;

/** A pitch's factor, and the share of it by which it may be off. */
interface Term {
  factor: number;
  spread: number;
}

function lowestSeries(terms: Term[]): { first: number; isUnder: boolean } | undefined {
  for (let first = 1; first <= HIGHEST_START; first++) {
    if (!isChosen(first, terms.length)) continue;
    if (isSeries(terms, first, false)) return { first, isUnder: false };
    if (isSeries(terms, first, true)) return { first, isUnder: true };
  }
  return undefined;
}

function isSeries(terms: Term[], first: number, isUnder: boolean): boolean {
  for (const { factor, spread } of terms) {
    if (!isWhole(numberOf(factor, first, isUnder), spread)) return false;
  }
  return true;
}

/** Which harmonic, or subharmonic, a pitch is where 1/1 is number `first`. It is not rounded. */
function numberOf(factor: number, first: number, isUnder: boolean): number {
  return isUnder ? first / factor : first * factor;
}

/** A number so large that its neighbours fit as well does not count. */
function isWhole(number: number, spread: number): boolean {
  return number * spread < 0.25 && number > 0.5 && Math.abs(number - Math.round(number)) <= number * spread;
}

/**
 * An instrument measured in whole hertz is a series too, but a sparse one from an arbitrary number. A composer's is
 * dense, or starts on an octave of a low harmonic.
 */
function isChosen(first: number, count: number): boolean {
  const odd = first / (first & -first);
  return first <= 6 * count || odd <= (count < 8 ? 15 : 8 * count);
}
