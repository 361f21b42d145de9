import { splitDegree } from "../../theory/scale/degrees";
import { centsAt, raise } from "../linear";
import type { Loaded, Synth, SynthFile } from "../synth";
import { NO_MAP, readMap, type Layout } from "./map";
import { readScale } from "./scale";
import type { Trouble } from "./text";

export const lmms: Synth = { knownBy: "reading", load };

function load(scale: SynthFile, map?: SynthFile): Loaded {
  const trouble: Trouble = { refusals: [], departures: [] };
  const cents = readScale(scale, trouble);
  const layout = map ? readMap(map, cents.length, trouble) : NO_MAP;
  if (trouble.refusals.length > 0) return { refusals: trouble.refusals };
  return { cents, departures: trouble.departures, hertzOf: (key) => hertzOf(key, layout, cents) };
}

function hertzOf(key: number, layout: Layout, cents: number[]): number | null {
  const degree = degreeOf(key, layout, cents.length);
  if (degree === null) return null;
  if (cents.length === 0) return layout.frequency;
  const reference = degreeOf(layout.referenceNote, layout, cents.length);
  if (reference === null) return null;
  return raise(layout.frequency, centsAt(cents, degree) - centsAt(cents, reference)) || null;
}

/** Each repeat of the map is one period higher. */
function degreeOf(key: number, { firstNote, lastNote, middleNote, degrees }: Layout, count: number): number | null {
  if (key < firstNote || key > lastNote) return null;
  if (degrees.length === 0) return key;
  const { periods: repeat, within } = splitDegree(key - middleNote, degrees.length);
  const degree = degrees[within] ?? null;
  return degree === null ? null : degree + repeat * count;
}
