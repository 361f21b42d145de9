import { replace } from "../../notation/text";
import { splitDegree } from "../../theory/scale/degrees";
import { causeAt } from "../causes";
import { centsAt, playLinearly, raise } from "../linear";
import { changedTo } from "../respellings";
import type { Cause, Loaded, Synth, SynthFile } from "../synth";
import { readMap, type TuneMap } from "./map";
import { readScale } from "./scale";

export const tune: Synth = { knownBy: "reading", load };

function load(scaleFile: SynthFile, mapFile?: SynthFile): Loaded {
  const { cents, departures, refusals: ofScale } = readScale(scaleFile);
  const { map, refusals: ofMap = [] } = mapFile ? readMap(mapFile) : {};
  const refusals = [...ofScale, ...ofMap];
  if (refusals.length > 0) return { refusals };
  if (!map) return playLinearly(cents, departures);
  const reference = referenceCause(map, cents, departures.length > 0);
  const causes = [octaveCause(map, cents.length), reference].filter((cause) => cause !== undefined);
  return { cents, hertzOf: (key) => hertzOf(map, cents, key), departures: [...departures, ...causes] };
}

function hertzOf(map: TuneMap, cents: number[], key: number): number | null {
  const degree = degreeOf(map, key, map.formalOctave);
  if (degree === null || key < map.firstNote || key > map.lastNote) return null;
  // The reference frequency goes to the degree that a linear map would give its note.
  return raise(map.frequency, centsAt(cents, degree) - centsAt(cents, map.referenceNote - map.middleNote));
}

function degreeOf({ size, middleNote, degrees }: TuneMap, key: number, formalOctave: number): number | null {
  if (size === 0) return key - middleNote;
  const { periods: repeat, within } = splitDegree(key - middleNote, size);
  const degree = degrees[within] ?? null;
  return degree === null ? null : degree + repeat * formalOctave;
}

function octaveCause({ size, formalOctave, places }: TuneMap, count: number): Cause | undefined {
  if (size === 0 || formalOctave !== 0) return undefined;
  const reason = "it takes a formal octave of 0 literally, so every repeat of the map sounds the same";
  return causeAt("map", places.formalOctave, reason, changedTo(places.formalOctave, count));
}

function referenceCause(map: TuneMap, cents: number[], isMisread: boolean): Cause | undefined {
  const { referenceNote, middleNote, places } = map;
  const degree = degreeOf(map, referenceNote, map.formalOctave || cents.length);
  if (degree === null || degree === referenceNote - middleNote) return undefined;
  const reason = "it counts a degree for every key from the middle note to the reference note";
  const hertz = raise(map.frequency, -centsAt(cents, degree));
  if (isMisread || map.degrees[0] !== 0 || hertz === null || hertz < 1)
    return causeAt("map", places.referenceNote, reason);
  const edits = [replace(places.referenceNote, `${middleNote}`), replace(places.frequency, hertz.toFixed(6))];
  const title = "Give the frequency of the middle note instead";
  return causeAt("map", places.referenceNote, reason, { title, edits });
}
