import { ROUNDING, bestFit, type Fit } from "./best-fit";
import { centsAbove, nearestIn, type Circle } from "./circle";

/** What a scale B can be to a scale A, closest first. */
export const RELATIONS = ["same", "mode", "near", "subset", "superset", "different"] as const;
export type Relation = (typeof RELATIONS)[number];

/** In cents: how far apart two pitches may be and still count as the same one. */
const SAMENESS = 0.1;

/** The two scales match where these places of their circles are laid on each other. */
export interface Match {
  relation: Relation;
  startOfA: number;
  startOfB: number;
  maxError: number;
}

/** What B is to A, unless they are just different. `tolerance` is for `near` alone. */
export function matchOf(a: Circle, b: Circle, tolerance: number): Match | undefined {
  if (a.cents.length === b.cents.length) return matchModes(a, b, tolerance);
  if (Math.abs(a.period - b.period) > SAMENESS + ROUNDING) return undefined;
  return b.cents.length < a.cents.length ? matchOn("subset", fitWithin(a, b)) : matchSuperset(a, b);
}

function matchModes(a: Circle, b: Circle, tolerance: number): Match | undefined {
  const size = a.cents.length;
  const errorAt = (start: number, index: number): number =>
    centsAbove(b, 0, index + 1) - centsAbove(a, start, index + 1);
  const same = bestFit(1, size, SAMENESS, errorAt);
  if (same) return matchOn("same", same);
  const fit = bestFit(size, size, Math.max(SAMENESS, tolerance), errorAt);
  return fit && matchOn(fit.maxError <= SAMENESS + ROUNDING ? "mode" : "near", fit);
}

/** A mode of A on B's own 1/1 if there is one; otherwise A itself, on another degree of B. */
function matchSuperset(a: Circle, b: Circle): Match | undefined {
  const size = a.cents.length;
  const onRoot = bestFit(size, size, SAMENESS, (start, index) => missBy(b, centsAbove(a, start, index + 1)));
  if (onRoot) return matchOn("superset", onRoot);
  const fit = fitWithin(b, a);
  return fit && { relation: "superset", startOfA: 0, startOfB: fit.start, maxError: fit.maxError };
}

/** The mode of the whole that holds the part. */
function fitWithin(whole: Circle, part: Circle): Fit | undefined {
  return bestFit(whole.cents.length, part.cents.length, SAMENESS, (start, index) =>
    missBy(whole, whole.cents[start]! + centsAbove(part, 0, index + 1)),
  );
}

function missBy(circle: Circle, cents: number): number {
  return nearestIn(circle, cents) - cents;
}

function matchOn(relation: Relation, fit: Fit | undefined): Match | undefined {
  return fit && { relation, startOfA: fit.start, startOfB: 0, maxError: fit.maxError };
}
