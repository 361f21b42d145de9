import type { Format, Written } from "./format";
import { clampedPitches, hertzOfPitch, pitchOfHertz } from "./key-pitches";
import type { KeyTable } from "./key-table";
import { bytesOfLines } from "./plain-text";

export const FREQUENCIES: Format = {
  id: "frequencies",
  title: "Frequency list (.txt)",
  instruments: "Pure Data, Csound, SuperCollider",
  isBinary: false,
  options: [],
  loading: "Read it into a table of 128 values (an array in Pd, GEN -23 in Csound), and look each key up there.",
  write: (table) => writeFrequencies(table, (hertz) => hertz),
};

/** A line a key. A silent key has 0 Hz. */
export function writeFrequencies(table: KeyTable, lineOf: (hertz: string, key: number) => string): Written {
  const { pitches, ...losses } = clampedPitches(table, {
    lowest: pitchOfHertz(LOWEST_HERTZ),
    highest: pitchOfHertz(HIGHEST_HERTZ),
    round: (pitch) => pitchOfHertz(Number(hertzOfPitch(pitch).toFixed(DECIMALS))),
  });
  const lines = table.hertz.map((hertz, key) => {
    const held = pitches[key] === null ? 0 : Math.min(Math.max(hertz!, LOWEST_HERTZ), HIGHEST_HERTZ);
    return lineOf(held.toFixed(DECIMALS), key);
  });
  return { bytes: bytesOfLines(lines), extension: "txt", ...losses };
}

const DECIMALS = 6;
/** Anything lower would read as silence, and anything much higher would need an exponent. */
const LOWEST_HERTZ = 0.000001;
const HIGHEST_HERTZ = 1e20;
