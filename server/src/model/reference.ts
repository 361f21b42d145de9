import { RatioLensError } from "../math/errors";
import { MIDI_NOTES } from "../notation/keymap";

/** What pins a tuning to a pitch. */
export interface Reference {
  frequency: number;
  /** The key that sounds it, where that is not the key of 1/1. */
  referenceKey?: number;
}

export const ASK_FOR_REFERENCE = "At how many hertz? To tune by another key, name it: A4=440.";

export function readReference(text: string): Reference {
  const { key, hertz } = REFERENCE.exec(text.trim())?.groups ?? {};
  const frequency = Number(hertz ?? 0);
  if (frequency < 0.001) {
    throw new RatioLensError("range", "Give a frequency above zero, such as 261.6256, or a key with one: A4=440.");
  }
  return key === undefined ? { frequency } : { frequency, referenceKey: readKey(key) };
}

/** `261.6256`, `440 Hz`, `A4=440`, `69 = 440`, `A 440` */
const REFERENCE = /^(?:(?<key>\d+(?=\s*=)|[a-z][^\s=]*)\s*[=\s]\s*)?(?<hertz>\d{1,6}(?:\.\d*)?)\s*(?:hz)?$/i;
/** `A`, `A4`, `Bb3`, `F♯-1` */
const KEY_NAME = /^(?<letter>[A-G])(?<accidental>[#♯b♭]?)(?<octave>-?\d)?$/i;

const SEMITONES: Record<string, number> = { c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11 };
const ACCIDENTALS: Record<string, number> = { "": 0, "#": 1, "♯": 1, b: -1, "♭": -1 };

function readKey(text: string): number {
  const key = keyNamed(text.toLowerCase()) ?? Number(text);
  if (key >= 0 && key < MIDI_NOTES) return key;
  throw new RatioLensError("range", "Name a key from C-1 to G9, such as A4, or give its MIDI number, from 0 to 127.");
}

/** Without an octave, it is that of middle C. */
function keyNamed(name: string): number | undefined {
  const { letter, accidental = "", octave = "4" } = KEY_NAME.exec(name)?.groups ?? {};
  return letter === undefined ? undefined : 12 * (Number(octave) + 1) + SEMITONES[letter]! + ACCIDENTALS[accidental]!;
}
