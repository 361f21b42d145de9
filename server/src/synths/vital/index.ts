import { splitDegree } from "../../theory/scale/degrees";
import { MIDDLE_C, MIDDLE_C_HERTZ, raise } from "../linear";
import type { Loaded, Synth, SynthFile } from "../synth";
import { readMap, type Layout } from "./map";
import { readScale } from "./scale";

export const vital: Synth = { knownBy: "reading", load };

function load(scale: SynthFile, map?: SynthFile): Loaded {
  const { cents, departures } = readScale(scale);
  const layout = map ? readMap(map, cents) : NO_MAP;
  return {
    cents,
    departures: [...departures, ...layout.departures],
    hertzOf: (key) => raise(layout.middleHertz, centsAboveMiddle(key, layout, cents)) || null,
  };
}

const NO_MAP: Layout = { middleNote: MIDDLE_C, middleHertz: MIDDLE_C_HERTZ, degrees: [], departures: [] };

/** Five octaves: what every key gets from a scale with no pitches. */
const EMPTY_SCALE_CENTS = 6000;

/** Not a number for a degree outside the scale, which Vital takes from whatever lies beside it in memory. */
function centsAboveMiddle(key: number, { middleNote, degrees }: Layout, cents: number[]): number {
  if (cents.length === 0) return EMPTY_SCALE_CENTS;
  const size = degrees.length || cents.length;
  const { periods: repeat, within } = splitDegree(key - middleNote, size);
  const degree = degrees[within] ?? within;
  return repeat * cents.at(-1)! + (degree === 0 ? 0 : (cents[degree - 1] ?? NaN));
}
