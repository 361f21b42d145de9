import type { Interval } from "../../math/interval";
import { modulo, offGrid, type Shape } from "./shape";

/** The largest error, if every pitch is on a step. A period typed in cents adds an error of its own. */
export function errorOf({ pitches, precision }: Shape, period: Interval, divisions: number): number | undefined {
  const step = period.cents / divisions;
  let largest = 0;
  for (const { interval, cents } of pitches) {
    const error = Math.abs(offGrid(interval.cents, step));
    const own = cents === undefined ? Math.min(precision.tolerance, 0.001) : precision.tolerance;
    if (error > own * (period.ratio ? 1 : 1 + Math.abs(interval.cents) / period.cents)) return undefined;
    largest = Math.max(largest, error);
  }
  return largest;
}

/** The number of steps which, stacked, gives all the pitches. */
export function chainStepOf({ classes, period }: Shape, divisions: number): number | undefined {
  const taken = new Set(classes.map((cents) => Math.round((cents * divisions) / period.cents)));
  const steps = [...taken];
  const countEnds = (by: number): number => steps.filter((step) => !taken.has((step + by) % divisions)).length;
  const isCycle = (by: number): boolean => steps.some((_, times) => times > 0 && modulo(times * by, divisions) === 0);
  return steps.find((by) => by > 0 && countEnds(by) === 1 && !isCycle(by));
}
