import { Interval } from "../../math/interval";
import type { Precision } from "./precision";
import type { TypedPitch } from "./recipe";

/** What the searches for a tempered scale start from. */
export interface Shape {
  pitches: readonly TypedPitch[];
  precision: Precision;
  /** The last pitch. */
  period: Interval;
  /** The distinct pitches in cents, sorted into the period, from 0. */
  classes: number[];
}

/** Undefined for a scale of ratios alone, which is not tempered, and for one without a rising period. */
export function shapeOf(pitches: readonly TypedPitch[], typed: Precision): Shape | undefined {
  const precision = sharpened(typed, pitches);
  const last = pitches.at(-1)!.interval;
  const period = Math.abs(last.cents - 1200) <= precision.tolerance ? Interval.OCTAVE : last;
  if (period.cents < 1 || pitches.every(({ cents }) => cents === undefined)) return undefined;
  const sizes = pitches.map(({ interval }) => interval.cents);
  return { pitches, precision, period, classes: classesOf(sizes, period.cents, precision) };
}

export function classesOf(sizes: readonly number[], period: number, { tolerance }: Precision): number[] {
  const same = 2 * tolerance;
  const classes = [0];
  const reduced = new Float64Array(sizes.length);
  for (let index = 0; index < sizes.length; index++) reduced[index] = modulo(sizes[index]!, period);
  for (const cents of reduced.sort()) {
    if (cents - classes.at(-1)! > same && period - cents > same) classes.push(cents);
  }
  return classes;
}

export function modulo(value: number, period: number): number {
  return value - period * Math.floor(value / period);
}

/** The value less the nearest multiple of the period. */
export function offGrid(value: number, period: number): number {
  return value - period * Math.round(value / period);
}

/** No program errs on a multiple of 100 cents, so there the last digits are meant: 1/11-comma meantone is not 12-EDO. */
function sharpened(precision: Precision, pitches: readonly TypedPitch[]): Precision {
  const isNearSemitones = pitches.every(
    ({ interval }) => Math.abs(offGrid(interval.cents, 100)) <= precision.tolerance,
  );
  return isNearSemitones ? { ...precision, tolerance: Math.min(precision.tolerance, 5 * precision.unit) } : precision;
}
