import type { Fraction } from "../../math/fraction";
import type { Work } from "../../math/work";
import { GrowingScale } from "./growing-scale";
import type { TypedPitch } from "./recipe";

/** A ratio for every pitch. */
export interface Recovery {
  ratios: Fraction[];
  /** How many times likelier the typed cents are with this reading than by luck, as a power of two. */
  evidence: number;
  /** Some pitch could be luck, and others may hang from it. */
  hasWeakLink?: boolean;
}

/**
 * Grows a just scale outward from 1/1 and the typed ratios, the surest pitch first. No pitch may lean on the
 * evidence of the others: a temperament has pure intervals too, but no simple step leads from 1/1 to all of them.
 */
export function* growRatios(pitches: readonly TypedPitch[], tolerance: number): Work<Recovery | undefined> {
  const scale = new GrowingScale(pitches, tolerance);
  for (const [index, { interval }] of pitches.entries()) {
    if (!interval.ratio) continue;
    scale.settle(index, interval.ratio);
    yield;
  }
  let evidence = 0;
  let hasWeakLink = false;
  while (!scale.isComplete) {
    const choice = scale.surest();
    if (!choice) return undefined;
    const isNewNote = scale.settle(choice.index, choice.ratio);
    if (isNewNote) evidence += Math.log2(choice.odds);
    hasWeakLink ||= choice.odds < SURE_ODDS;
    yield;
  }
  return { ratios: scale.ratios, evidence, hasWeakLink };
}

/** With lower odds against luck than these, a pitch is a weak link. */
const SURE_ODDS = 10;
