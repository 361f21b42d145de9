import type { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import type { Work } from "../../math/work";
import { beatsChance, chanceOfFit, type Candidate } from "./chance";
import { growRatios, type Recovery } from "./just-growth";
import { seriesRatios } from "./just-series";
import { isPythagorean, justSummary } from "./just-summary";
import type { Precision } from "./precision";
import type { JustRecipe, TypedPitch } from "./recipe";

/** Every pitch is a ratio: typed as one, or recovered from its cents. */
export function* findJust(pitches: readonly TypedPitch[], precision: Precision): Work<Candidate | undefined> {
  const rough = pitches.filter(({ interval }) => !interval.ratio).length;
  if (rough === 0) {
    const ratios = pitches.map(({ interval }) => interval.ratio!);
    return { bits: 0, recipe: () => recipeOf(ratios) };
  }
  if (pitches.length > MAX_RECOVERED_PITCHES) return undefined;
  // Most cents were rounded once, and the narrower window tells more ratios apart.
  const rounding = 0.5001 * precision.unit;
  for (const tolerance of new Set([rounding, precision.tolerance])) {
    const recovery = likelier(yield* growRatios(pitches, tolerance), seriesRatios(pitches, tolerance));
    if (!recovery) continue;
    const { ratios, evidence } = recovery;
    // Values on a coarser grid than their last place, such as fives of cents, fit more easily.
    const chance = 2 ** -evidence * (precision.grain / precision.unit) ** rough;
    if (!beatsChance(chance)) continue;
    const bitsTyped = -Math.log2(chanceOfFit(0, rough, 1200, tolerance, precision));
    // A chain of pure fifths is told by where it starts, as the other kinds would tell it.
    const bits = isPythagorean(ratios) ? Math.log2(rough) : Math.min(bitsTyped - evidence, MOST_BITS);
    return { bits, recipe: () => recipeOf(ratios) };
  }
  return undefined;
}

const MAX_RECOVERED_PITCHES = 200;
/** Any lattice of ratios also lies along some long chain with gaps, which is the worse account of it. */
const MOST_BITS = 28;

function likelier(a: Recovery | undefined, b: Recovery | undefined): Recovery | undefined {
  return a && (!b || a.evidence >= b.evidence) ? a : b;
}

function recipeOf(ratios: Fraction[]): JustRecipe {
  const pitches = ratios.map((ratio) => ({ interval: Interval.fromRatio(ratio), meant: ratio.toString() }));
  return { kind: "just", summary: justSummary(ratios), pitches };
}
