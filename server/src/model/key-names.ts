import type { ScaleFile } from "../notation/scl/scale";
import { noteNamesOf } from "./note-names";
import type { Settings } from "./settings";

/** A name for each degree below the period, which holds in every octave: `Bb^7` for `Bb4^7`, `vE` for `vE4\22`. */
export function keyNamesOf(scale: ScaleFile, settings: Settings): (string | undefined)[] {
  // Only where the period is whole octaves does a degree keep its letter from one repeat to the next.
  const octaves = (scale.entries.at(-1)?.interval?.cents ?? NaN) / 1200;
  if (!(Math.abs(octaves - Math.round(octaves)) < MOST_STRETCH) || Math.round(octaves) === 0) return [];
  const names = noteNamesOf(scale, settings).slice(0, -1);
  return names.map((name) => name?.replace(LETTER_AND_OCTAVE, "$1").replace(DIVISION, ""));
}

/** In octaves: 12 cents. */
const MOST_STRETCH = 0.01;
/** `Bb4` in `Bb4^7` */
const LETTER_AND_OCTAVE = /^([\^v]*[A-G][#b♯♭]*)-?\d+/;
/** `\22` */
const DIVISION = /\\\d+$/;
