import type { Work } from "../../math/work";
import { shortest } from "./chance";
import { findEqual } from "./equal";
import { findFifths } from "./fifths";
import { findGenerated } from "./generated";
import { findJust } from "./just";
import { findParallelChains } from "./parallel-chains";
import { precisionOf } from "./precision";
import type { Recipe, TypedPitch } from "./recipe";
import { shapeOf } from "./shape";

/** A larger scale is not analysed. */
const MAX_EXPLAINED_PITCHES = 1200;

/** The shortest recipe that gives every pitch. Where luck explains a match, there is none. */
export function* explainScale(pitches: TypedPitch[]): Work<Recipe | undefined> {
  if (pitches.length === 0 || pitches.length > MAX_EXPLAINED_PITCHES) return undefined;
  const precision = precisionOf(pitches);
  const shape = shapeOf(pitches, precision);
  const candidates = [yield* findJust(pitches, precision)];
  for (const find of [findEqual, findGenerated, findFifths]) candidates.push(shape && (yield* find(shape)));
  // Two free sizes say less than any other recipe, so they come last.
  const found = shortest(candidates) ?? (shape && (yield* findParallelChains(shape)));
  return found?.recipe();
}
