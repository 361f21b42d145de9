import { COMMAS } from "../../theory/structure/commas";
import type { Recipe, Tempering } from "../../theory/structure/recipe";

/** The part of a comma that the recipe gives for a fifth of the circle, which is `error` cents from pure. */
export function temperingOf(recipe: Recipe | undefined, index: number, error: number): Tempering | undefined {
  const ofGenerator = recipe?.kind === "generated" ? recipe.tempering : undefined;
  const tempering = recipe?.kind === "fifths" ? recipe.fifths[index] : ofGenerator;
  if (!tempering || tempering.amount.sign === 0) return undefined;
  // The fifth that joins a chain's ends is not one of its generators.
  const cents = tempering.amount.toNumber() * COMMAS[tempering.comma].cents;
  return Math.abs(cents - error) < 0.001 ? tempering : undefined;
}

/** "−1/4 P". */
export function commaLabel({ comma, amount }: Tempering): string {
  const size = amount.abs();
  return `${amount.sign < 0 ? "−" : "+"}${size.isInteger ? size.p : size.toString()} ${LETTERS[comma]}`;
}

/** A sentence for each letter that the labels use. */
export function commaKey(temperings: (Tempering | undefined)[]): string[] {
  const used = new Set(temperings.flatMap((tempering) => tempering?.comma ?? []));
  return [...used].map((comma) => `${LETTERS[comma]} is the ${COMMAS[comma].name}.`);
}

const LETTERS = { syntonic: "S", Pythagorean: "P", schisma: "sch" };
