import { RatioLensError, grouped } from "../../math/errors";
import { gcdOfNumbers } from "../../math/integers";
import type { Interval } from "../../math/interval";
import { centsOfDegree, intervalOfDegree } from "../../theory/scale/degrees";
import { degreeOfKey, degreesPerRepeat } from "../keymap";
import type { KeyTable } from "./key-table";

/** A scale and its map as one scale with a degree a key, for an instrument that takes no map. */
export interface KeyScale {
  /** Above the middle note, the period last. */
  pitches: Interval[];
  /** The degree of the original scale that each key plays, from the middle note up. */
  degrees: number[];
  /** Of the middle note. */
  hertz: number;
}

/** For a table in which some key sounds. A silent key repeats the one below it. */
export function keyScale(table: KeyTable): KeyScale {
  const { map, pitches } = table;
  if (pitches.length === 0) throw new RatioLensError("range", "The scale has no pitches.");
  const pattern = map.size === 0 ? pitches.map((_, degree) => degree) : filledDegrees(table);
  const shift = map.size === 0 ? pitches.length : degreesPerRepeat(map, pitches.length);
  const repeats = repeatsUntilEven(pitches, pattern, shift);
  requireFewKeys(repeats * pattern.length);
  const degreesOfRepeat = (repeat: number): number[] => pattern.map((degree) => degree + repeat * shift);
  const degrees = Array.from({ length: repeats }, (_, repeat) => degreesOfRepeat(repeat)).flat();
  const first = degrees[0]!;
  const next = first + repeats * shift;
  const root = intervalOfDegree(pitches, first);
  const reference = degreeOfKey(map, map.referenceNote, pitches.length)!;
  const aboveReference = centsOfDegree(pitches, first) - centsOfDegree(pitches, reference);
  return {
    pitches: [...degrees.slice(1), next].map((degree) => intervalOfDegree(pitches, degree).deviation(root)),
    degrees,
    hertz: map.frequency * 2 ** (aboveReference / 1200),
  };
}

const MAX_KEYS = 10_000;
const TOLERANCE_CENTS = 0.00001;

function filledDegrees({ map, pitches }: KeyTable): number[] {
  requireFewKeys(map.size);
  const highest = map.degrees.filter((degree) => degree !== null).at(-1)!;
  let last = highest - degreesPerRepeat(map, pitches.length);
  return Array.from({ length: map.size }, (_, entry) => (last = map.degrees[entry] ?? last));
}

/** A formal octave that is not the period can move each key by another interval, until the two meet again. */
function repeatsUntilEven(pitches: Interval[], pattern: number[], shift: number): number {
  const repeats = pitches.length / gcdOfNumbers(pitches.length, Math.abs(shift));
  const rise = (degree: number): number => centsOfDegree(pitches, degree + shift) - centsOfDegree(pitches, degree);
  const firstRise = rise(pattern[0]!);
  for (let repeat = 0; repeat < repeats; repeat++) {
    const isUneven = pattern.some((degree) => Math.abs(rise(degree + repeat * shift) - firstRise) > TOLERANCE_CENTS);
    if (isUneven) return repeats;
  }
  return 1;
}

function requireFewKeys(count: number): void {
  if (count <= MAX_KEYS) return;
  throw new RatioLensError("range", `This tuning takes more than ${grouped(MAX_KEYS)} keys to repeat.`);
}
