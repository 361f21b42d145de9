import { Pitch } from "../math/pitch";
import { nearestStep } from "../theory/scale/edo";
import type { Settings } from "./settings";
import { showDeviation } from "./wording";

/** Middle C, MIDI note 60, is C4. */
export function nameOfKey(note: number): string {
  const octave = Math.floor(note / 12);
  return `${LETTERS[note - 12 * octave]}${octave - 1}`;
}

/** The nearest key of a piano at A4 = 440 Hz, and the deviation from it. */
export function nameOfNote(pitch: Pitch, settings: Settings): string {
  const { steps, deviation } = nearestStep(Pitch.fromHertz(440).intervalTo(pitch).cents, 12);
  return `${nameOfKey(69 + steps)} ${showDeviation(deviation, settings)}`;
}

const LETTERS = ["C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];
