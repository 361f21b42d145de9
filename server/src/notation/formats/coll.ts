import type { Format } from "./format";
import { writeFrequencies } from "./frequencies";

export const COLL: Format = {
  id: "coll",
  title: "Frequency list for coll (.txt)",
  instruments: "Max, Max for Live",
  isBinary: false,
  options: [],
  loading: 'Send "read" to a coll object and pick the file; a key\'s number then gives its frequency.',
  write: (table) => writeFrequencies(table, (hertz, key) => `${key}, ${hertz};`),
};
