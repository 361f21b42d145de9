import type { Format } from "./format";
import { filledPitches } from "./key-pitches";
import { singleNoteMessages } from "./mts-messages";
import { MTS_RESOLUTION } from "./mts-words";

export const SYX_NOTES: Format = {
  id: "syx-notes",
  title: "MIDI single-note tuning (.syx)",
  instruments: "Novation Bass Station II, synths that take no tuning dump",
  isBinary: true,
  options: ["device", "program"],
  loading: "Send it with a sysex librarian, then choose that tuning table; a Bass Station II needs device 0, and Save.",
  write(table, options) {
    const { pitches, ...losses } = filledPitches(table, MTS_RESOLUTION);
    return { bytes: Uint8Array.from(singleNoteMessages(pitches, options).flat()), extension: "syx", ...losses };
  },
};
