import { gcdOfNumbers } from "../../math/integers";
import { Interval } from "../../math/interval";

export interface SimpleRatio {
  interval: Interval;
  /** Its length in a recipe. */
  bits: number;
}

/** The ratio of small terms that lies within the tolerance, if luck would put one there no more often than `rarity`. */
export function simpleRatioNear(cents: number, tolerance: number, rarity: number): SimpleRatio | undefined {
  const factor = 2 ** (cents / 1200);
  const width = (2 * tolerance * Math.LN2) / 1200;
  // About 0.3 · height · width fractions with p·q up to the height lie in a range of that relative width.
  const height = Math.min(rarity / (0.3 * width), MAX_HEIGHT);
  for (let q = 1; q * q * factor <= height && q <= height; q++) {
    const p = Math.round(q * factor);
    if (p === q || Math.abs(p / (q * factor) - 1) > width / 2 || gcdOfNumbers(p, q) > 1) continue;
    return { interval: Interval.fromSmallRatio(p, q), bits: Math.log2(p * q) + 2 };
  }
  return undefined;
}

const MAX_HEIGHT = 2000;
