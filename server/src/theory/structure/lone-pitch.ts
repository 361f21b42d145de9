import { gcdOfNumbers } from "../../math/integers";
import type { Shape } from "./shape";

/**
 * Whether all pitches but one lie in a much coarser division, so that the finer one has only that pitch for evidence,
 * and luck explains it. 7-EDO with one note moved fits 70-EDO, or some other multiple of 7.
 */
export function restsOnOnePitch({ classes, period, precision }: Shape, divisions: number): boolean {
  const step = period.cents / divisions;
  const steps = classes.map((cents) => Math.round(cents / step));
  const hitsByLuck = (2 * precision.tolerance) / step;
  if (divisions * hitsByLuck <= MOST_LUCK) return false;
  return steps.some((_, lone) => {
    const finer = refinementBy(lone, steps, divisions);
    // Each multiple of the coarse division up to this one had its try.
    return finer >= LEAST_REFINEMENT && finer * hitsByLuck > MOST_LUCK;
  });
}

/** How many times finer the division is than all but the lone pitch need. */
function refinementBy(lone: number, steps: number[], divisions: number): number {
  return steps.reduce((common, step, index) => (index === lone ? common : gcdOfNumbers(common, step)), divisions);
}

/** A note halfway, or a third or a quarter of the way, between two steps is a common choice. */
const LEAST_REFINEMENT = 5;
const MOST_LUCK = 0.05;
