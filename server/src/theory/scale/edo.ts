import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";

export interface EdoFit {
  edo: number;
  /** The largest error of any pitch, in cents. */
  maxError: number;
}

/** The nearest step of an EDO, and the value minus that step in cents. */
export function nearestStep(cents: number, edo: number): { steps: number; deviation: number } {
  // Adding 0 turns −0 into 0.
  const steps = Math.round((cents * edo) / 1200) + 0;
  return { steps, deviation: cents - (steps * 1200) / edo };
}

export function edoStep(steps: number, edo: number, equave: Interval = Interval.OCTAVE): Interval {
  return equave.repeat(Fraction.of(BigInt(steps), BigInt(edo)));
}

/**
 * EDOs that keep the pitches apart and fit better than every smaller one. A finer EDO always errs less,
 * so of those the ones with the least error × size² are chosen, which favours 31 over 174 for meantone. Ascending.
 * `grain` is what the cents were rounded to. No EDO is sought that could fit only the rounding.
 */
export function bestEdos(cents: readonly number[], sameWithin: number, count: number = 4, grain: number = 0): EdoFit[] {
  const sorted = [0, ...cents].sort((a, b) => a - b);
  const records: EdoFit[] = [];
  const finest = Math.max(FINEST_FOR_ANY_GRAIN, Math.min(MAX_EDO, 1200 / (GRAINS_IN_A_STEP * grain)), 2 * cents.length);
  for (let edo = 2; edo <= finest && cents.length > 0; edo++) {
    if (grain >= 1 && isRoundEdo(edo) && edo > 2 * cents.length) continue;
    const fit = fitEdo(sorted, edo, sameWithin, records.at(-1)?.maxError ?? Infinity);
    if (fit) records.push(fit);
    if (fit && fit.maxError <= sameWithin) break;
  }
  const useful = records.filter(({ maxError }) => maxError <= LARGEST_USEFUL_ERROR);
  const badness = ({ edo, maxError }: EdoFit): number => maxError * edo ** 2;
  const best = useful.sort((a, b) => badness(a) - badness(b)).slice(0, count);
  return best.sort((a, b) => a.edo - b.edo);
}

/** Its steps are round numbers of cents and it is hardly played, so 484.0 being 121\300 says nothing. */
export function isRoundEdo(edo: number): boolean {
  return edo > LARGEST_ROUND_EDO && 12_000 % edo === 0 && !EDOS_IN_USE.includes(edo);
}

const LARGEST_ROUND_EDO = 24;
const EDOS_IN_USE = [48, 96];
const GRAINS_IN_A_STEP = 10;
const FINEST_FOR_ANY_GRAIN = 53;
const MAX_EDO = 311;
const LARGEST_USEFUL_ERROR = 20;

/** Undefined where two different pitches fall on one step, or the error is no better. */
function fitEdo(sorted: number[], edo: number, sameWithin: number, errorToBeat: number): EdoFit | undefined {
  let maxError = 0;
  let stepsBefore = NaN;
  for (let index = 0; index < sorted.length; index++) {
    const { steps, deviation } = nearestStep(sorted[index]!, edo);
    if (steps === stepsBefore && sorted[index]! - sorted[index - 1]! > sameWithin) return undefined;
    maxError = Math.max(maxError, Math.abs(deviation));
    if (maxError >= errorToBeat - 1e-9) return undefined;
    stepsBefore = steps;
  }
  return { edo, maxError };
}
