import { RatioLensError } from "../../math/errors";
import type { Format } from "./format";
import { WIDEST_RANGE, clampedPitches, silentKeys } from "./key-pitches";
import { octaveMessage } from "./mts-messages";
import { bytesOfLines, fixed } from "./plain-text";

export const OFFSETS: Format = {
  id: "offsets",
  title: "Twelve offsets in cents",
  instruments: "Logic Pro, MuseScore, any table of twelve notes",
  isBinary: false,
  options: ["sysex", "device"],
  loading: "Type the numbers into the tuning table, C to B, with A at 440 Hz; send a .syx with a sysex librarian.",
  write(table, options) {
    const { pitches, clamped } = clampedPitches(table, { ...WIDEST_RANGE, round: (pitch) => pitch });
    const keyOffsets = pitches.map((pitch, key) => (pitch === null ? null : pitch - 100 * key));
    const offsets = NOTES.map((_, note) => offsetOfNote(keyOffsets, note));
    const written = offsets.map((offset) => Number(fixed(offset, options.sysex ? 0 : DECIMALS)));
    const errors = keyOffsets.map((offset, key) => (offset === null ? 0 : Math.abs(offset - written[key % 12]!)));
    const losses = { filled: silentKeys(table), clamped, largestError: Math.max(...errors) };
    if (options.sysex) {
      written.forEach(requireOneByte);
      return { bytes: Uint8Array.from(octaveMessage(written, options)), extension: "syx", ...losses };
    }
    const lines = written.map((offset, note) => `${NOTES[note]} ${fixed(offset, DECIMALS)}`);
    return { bytes: bytesOfLines(lines), extension: "txt", ...losses };
  },
};

const NOTES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];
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

function requireOneByte(offset: number, note: number): void {
  if (offset >= -64 && offset <= 63) return;
  throw new RatioLensError("range", `This message holds offsets from -64 to 63 cents; ${NOTES[note]} needs ${offset}.`);
}
