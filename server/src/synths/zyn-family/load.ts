import { plainScale } from "../plain-scale";
import type { Cause, Loaded, SynthFile } from "../synth";
import { hertzOfKey, type HeldMap } from "./keys";
import { noteMapDepartures } from "./map-departures";
import { MAX_PITCHES } from "./pitches";
import { Reading } from "./reading";

/** A reader that gives nothing has recorded a refusal. */
export interface Readers {
  readScale: (reading: Reading) => number[] | undefined;
  readMap: (reading: Reading) => HeldMap | undefined;
}

/** ZynAddSubFX and Yoshimi read files differently, but lay out the keys alike. */
export function loadWith({ readScale, readMap }: Readers, scaleFile: SynthFile, mapFile?: SynthFile): Loaded {
  const scaleReading = new Reading(scaleFile, "scale");
  const mapReading = mapFile && new Reading(mapFile, "map");
  const cents = plainScale(scaleFile, MAX_PITCHES) ?? readScale(scaleReading);
  const map = mapReading && readMap(mapReading);
  const gather = (causesOf: (reading: Reading) => Cause[]): Cause[] =>
    mapReading ? [...causesOf(scaleReading), ...causesOf(mapReading)] : causesOf(scaleReading);

  const refusals = gather(refusalsOf);
  if (!cents || refusals.length > 0) return { refusals };
  if (map) noteMapDepartures(mapReading, map, cents, gather(departuresOf).length === 0);
  return { cents, hertzOf: (key) => hertzOfKey(cents, map, key), departures: gather(departuresOf) };
}

/** After a slip, whatever else goes wrong only follows from it. */
function refusalsOf({ refusals, slips }: Reading): Cause[] {
  return refusals.length > 0 && slips.length > 0 ? slips : refusals;
}

function departuresOf({ departures, slips }: Reading): Cause[] {
  if (slips.length === 0) return departures;
  const slipped = new Set(slips.map(({ start }) => start));
  return [...slips, ...departures.filter(({ start }) => !slipped.has(start))];
}
