import { finish, type Work } from "../math/work";
import { LIMITS } from "../notation/limits";
import { isValid, type PitchEntry } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import { explainScale } from "../theory/structure";
import type { MeantPitch, Recipe } from "../theory/structure/recipe";
import { typedPitch } from "./typed-cents";

/** How the scale was made. The search runs once a version; the server does it beforehand, with `findRecipe`. */
export function recipeOf(scale: ScaleFile): Recipe | undefined {
  return finish(findRecipe(scale));
}

/** What the scale's recipe makes of a pitch that is typed in cents. A ratio speaks for itself. */
export function meantPitchOf(scale: ScaleFile, entry: PitchEntry): MeantPitch | undefined {
  return entry.form === "cents" ? recipeOf(scale)?.pitches[scale.entries.indexOf(entry)] : undefined;
}

/** "45/32", "7\12" or "3/2 less 1/4 syntonic comma". */
export function showMeant({ interval, words, meant }: MeantPitch): string | undefined {
  return interval.ratio?.toString() ?? words ?? meant;
}

/** All callers advance one search, so one that gives up loses nothing for the others. */
export function* findRecipe(scale: ScaleFile): Work<Recipe | undefined> {
  let search = searches.get(scale);
  if (!search) searches.set(scale, (search = { work: explain(scale) }));
  while (search.work) {
    const step = search.work.next();
    if (step.done) Object.assign(search, { work: undefined, recipe: step.value });
    else yield;
  }
  return search.recipe;
}

interface Search {
  /** Undefined once it is done. */
  work?: Work<Recipe | undefined>;
  recipe?: Recipe;
}

const searches = new WeakMap<ScaleFile, Search>();

/** The recipe of part of a scale would pass for that of the whole, so a broken line leaves none. */
function* explain({ entries }: ScaleFile): Work<Recipe | undefined> {
  if (entries.length === 0 || entries.length > LIMITS.analysedPitches || !entries.every(isValid)) return undefined;
  return yield* explainScale(entries.map(typedPitch));
}
