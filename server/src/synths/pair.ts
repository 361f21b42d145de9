import type { Interval } from "../math/interval";
import type { Keymap } from "../notation/keymap";
import type { SynthFile } from "./synth";

/** A scale and perhaps its map, as a synth gets them and as they are meant. */
export interface Pair {
  scale: SynthFile;
  pitches: Interval[];
  map?: { file: SynthFile; meant: Keymap };
}
