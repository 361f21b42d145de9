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
  const inversions = [cents, -cents];
  const asFifth = inversions
    .map((size) => PURE_FIFTH + offGrid(size - PURE_FIFTH, part))
    .sort((a, b) => Math.abs(a - PURE_FIFTH) - Math.abs(b - PURE_FIFTH))[0]!;
  const isFifth = parts <= 2 && Math.abs(period.cents - 1200) < 20 && Math.abs(asFifth - PURE_FIFTH) < FIFTH_REACH;
  const unnamed = { cents: isFifth ? asFifth : cents, bits: 1 + Math.log2(part / (4 * slack)) };
  if (!period.ratio) return [unnamed];
  const fifth = period.cents === 1200 && isFifth ? temperedFifth(asFifth, slack) : undefined;
  return [fifth, rootOfRatio(unnamed.cents, slack, period.cents, parts), unnamed].filter(
    (found) => found !== undefined,
  );
}

/** How far from 3/2 a generator is still called a fifth, in cents. */
export const FIFTH_REACH = 25;

const MAX_DEGREE = 16;

/** A whole chain tells a share from its lookalikes, so none needs to count as rare. */
const MOST_SHARE_BITS = 11;

function temperedFifth(cents: number, slack: number): Generator | undefined {
  const share = shareNear(cents - PURE_FIFTH, slack, finestDenominator(slack));
  if (!share) return undefined;
  return {
    cents: PURE_FIFTH + share.cents,
    bits: 3 + Math.min(share.bits, MOST_SHARE_BITS),
    tempering: temperingOf(share),
  };
}

function rootOfRatio(cents: number, slack: number, period: number, parts: number): Generator | undefined {
  let best: Generator | undefined;
  for (let degree = 1; degree <= MAX_DEGREE; degree++) {
    for (let part = 0; part < parts; part++) {
      const size = cents + (part * period) / parts;
      const stack = modulo(degree * size, period);
      for (const [sign, target] of [
        [1, stack],
        [-1, period - stack],
      ] as const) {
        const found = simpleRatioNear(target, degree * slack, (degree === 1 ? 0.01 : 0.002 / degree) / parts);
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
