import type { Fraction } from "../../math/fraction";
import type { Interval } from "../../math/interval";

/** A pitch as a scale gives it. 1/1 is implied, and the last is the period. */
export interface TypedPitch {
  interval: Interval;
  /** The digits, where it was typed in cents. */
  cents?: string;
}

/** How a scale was made. */
export type Recipe = JustRecipe | EqualRecipe | GeneratedRecipe | FifthsRecipe;

interface AnyRecipe {
  /** One line for people. */
  summary: string;
  /** One for each typed pitch, in their order. */
  pitches: MeantPitch[];
}

export interface MeantPitch {
  /** What the recipe gives, at full precision. */
  interval: Interval;
  /** A calculator expression, where the pitch has an exact form: `3/2 / (81/80)^(1/4)`. */
  meant?: string;
  /** The same for people: "3/2 less 1/4 syntonic comma", "3 generators down". */
  words?: string;
}

export interface JustRecipe extends AnyRecipe {
  kind: "just";
}

export interface EqualRecipe extends AnyRecipe {
  kind: "equal";
  period: Interval;
  divisions: number;
  /** The step of each pitch. */
  steps: number[];
}

export interface GeneratedRecipe extends AnyRecipe {
  kind: "generated";
  generator: Interval;
  /** The equal parts of the scale's period, in each of which the chain repeats. */
  periods: number;
  /** How many generators up from 1/1 each pitch lies, and in which part. */
  places: { generators: number; part: number }[];
  /** Where the `periods` are parallel chains this far apart, rather than equal parts of the period. */
  offset?: Interval;
  /** Where the generator is a fifth tempered by part of a comma. */
  tempering?: Tempering;
}

export interface FifthsRecipe extends AnyRecipe {
  kind: "fifths";
  /** Twelve, upward from 1/1. Undefined for one that only closes the circle. */
  fifths: (Tempering | undefined)[];
}

export interface Tempering {
  comma: "syntonic" | "Pythagorean" | "schisma";
  /** Negative where the fifth is narrowed, and 0 where it is pure. */
  amount: Fraction;
}
