import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";

export interface EdoFit {
  edo: number;
  /** The largest error of any pitch, in cents. */
  maxError: number;
}

/** The nearest step of an EDO, and the value minus that step in cents. */
export function nearestStep(cents: number, edo: number): { steps: number; deviation: number } {
  const steps = Math.round((cents * edo) / 1200) + 0;
  return { steps, deviation: cents - (steps * 1200) / edo };
}

export function edoStep(steps: number, edo: number, equave: Interval = Interval.OCTAVE): Interval {
  return equave.repeat(Fraction.of(BigInt(steps), BigInt(edo)));
}

/**
 * EDOs that keep the pitches apart and fit better than every smaller one. A finer EDO always errs less,
 * so of those the ones with the least error × size² are chosen, which favours 31 over 174 for meantone. Ascending.
 */
export function bestEdos(cents: readonly number[], sameWithin: number, count: number = 4): EdoFit[] {
  const sorted = [0, ...cents].sort((a, b) => a - b);
  const records: EdoFit[] = [];
  for (let edo = 2; edo <= Math.max(MAX_EDO, 2 * cents.length) && cents.length > 0; edo++) {
    const fit = fitEdo(sorted, edo, sameWithin, records.at(-1)?.maxError ?? Infinity);
    if (fit) records.push(fit);
    if (fit && fit.maxError <= sameWithin) break;
  }
  return records
    .filter(({ maxError }) => maxError <= LARGEST_USEFUL_ERROR)
    .sort((a, b) => a.maxError * a.edo ** 2 - b.maxError * b.edo ** 2)
    .slice(0, count)
    .sort((a, b) => a.edo - b.edo);
}

const MAX_EDO = 311;
const LARGEST_USEFUL_ERROR = 20;

function fitEdo(sorted: number[], edo: number, sameWithin: number, errorToBeat: number): EdoFit | undefined {
  let [maxError, stepsBefore] = [0, NaN];
  for (let index = 0; index < sorted.length; index++) {
    const { steps, deviation } = nearestStep(sorted[index]!, edo);
    if (steps === stepsBefore && sorted[index]! - sorted[index - 1]! > sameWithin) return undefined;
    maxError = Math.max(maxError, Math.abs(deviation));
    if (maxError >= errorToBeat - 1e-9) return undefined;
    stepsBefore = steps;
  }
  return { edo, maxError };
}
