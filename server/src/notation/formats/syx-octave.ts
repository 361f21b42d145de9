import { RatioLensError } from "../../math/errors";
import type { Format } from "./format";
import { octaveMessage } from "./mts-messages";
import { NOTES, twelveOffsets } from "./offsets";

export const SYX_OCTAVE: Format = {
  id: "syx-octave",
  title: "MIDI octave tuning (.syx)",
  instruments: "General MIDI 2 modules and keyboards",
  isBinary: true,
  options: ["device"],
  loading: "Send it with a sysex librarian, after any General MIDI reset; it retunes every channel.",
  write(table, options) {
    const { offsets, ...losses } = twelveOffsets(table, 0);
    offsets.forEach(requireOneByte);
    return { bytes: Uint8Array.from(octaveMessage(offsets, options)), extension: "syx", ...losses };
  },
};

function requireOneByte(offset: number, note: number): void {
  if (offset >= -64 && offset <= 63) return;
  throw new RatioLensError("range", `This message holds offsets from -64 to 63 cents; ${NOTES[note]} needs ${offset}.`);
}
