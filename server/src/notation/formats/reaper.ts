import { degreeOfKey } from "../keymap";
import { nameOfDegree } from "./degree-names";
import type { Format } from "./format";
import { requireSound } from "./key-pitches";
import { bytesOfLines } from "./plain-text";

export const REAPER: Format = {
  id: "reaper",
  title: "Note names (.txt)",
  instruments: "Reaper's piano roll",
  isBinary: false,
  options: [],
  loading: 'Choose "Load note names from file" in the MIDI editor; it labels the keys and retunes nothing.',
  write(table) {
    requireSound(table);
    const names = table.hertz.flatMap((hertz, key) => {
      const degree = degreeOfKey(table.map, key, table.pitches.length);
      return hertz === null || degree === null ? [] : [`${key} ${nameOfDegree(table, degree)}`];
    });
    const bytes = bytesOfLines(["# MIDI note / CC name map", ...names.reverse()]);
    return { bytes, extension: "txt", filled: [], clamped: [], largestError: 0 };
  },
};
