import type { Precision } from "./precision";
import type { Recipe } from "./recipe";

/**
 * A recipe that fits, with its length. There are at most 2^bits recipes as short, so the length says both which of two
 * recipes is the simpler and how easily luck finds one.
 */
export interface Candidate {
  bits: number;
  /** Only the winner is put into words. */
  recipe: () => Recipe;
}

/** `chance` is how often arbitrary values, typed as finely, would fit something as simple. */
export function beatsChance(chance: number): boolean {
  return chance <= MOST_CHANCE;
}

/** How often `count` arbitrary pitches within `range` cents come within `error` of some recipe of `bits`. */
export function chanceOfFit(bits: number, count: number, range: number, error: number, { grain }: Precision): number {
  const window = Math.max(2 * error, grain);
  return 2 ** (bits + bitsOfOrder(count) - count * Math.log2(range / window));
}

/** The length of a whole number from 1 up, where small ones are the likelier. */
export function bitsOfWhole(whole: number): number {
  return Math.log2(whole * (whole + 1));
}

/** The length of a choice of some things among more. */
export function bitsOfChoice(chosen: number, among: number): number {
  let bits = 0;
  for (let index = 0; index < Math.min(chosen, among - chosen); index++) {
    bits += Math.log2((among - index) / (index + 1));
  }
  return bits;
}

/** The number of such choices. */
export function countChoices(chosen: number, among: number): number {
  return Math.round(2 ** bitsOfChoice(chosen, among));
}

export function shortest(candidates: readonly (Candidate | undefined)[]): Candidate | undefined {
  return candidates.reduce((best, next) => (next && (!best || next.bits < best.bits) ? next : best), undefined);
}

const MOST_CHANCE = 0.001;

function bitsOfOrder(count: number): number {
  let bits = 0;
  for (let place = 2; place <= count; place++) bits += Math.log2(place);
  return bits;
}
