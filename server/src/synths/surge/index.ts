import { playLinearly } from "../linear";
import type { Loaded, Synth, SynthFile } from "../synth";
import { departuresOf, layOut, mismatches } from "./keys";
import { readMap } from "./map";
import { readScale, type Release } from "./scale";

export const surge: Synth = { knownBy: "running", load };

const RELEASE: Release = { cutsComments: true, termBits: 63, mostPitches: Infinity };

function load(scaleFile: SynthFile, mapFile?: SynthFile): Loaded {
  const { cents, departures, refusals: ofScale } = readScale(scaleFile, RELEASE);
  const { map, refusals: ofMap = [] } = mapFile ? readMap(mapFile) : {};
  const isComplete = map !== undefined && cents.length > 0 && map.degrees.length === map.size.value;
  const ofBoth = isComplete ? mismatches(map, cents.length) : [];
  const refusals = [...ofScale, ...ofMap, ...ofBoth];
  if (refusals.length > 0) return { refusals };
  if (!map) return playLinearly(cents, departures);
  return { cents, hertzOf: layOut(map, cents), departures: [...departures, ...departuresOf(map, cents.length)] };
}
