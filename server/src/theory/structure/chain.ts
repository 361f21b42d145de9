import { modulo, offGrid } from "./shape";
import { Sieve } from "./sieve";

/** Pitches that are all multiples of one generator, within a period. */
export interface Chain {
  /** The generator that fits best, in cents. All that fit lie between `low` and `high`. */
  generator: number;
  low: number;
  high: number;
  /** How many generators up each pitch lies. */
  places: number[];
}

/**
 * Follows a generator up and down from 1/1, and narrows it at each pitch that it meets.
 * `classes` rise from 0, and `guess` is within twice the tolerance of the generator.
 */
export function followChain(classes: number[], period: number, guess: number, tolerance: number): Chain | undefined {
  let [low, high] = [guess - 2 * tolerance, guess + 2 * tolerance];
  const places = new Map([[0, 0]]);
  for (let distance = 1, lastMet = 0; places.size < classes.length; distance++) {
    if (distance - lastMet > LONGEST_GAP) return undefined;
    for (let sign = 1; sign >= -1; sign -= 2) {
      const middle = (low + high) / 2;
      const expected = modulo(sign * distance * middle, period);
      const index = nearestIndex(classes, expected);
      const miss = sign * (classes[index]! - expected);
      if (Math.abs(miss) > tolerance + (distance * (high - low)) / 2 || places.has(index)) continue;
      low = Math.max(low, middle + (miss - tolerance) / distance);
      high = Math.min(high, middle + (miss + tolerance) / distance);
      places.set(index, sign * distance);
      lastMet = distance;
    }
  }
  // Least squares, held within the range that fits every pitch.
  let [pull, weight] = [0, 0];
  for (const [index, place] of places) {
    pull += place * offGrid(classes[index]! - place * low, period);
    weight += place * place;
  }
  const generator = Math.min(low + Math.max(pull / weight, 0), high);
  return { generator, low, high, places: classes.map((_, index) => places.get(index)!) };
}

/** The intervals likeliest to be the generator: those from 1/1 and from one more pitch that occur most often. */
export function likelyGenerators(classes: number[], period: number, tolerance: number): number[] {
  const middle = classes[classes.length >> 1]!;
  const fromMiddle = classes.map((cents) => modulo(cents - middle, period));
  const guesses = [...classes, ...fromMiddle].map((cents) => Math.min(cents, period - cents));
  guesses.sort((a, b) => a - b);
  const distinct = guesses.filter((cents, index) => cents - guesses[index - 1]! > tolerance);
  const sample = classes.filter((_, index) => index % Math.ceil(classes.length / SAMPLE_SIZE) === 0);
  const sieve = new Sieve(classes, 3 * tolerance, period);
  const counted = distinct.map((guess) => {
    let count = 0;
    for (const cents of sample) {
      if (!sieve.mayBeNear(cents + guess)) continue;
      const next = modulo(cents + guess, period);
      const miss = Math.abs(classes[nearestIndex(classes, next)]! - next);
      if (Math.min(miss, period - next) <= 3 * tolerance) count++;
    }
    return { guess, count };
  });
  const repeated = counted.filter(({ count }) => count >= Math.min(2, classes.length - 1));
  repeated.sort((a, b) => b.count - a.count || b.guess - a.guess);
  return repeated.slice(0, MOST_GUESSES).map(({ guess }) => guess);
}

/** The index of the class nearest to these cents, periods aside. */
export function nearestClass(classes: number[], period: number, cents: number): number {
  return nearestIndex([...classes, period], modulo(cents, period)) % classes.length;
}

/** The index of the nearest of some rising values. */
export function nearestIndex(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= value) low = middle;
    else high = middle;
  }
  return value - sorted[low]! <= sorted[high]! - value ? low : high;
}

const LONGEST_GAP = 36;
const SAMPLE_SIZE = 48;
const MOST_GUESSES = 10;
