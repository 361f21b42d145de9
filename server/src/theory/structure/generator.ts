import type { Fraction } from "../../math/fraction";
import type { Interval } from "../../math/interval";
import { PURE_FIFTH, finestDenominator, shareNear, temperingOf } from "./commas";
import type { Tempering } from "./recipe";
import { modulo, offGrid } from "./shape";
import { simpleRatioNear } from "./simple-ratio";

/** A chain's generator, with its exact form where it has one. */
export interface Generator {
  cents: number;
  /** Its length in a recipe. */
  bits: number;
  /** Where it is a fifth, pure or tempered by part of a comma. */
  tempering?: Tempering;
  /** Where `degree` of them, downward if it is negative, make a simple ratio but for whole periods. */
  root?: { ratio: Fraction; degree: number };
}

/** The generators within `slack` of `cents`, or of its inversion in a part of the period. The last has no name. */
export function nameGenerator(cents: number, slack: number, period: Interval, parts: number): Generator[] {
  const part = period.cents / parts;
  const asFifth = nearestToFifth(cents, part);
  const isFifth = parts <= 2 && Math.abs(period.cents - 1200) < 20 && Math.abs(asFifth - PURE_FIFTH) < FIFTH_REACH;
  const unnamed = { cents: isFifth ? asFifth : cents, bits: 1 + Math.log2(part / (4 * slack)) };
  if (!period.ratio) return [unnamed];
  const fifth = period.cents === 1200 && isFifth ? temperedFifth(asFifth, slack) : undefined;
  const root = rootOfRatio(unnamed.cents, slack, period.cents, parts);
  return [fifth, root, unnamed].filter((found) => found !== undefined);
}

/** How far from 3/2 a generator is still called a fifth, in cents. */
export const FIFTH_REACH = 25;

const MAX_DEGREE = 16;

/** A whole chain tells a share from its lookalikes, so none needs to count as rare. */
const MOST_SHARE_BITS = 11;

/** The generator or its inversion, moved by whole parts of the period to lie nearest to 3/2. */
function nearestToFifth(cents: number, part: number): number {
  const upright = PURE_FIFTH + offGrid(cents - PURE_FIFTH, part);
  const inverted = PURE_FIFTH + offGrid(-cents - PURE_FIFTH, part);
  return Math.abs(inverted - PURE_FIFTH) < Math.abs(upright - PURE_FIFTH) ? inverted : upright;
}

function temperedFifth(cents: number, slack: number): Generator | undefined {
  const share = shareNear(cents - PURE_FIFTH, slack, finestDenominator(slack));
  if (!share) return undefined;
  return {
    cents: PURE_FIFTH + share.cents,
    bits: 3 + Math.min(share.bits, MOST_SHARE_BITS),
    tempering: temperingOf(share),
  };
}

/** The generator as the simplest root of a ratio, where some of them, stacked up or down, come near one. */
function rootOfRatio(cents: number, slack: number, period: number, parts: number): Generator | undefined {
  let best: Generator | undefined;
  for (let degree = 1; degree <= MAX_DEGREE; degree++) {
    const rarity = (degree === 1 ? 0.01 : 0.002 / degree) / parts;
    for (let part = 0; part < parts; part++) {
      const size = cents + (part * period) / parts;
      const stack = modulo(degree * size, period);
      for (const sign of [1, -1]) {
        const target = sign > 0 ? stack : period - stack;
        const found = simpleRatioNear(target, degree * slack, rarity);
        if (!found || found.interval.cents === period) continue;
        const bits = found.bits + 3 * Math.log2(degree) + Math.log2(parts);
        if (best && best.bits <= bits) continue;
        const exact = size + (sign * (found.interval.cents - target)) / degree;
        const isTurned = sign < 0 && degree === 1;
        const ratio = found.interval.ratio!;
        best = {
          cents: isTurned ? found.interval.cents : exact,
          bits,
          root: { ratio, degree: isTurned ? 1 : sign * degree },
        };
      }
    }
  }
  return best;
}
