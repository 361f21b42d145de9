import { degreeOfKey, readKeymap, toKeymap, type Keymap } from "../notation/keymap";
import { loneCr } from "./causes";
import { centsAt, playLinearly, raise } from "./linear";
import { readScale, type Release } from "./surge/scale";
import type { Loaded, Synth, SynthFile } from "./synth";

/** It embeds an early release of Surge's tuning library. */
export const sfizz: Synth = { knownBy: "reading", load };

const RELEASE: Release = { cutsComments: false, termBits: 31, mostPitches: 64 };

function load(scale: SynthFile, mapFile?: SynthFile): Loaded {
  const { cents, refusals, departures } = readScale(scale, RELEASE);
  const lineEnds = loneCr("scale", scale);
  if (lineEnds) refusals.unshift(lineEnds);
  if (refusals.length > 0) return { refusals };
  // sfizz opens no maps, so no map is at fault for it: only its reading of the scale is laid on the keys.
  const map = mapFile && toKeymap(readKeymap(mapFile.source));
  return map ? { cents, departures, hertzOf: (key) => hertzOf(map, cents, key) } : playLinearly(cents, departures);
}

function hertzOf(map: Keymap, cents: number[], key: number): number | null {
  const degree = degreeOfKey(map, key, cents.length);
  const reference = degreeOfKey(map, map.referenceNote, cents.length);
  if (degree === null || reference === null) return null;
  return raise(map.frequency, centsAt(cents, degree) - centsAt(cents, reference));
}
