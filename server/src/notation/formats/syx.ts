import type { Format } from "./format";
import { filledPitches } from "./key-pitches";
import { dumpMessage } from "./mts-messages";
import { MTS_RESOLUTION } from "./mts-words";

export const SYX: Format = {
  id: "syx",
  title: "MIDI tuning dump (.syx)",
  instruments: "Sequential Prophet and OB-6, Hydrasynth, Micromonsta 2, Cirklon",
  isBinary: true,
  options: ["device", "program"],
  loading:
    "Send it with a sysex librarian, then choose that tuning on the instrument; it overwrites the program's slot.",
  write(table, options) {
    const { pitches, ...losses } = filledPitches(table, MTS_RESOLUTION);
    return { bytes: Uint8Array.from(dumpMessage(table.name, pitches, options)), extension: "syx", ...losses };
  },
};
