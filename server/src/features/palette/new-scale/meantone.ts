import { Interval } from "../../../math/interval";
import { meantoneChain, temperedFifths } from "../../../theory/scale/temper";
import { askWhole } from "../../../model/interview";
import { askChainSize } from "./chain";
import type { Kind } from "./kind";
import { readTempering, spellTempering } from "./tempering";

export const meantone: Kind = {
  label: "Meantone",
  detail: "every fifth narrowed by one fraction of a comma",
  *make() {
    const prompt = "Narrow the fifths by what part of the syntonic comma? For the Pythagorean comma, add P: 1/6 P.";
    const tempering = readTempering(yield { prompt, initial: "1/4" }, "syntonic");
    const size = yield* askChainSize(temperedFifths(1, tempering), Interval.OCTAVE, 12);
    const downPrompt = "How many fifths go down from 1/1? From C, 1 reaches F, 2 B♭ and 3 E♭.";
    const down = yield* askWhole(downPrompt, usualFifthsDown(size), 0, size - 1);
    return {
      description: `${size} notes of meantone, fifths ${spellTempering(tempering)}, ${down} down`,
      pitches: meantoneChain(tempering, size, down),
    };
  },
};

/** A keyboard's chain is centred on D, two fifths above C: F to B for seven notes, E♭ to G♯ for twelve. */
function usualFifthsDown(size: number): number {
  return Math.max(0, Math.floor((size - 1) / 2) - 2);
}
