import type { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import type { Work } from "../../math/work";
import { beatsChance, type Candidate } from "./chance";
import { growRatios, type Recovery } from "./just-growth";
import { looksMeasured, seriesRatios } from "./just-series";
import { isPythagorean, justSummary } from "./just-summary";
import type { Precision } from "./precision";
import type { JustRecipe, TypedPitch } from "./recipe";
import { offGrid } from "./shape";

/** Every pitch is a ratio: typed as one, or recovered from its cents. */
export function* findJust(pitches: readonly TypedPitch[], precision: Precision): Work<Candidate | undefined> {
  const rough = pitches.filter(({ interval }) => !interval.ratio).length;
  if (rough === 0) {
    const ratios = pitches.map(({ interval }) => interval.ratio!);
    return { bits: 0, recipe: () => recipeOf(ratios) };
  }
  if (pitches.length > MAX_RECOVERED_PITCHES) return undefined;
  // Some ratios come very near to equal semitones, but whoever types those means them.
  if (pitches.every(({ interval }) => interval.ratio ?? offGrid(interval.cents, 25) === 0)) return undefined;
  // Most cents were rounded once, and the narrower window tells more ratios apart.
  const rounding = 0.5001 * precision.unit;
  for (const tolerance of new Set([rounding, precision.tolerance])) {
    const recovery = likelier(yield* growRatios(pitches, tolerance), seriesRatios(pitches, tolerance));
    if (!recovery) continue;
    const { ratios, evidence, hasWeakLink } = recovery;
    // Values on a coarser grid than their last place, such as fives of cents, fit more easily.
    const chance = 2 ** -evidence * (precision.grain / precision.unit) ** rough;
    if (!beatsChance(chance)) continue;
    if (looksMeasured(ratios, precision)) return undefined;
    const bitsEach = Math.log2(1200 / (2 * tolerance)) - evidence / rough;
    const isPlain = bitsEach <= PLAIN_BITS_EACH && !hasWeakLink;
    const bits = isPlain || isPythagorean(ratios) ? PLAIN_BITS : INTRICATE_BITS;
    return { bits, recipe: () => recipeOf(ratios) };
  }
  return undefined;
}

const MAX_RECOVERED_PITCHES = 200;

// Ratios that are simple steps apart also lie along some chain, which is the worse account of them, however short.
// Only a whole equal division says more. Intricate ratios give way to any short tempering.
const PLAIN_BITS_EACH = 11;
const PLAIN_BITS = 3;
const INTRICATE_BITS = 36;

function likelier(a: Recovery | undefined, b: Recovery | undefined): Recovery | undefined {
  return a && (!b || a.evidence >= b.evidence) ? a : b;
}

function recipeOf(ratios: Fraction[]): JustRecipe {
  const pitches = ratios.map((ratio) => ({ interval: Interval.fromRatio(ratio), meant: ratio.toString() }));
  return { kind: "just", summary: justSummary(ratios), pitches };
}
