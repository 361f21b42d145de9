import type { Interval } from "../../math/interval";
import { MIDI_NOTES, frequencyOfKey, type Keymap } from "../keymap";

/** What every format is written from: a scale laid on the 128 keys. */
export interface KeyTable {
  /** The file's name without its extension, and its description. Both are the user's text. */
  name: string;
  description: string;
  /** The scale without 1/1, the period last. */
  pitches: Interval[];
  map: Keymap;
  /** Null for a silent key. */
  hertz: (number | null)[];
  /** The names of the degrees from 1/1 up, where they have any. */
  noteNames: (string | undefined)[];
}

export function keyTable(tuning: Omit<KeyTable, "hertz">): KeyTable {
  const hertz = Array.from({ length: MIDI_NOTES }, (_, key) => frequencyOfKey(tuning.map, tuning.pitches, key));
  return { ...tuning, hertz };
}
