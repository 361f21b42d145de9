import type { Interval } from "../../math/interval";
import { circleOf } from "../../theory/compare/circle";
import { RELATIONS, matchOf } from "../../theory/compare/relation";
import { DEFAULT_TOLERANCE, likenessOf, type Likeness } from "./compare";

export interface Candidate {
  file: string;
  description: string;
  pitches: readonly Interval[];
}

export interface Similar extends Likeness {
  file: string;
  description: string;
  /** How many distinct pitches it has. */
  size: number;
}

/** The candidates that are like the scale, best first. They are taken one at a time, and none is kept. */
export function findSimilar(
  scale: readonly Interval[],
  candidates: Iterable<Candidate>,
  tolerance: number = DEFAULT_TOLERANCE,
): Similar[] {
  const a = circleOf(scale);
  const found: Similar[] = [];
  for (const { file, description, pitches } of candidates) {
    const b = circleOf(pitches);
    const match = matchOf(a, b, tolerance);
    if (match) found.push({ file, description, size: b.cents.length, ...likenessOf(a, b, match) });
  }
  return rankSimilar(found);
}

/** Best first. It also merges the results of several searches for one scale. */
export function rankSimilar(found: readonly Similar[]): Similar[] {
  return [...found].sort(
    (x, y) =>
      RELATIONS.indexOf(x.relation) - RELATIONS.indexOf(y.relation) ||
      roughError(x) - roughError(y) ||
      unlikenessOfSize(x) - unlikenessOfSize(y),
  );
}

/** In thousandths of a cent, so that the last decimals typed do not outweigh size. */
function roughError({ maxError }: Similar): number {
  return Math.round(maxError * 1000);
}

/** The largest subset and the smallest superset are closest in size. */
function unlikenessOfSize({ relation, size }: Similar): number {
  return relation === "subset" ? -size : size;
}
