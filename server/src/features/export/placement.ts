import type { Reference } from "../../model/reference";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings";
import { MIDI_NOTES, type Keymap } from "../../notation/keymap";
import { numbersOfDirective, referencePitch } from "../../notation/scl/directives";
import { centsOfDegree } from "../../theory/scale/degrees";
import type { Tuning } from "./tuning";

/** Where 1/1 lies, for a scale without a map. */
export interface Placement extends Reference {
  key: number;
}

/** Fills in what was not asked for: from the scale's own `@ABL` lines, or else as on a piano. */
export function place(tuning: Tuning, asked: Partial<Placement>, settings: Settings): Placement {
  const key = asked.key ?? ownKey(tuning) ?? MIDDLE_C;
  const frequency = asked.frequency ?? ownFrequency(tuning) ?? pianoFrequency(key, settings);
  return { key, frequency, referenceKey: asked.referenceKey };
}

/** One degree a key. */
export function linearMap({ key, frequency, referenceKey = key }: Placement): Keymap {
  const range = { firstNote: 0, lastNote: MIDI_NOTES - 1 };
  return { ...range, size: 0, middleNote: key, referenceNote: referenceKey, frequency, formalOctave: 0, degrees: [] };
}

const MIDDLE_C = 60;
/** Ableton's number for the octave that starts at middle C. */
const MIDDLE_OCTAVE = 3;

/** The range line names the note on key 0, which places all the others. */
function ownKey({ scale, pitches }: Tuning): number | undefined {
  const [octave = NaN, index = NaN] = numbersOfDirective(scale.directives, "NOTE_RANGE_BY_INDEX");
  const key = (MIDDLE_OCTAVE - octave) * pitches.length - index;
  return Number.isInteger(key) && key >= 0 && key < MIDI_NOTES ? key : undefined;
}

function ownFrequency({ scale, pitches }: Tuning): number | undefined {
  const reference = referencePitch(scale.directives, pitches.length);
  const [octave = NaN] = numbersOfDirective(scale.directives, "REFERENCE_PITCH");
  if (!reference || !Number.isInteger(octave)) return undefined;
  const degree = (octave - MIDDLE_OCTAVE) * pitches.length + reference.degree;
  return reference.hz / 2 ** (centsOfDegree(pitches, degree) / 1200);
}

function pianoFrequency(key: number, { baseFrequency }: Settings): number {
  // The default is middle C, rounded; from it, A would miss 440 Hz.
  if (baseFrequency === DEFAULT_SETTINGS.baseFrequency) return 440 * 2 ** ((key - 69) / 12);
  return baseFrequency * 2 ** ((key - MIDDLE_C) / 12);
}
