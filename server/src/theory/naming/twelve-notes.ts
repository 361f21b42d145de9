import { modulo } from "../structure/shape";
import { noteName, readNote } from "./pythagorean";

/** Whether these are the twelve keys of an octave, 1/1 first, tuned by fifths of which at most three are wolves. */
export function isTwelveNoteTemperament(cents: number[]): boolean {
  if (cents.length !== 12 || cents.some((size, key) => Math.abs(size - 100 * key) >= 50)) return false;
  return fifthsOf(cents).filter((fifth) => Math.abs(fifth - 702) > WIDEST_TEMPERING).length <= 3;
}

/** Where all fifths but a wolf are alike: how many of them lie between the start of their chain and 1/1. */
export function fifthsBelowTonic(cents: number[]): number | undefined {
  const fifths = fifthsOf(cents);
  const usual = fifths.toSorted((a, b) => a - b)[6]!;
  const offsets = fifths.map((fifth) => Math.abs(fifth - usual));
  const wolf = offsets.findIndex((offset) => offset > MILDEST_WOLF);
  const isChain = wolf >= 0 && offsets.every((offset, index) => index === wolf || offset <= ALIKE_WITHIN);
  return isChain ? 11 - wolf : undefined;
}

/**
 * Ordinary letters for semitones above a tonic, taken from one chain of twelve fifths. Unless `below` places the chain,
 * it is the one that uses most letters, so that C minor has Ab, and of those the nearest to Eb…G#.
 */
export function ordinaryNotes(semitones: number[], tonicName: string, below?: number): string[] {
  const tonic = readNote(tonicName);
  const fifthsTo = (size: number, start: number): number => start + modulo(7 * size - start, 12);
  const letterCount = (start: number): number =>
    new Set(semitones.map((size) => modulo(fifthsTo(size, start), 7))).size;
  const oddness = (start: number): number => Math.abs(tonic.fifths + start - E_FLAT);
  const starts = Array.from({ length: 12 }, (_, index) => -index);
  starts.sort((a, b) => letterCount(b) - letterCount(a) || oddness(a) - oddness(b));
  const start = below === undefined ? starts[0]! : -below;
  return semitones.map((size) => {
    const fifths = fifthsTo(size, start);
    const octaves = (size - 7 * fifths) / 12;
    return noteName(tonic.fifths + fifths, tonic.staffSteps + 4 * fifths + 7 * octaves);
  });
}

const E_FLAT = -3;

// In cents.
const WIDEST_TEMPERING = 20;
const MILDEST_WOLF = 10;
const ALIKE_WITHIN = 3;

/** Upward from 1/1, round the circle. */
function fifthsOf(cents: number[]): number[] {
  return cents.map((_, index) => modulo(cents[(7 * index + 7) % 12]! - cents[(7 * index) % 12]!, 1200));
}
