import type { Format } from "./format";
import { WIDEST_RANGE, filledPitches } from "./key-pitches";
import { asciiLine, bytesOfLines, fixed } from "./plain-text";

/** The plain form alone: synths stumble over formulas, `[Info]` and long comments. */
export const TUN: Format = {
  id: "tun",
  title: "AnaMark tuning (.tun)",
  instruments: "Serum, Omnisphere, MeldaProduction",
  isBinary: false,
  options: [],
  loading: "Load it as the synth's tuning file, or put it in the synth's folder of tunings.",
  write(table) {
    const { pitches, ...losses } = filledPitches(table, { ...WIDEST_RANGE, round: (pitch) => Number(fixed(pitch, 6)) });
    const notes = (decimals: number): string[] => pitches.map((pitch, key) => `note ${key}=${fixed(pitch, decimals)}`);
    const lines = [`; ${asciiLine(table.name, 80)}`, "[Tuning]", ...notes(0), "[Exact Tuning]", ...notes(6)];
    return { bytes: bytesOfLines(lines, "\r\n"), extension: "tun", ...losses };
  },
};
