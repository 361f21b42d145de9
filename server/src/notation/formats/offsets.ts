import { RatioLensError } from "../../math/errors";
import type { Format } from "./format";
import { WIDEST_RANGE, clampedPitches, silentKeys, type Losses } from "./key-pitches";
import type { KeyTable } from "./key-table";
import { bytesOfLines, fixed } from "./plain-text";

export const OFFSETS: Format = {
  id: "offsets",
  title: "Twelve offsets in cents (.txt)",
  instruments: "Logic Pro, MuseScore, any table of twelve notes",
  isBinary: false,
  options: [],
  loading: "Type the twelve numbers into the tuning table, C to B, and leave the master tuning at A = 440 Hz.",
  write(table) {
    const { offsets, ...losses } = twelveOffsets(table, DECIMALS);
    const lines = offsets.map((offset, note) => `${NOTES[note]} ${fixed(offset, DECIMALS)}`);
    return { bytes: bytesOfLines(lines), extension: "txt", ...losses };
  },
};

/** In cents from twelve equal steps, for each of `NOTES`. */
export function twelveOffsets(table: KeyTable, decimals: number): Losses & { offsets: number[] } {
  const { pitches, clamped } = clampedPitches(table, { ...WIDEST_RANGE, round: (pitch) => pitch });
  const keyOffsets = pitches.map((pitch, key) => (pitch === null ? null : pitch - 100 * key));
  const offsets = NOTES.map((_, note) => Number(fixed(offsetOfNote(keyOffsets, note), decimals)));
  const errors = keyOffsets.map((offset, key) => (offset === null ? 0 : Math.abs(offset - offsets[key % 12]!)));
  return { offsets, filled: silentKeys(table), clamped, largestError: Math.max(...errors) };
}

export const NOTES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];
const DECIMALS = 3;
const MIDDLE_C = 60;
/** In cents, over the whole keyboard. */
const TOLERANCE = 0.005;

/** The offset that a note has in every octave in which it sounds; 0 if it sounds in none. */
function offsetOfNote(keyOffsets: (number | null)[], note: number): number {
  const sounding = keyOffsets.flatMap((offset, key) => (offset !== null && key % 12 === note ? [offset] : []));
  const offset = keyOffsets[MIDDLE_C + note] ?? sounding[0] ?? 0;
  if (sounding.every((other) => Math.abs(other - offset) <= TOLERANCE)) return offset;
  throw new RatioLensError(
    "range",
    "Twelve offsets hold only a tuning in which keys 12 apart are an octave (2/1) apart, and this one's are not. " +
      "Use a map of 12 keys that repeats at the octave, or another format.",
  );
}
