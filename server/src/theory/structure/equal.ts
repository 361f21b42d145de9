import type { Work } from "../../math/work";
import { beatsChance, bitsOfChoice, bitsOfWhole, chanceOfFit, type Candidate } from "./chance";
import { equalRecipe } from "./equal-recipe";
import { chainStepOf, errorOf } from "./equal-steps";
import { restsOnOnePitch } from "./lone-pitch";
import type { Shape } from "./shape";

/** All or some of the steps of one equal division of the period. */
export function* findEqual(shape: Shape): Work<Candidate | undefined> {
  const { classes, period, precision } = shape;
  if (classes.length < 2) return undefined;
  for (let divisions = classes.length; divisions <= MAX_DIVISIONS; divisions++) {
    const error = errorOf(shape, period, divisions);
    if (error === undefined) continue;
    const isWhole = divisions === classes.length;
    if (!isWhole && isTooFine(shape, divisions)) return undefined;
    const bits = isWhole ? 1 : 1 + bitsOfWhole(divisions - classes.length) + bitsOfSubset(shape, divisions);
    const chance = chanceOfFit(bits - 1, classes.length - 1, period.cents, error, precision);
    // A division that could not have crept in through the rounding is the recipe, however its notes were picked.
    const isPlain = divisions <= 36 || divisions ** 2 * precision.tolerance <= 200;
    const stated = isPlain ? Math.min(bits, Math.log2(divisions)) : bits;
    if (beatsChance(chance)) return { bits: stated, recipe: () => equalRecipe(shape, divisions) };
    yield;
  }
  return undefined;
}

const MAX_DIVISIONS = 1200;

/** Nobody picks notes from a finer division of another period; a golden chain would pass for one. */
const MOST_IN_OTHER_PERIODS = 200;

/** In units of the last typed place. Some finer division fits any scale that has few sizes of step. */
const FINEST_STEP = 16;

/** Whether a fit to some of these steps says nothing of how the scale was made. */
function isTooFine(shape: Shape, divisions: number): boolean {
  const { period, precision } = shape;
  if (isRounding(period.cents / divisions, precision.unit)) return true;
  if (period.cents !== 1200 && divisions > MOST_IN_OTHER_PERIODS) return true;
  return restsOnOnePitch(shape, divisions);
}

/** Whole cents are no 1200-EDO, and values rounded to 5 cents no 240-EDO. */
function isRounding(step: number, unit: number): boolean {
  return step < FINEST_STEP * unit || [1, 2, 2.5, 5, 10].some((round) => Math.abs(step - round) < 1e-9);
}

/** Steps that form one chain are said more briefly than by a list. */
function bitsOfSubset(shape: Shape, divisions: number): number {
  const count = shape.classes.length;
  const listed = bitsOfChoice(count - 1, divisions - 1);
  return chainStepOf(shape, divisions) ? Math.min(listed, Math.log2((divisions * count) / 2)) : listed;
}
