import type { Recipe } from "../../theory/structure/recipe";
import type { TableRow } from "./table";

/** One of twelve notes, with the fifth and the major third above it. */
export interface Key {
  degree: number;
  fifth: Reach;
  third: Reach;
}

export interface Reach {
  /** Cents from pure. */
  error: number;
  dyad: [number, number];
}

/** The twelve notes by fifths upward from 1/1. Undefined where a tuner would not take them for such a circle. */
export function keysByFifths(rows: TableRow[], recipe?: Recipe): Key[] | undefined {
  if (rows.length !== 13 || rows.some(({ interval }) => !interval)) return undefined;
  // The recipe is free of the rounding that would make a pure fifth look tempered.
  const cents = rows.map(({ interval }, degree) => (recipe?.pitches[degree - 1]?.interval ?? interval!).cents);
  const octave = cents.pop()!;
  if (Math.abs(octave - 1200) > MOST_STRETCH) return undefined;
  const notes = cents
    .map((size, degree) => ({ degree, size: size - octave * Math.floor(size / octave) }))
    .sort((a, b) => a.size - b.size);
  const sizeAt = (semitone: number): number => notes[semitone % 12]!.size + (semitone >= 12 ? octave : 0);
  const hertzAt = (semitone: number): number => rows[0]!.hz! * 2 ** (sizeAt(semitone) / 1200);
  const reach = (from: number, semitones: number, pure: number): Reach => ({
    error: sizeAt(from + semitones) - sizeAt(from) - 1200 * Math.log2(pure),
    dyad: [hertzAt(from), hertzAt(from + semitones)],
  });
  const keys = notes.map((_, index) => {
    const semitone = (7 * index) % 12;
    return { degree: notes[semitone]!.degree, fifth: reach(semitone, 7, 3 / 2), third: reach(semitone, 4, 5 / 4) };
  });
  const areFifths = keys.every(({ fifth }) => Math.abs(fifth.error) <= WORST_WOLF);
  const wolves = keys.filter(({ fifth }) => isWolf(fifth));
  return areFifths && wolves.length <= MOST_WOLVES ? keys : undefined;
}

export function isWolf(fifth: Reach): boolean {
  return Math.abs(fifth.error) > WORST_PLAYABLE;
}

/** In cents. Half a comma, as in Kirnberger II, was played; the wolf of 1/3-comma meantone is 55¢ wide. */
const WORST_PLAYABLE = 12;
const WORST_WOLF = 65;
const MOST_STRETCH = 10;
/** A just chromatic scale has three or four. */
const MOST_WOLVES = 4;
