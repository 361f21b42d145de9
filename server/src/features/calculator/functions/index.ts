import type { CalculatorFunction } from "../function";
import { CHOOSING } from "./choosing";
import { CONTINUED } from "./continued";
import { FRACTIONS } from "./fractions";
import { INTERVALS } from "./intervals";
import { LOGARITHMS } from "./logarithms";
import { NAMES } from "./names";
import { SEARCHES } from "./searches";
import { TEMPERAMENTS } from "./temperaments";
import { TREE } from "./tree";

/** By the headings of the manual's reference. */
export const FUNCTION_GROUPS: Record<string, CalculatorFunction[]> = {
  "Nearby ratios": SEARCHES,
  "Choosing one fraction": CHOOSING,
  "Intervals and pitches": INTERVALS,
  "Vals and measures": TEMPERAMENTS,
  "Names of intervals and notes": NAMES,
  Fractions: FRACTIONS,
  Logarithms: LOGARITHMS,
  "Continued fractions": CONTINUED,
  "The Stern–Brocot tree": TREE,
};

export const FUNCTIONS: ReadonlyMap<string, CalculatorFunction> = new Map(
  Object.values(FUNCTION_GROUPS).flatMap((group) => group.map((entry) => [entry.name, entry] as const)),
);
