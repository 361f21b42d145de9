import type { MeantPitch } from "../theory/structure/recipe";
import { temperedValue } from "../theory/tempered";
import { meantPitchOf, showMeant } from "./recipe";
import type { Site } from "./site";

/** What a decimal stands for by its scale's recipe, or else as a tempered ratio or a root. */
export function meantAt({ pitch, decimal }: Site): MeantPitch | undefined {
  const byRecipe = pitch && meantPitchOf(pitch.scale, pitch.entry);
  if (byRecipe && showMeant(byRecipe)) return byRecipe;
  return decimal && temperedValue(decimal);
}
