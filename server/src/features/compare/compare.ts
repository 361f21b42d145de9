import type { Interval } from "../../math/interval";
import { circleOf, modeOf, type Circle } from "../../theory/compare/circle";
import { pairsOf, tidy, type Pair } from "../../theory/compare/pairs";
import { matchOf, type Match, type Relation } from "../../theory/compare/relation";

/** In cents: how far off the pitches of a `near` scale may be. */
export const DEFAULT_TOLERANCE = 5;

/** What a scale B is to a scale A. */
export interface Likeness {
  relation: Relation;
  /** The degree of A, counted as in its file with 1/1 as 0, from which the scales are compared. */
  degree: number;
  /** The same for B, where that is not 0: a superset may hold A away from its own 1/1. */
  degreeOfB?: number;
  /** The largest difference, in cents. */
  maxError: number;
}

export interface Comparison extends Likeness {
  /** Ascending, without 1/1. Of a subset or superset, only what the scales share. */
  pitches: Pair[];
  /** All distinct pitches of A in cents from its `degree`, ascending. The last is the period. */
  centsOfA: number[];
  centsOfB: number[];
}

/** Each scale is given as its file lists it: without 1/1, and with the period last. */
export function compareScales(
  first: readonly Interval[],
  second: readonly Interval[],
  tolerance: number = DEFAULT_TOLERANCE,
): Comparison {
  const [a, b] = [circleOf(first), circleOf(second)];
  const match = matchOf(a, b, tolerance);
  const pitches = pairsOf(a, b, match);
  const maxError = pitches.reduce((largest, { difference }) => Math.max(largest, Math.abs(difference)), 0);
  return {
    ...likenessOf(a, b, match ?? { relation: "different", startOfA: 0, startOfB: 0, maxError }),
    pitches,
    centsOfA: modeOf(a, match?.startOfA ?? 0).map(tidy),
    centsOfB: modeOf(b, match?.startOfB ?? 0).map(tidy),
  };
}

export function likenessOf(a: Circle, b: Circle, { relation, startOfA, startOfB, maxError }: Match): Likeness {
  const likeness = { relation, degree: a.degrees[startOfA]!, maxError: tidy(maxError) };
  return startOfB === 0 ? likeness : { ...likeness, degreeOfB: b.degrees[startOfB]! };
}
