import type { Resolution } from "./key-pitches";

/** The MIDI Tuning Standard (MTS) gives a pitch as a word of three 7-bit bytes, high first. */
export const WORD_BYTES = 3;

/** In cents. */
export const MTS_STEP = 100 / 2 ** 14;

/** The word above it, 7F 7F 7F, means "leave this key alone". */
const HIGHEST_WORD = 2 ** 21 - 2;

export const MTS_RESOLUTION: Resolution = {
  lowest: 0,
  highest: HIGHEST_WORD * MTS_STEP,
  round: (pitch) => Math.round(pitch / MTS_STEP) * MTS_STEP,
};

/** For a pitch within `MTS_RESOLUTION`. */
export function wordOfPitch(pitch: number): number[] {
  const word = Math.round(pitch / MTS_STEP);
  return [word >> 14, (word >> 7) & 0x7f, word & 0x7f];
}

/** Null for the word that leaves the key alone. */
export function pitchOfWord(bytes: ArrayLike<number>): number | null {
  const word = (bytes[0]! << 14) | (bytes[1]! << 7) | bytes[2]!;
  return word > HIGHEST_WORD ? null : word * MTS_STEP;
}

/** Of the bytes between a dump's F0 and its checksum. */
export function checksumOf(bytes: Iterable<number>): number {
  return [...bytes].reduce((sum, byte) => sum ^ byte, 0);
}
