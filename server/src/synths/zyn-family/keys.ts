import type { HeaderField, Keymap } from "../../notation/keymap";
import type { Line } from "../../notation/text";
import { splitDegree } from "../../theory/scale/degrees";
import { centsAt } from "../linear";

/** A map as the synth holds it. A silent key's degree is null. */
export interface HeldMap extends Keymap {
  lines: Record<HeaderField, Line>;
}

/** With no map, the scale starts on A4. */
export function hertzOfKey(cents: number[], map: Keymap | undefined, key: number): number | null {
  if (!map) return 440 * 2 ** (centsAt(cents, key - 69) / 1200);
  if (map.size === 0) return map.frequency * 2 ** (centsAt(cents, key - map.referenceNote) / 1200);
  if (key < map.firstNote || key > map.lastNote) return null;
  const { periods: repeat, within } = splitDegree(key - map.middleNote, map.size);
  const entry = map.degrees[within] ?? null;
  if (entry === null) return null;
  const aboveReference = centsAt(cents, entry + repeat * cents.length) - referenceCents(cents, map);
  return map.frequency * 2 ** (aboveReference / 1200);
}

/**
 * How far above the scale's start the synth puts the reference note: a degree for each mapped key. It counts
 * upward from the first entry even if the reference note lies below.
 */
export function referenceCents(cents: number[], map: Keymap): number {
  const distance = map.referenceNote - map.middleNote;
  let mapped = 0;
  for (let step = 0; step < Math.abs(distance); step++) {
    if (typeof map.degrees[step % map.size] === "number") mapped++;
  }
  return Math.sign(distance) * centsAt(cents, mapped);
}
