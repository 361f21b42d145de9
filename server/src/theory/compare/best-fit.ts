export interface Fit {
  start: number;
  maxError: number;
}

/** Cents that differ by less than this differ only through the rounding of doubles. */
export const ROUNDING = 1e-9;

/**
 * Of `starts` ways to lay `size` pitches on a scale, the first whose largest error is least, if that is within `limit`.
 *
 * A way is dropped at its first pitch that is too far off. The next is tried from that pitch downward, since what
 * spoils one way mostly spoils its neighbour: so even huge, regular scales take about one pass.
 */
export function bestFit(
  starts: number,
  size: number,
  limit: number,
  errorAt: (start: number, index: number) => number,
): Fit | undefined {
  let best: Fit | undefined;
  let allowed = limit + ROUNDING;
  let worst = size - 1;
  for (let start = 0; start < starts && allowed >= 0; start++) {
    const first = worst;
    let maxError = 0;
    for (let tried = 0; tried < size && maxError <= allowed; tried++) {
      const index = (first - tried + size) % size;
      const error = Math.abs(errorAt(start, index));
      if (error > maxError) {
        maxError = error;
        worst = index;
      }
    }
    if (maxError > allowed) continue;
    best = { start, maxError };
    allowed = maxError - NO_BETTER;
  }
  return best;
}

/** A later way must gain more than the last typed decimals can account for, or 19-EDO would have a best mode. */
const NO_BETTER = 1e-4;
