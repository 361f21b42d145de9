import type { Interval } from "../math/interval";
import { MIDI_NOTES, degreeOfKey, frequencyOfKey, type Keymap } from "../notation/keymap";

/** In hertz; null is silence. */
export interface WrongKey {
  key: number;
  plays: number | null;
  meant: number | null;
}

export type Keyboard = (key: number) => number | null;

/** In cents. */
export const AUDIBLE = 1;

/** The key that best shows how a keyboard departs from the map: the nearest to its reference note. */
export function wrongKey(hertzOf: Keyboard, map: Keymap, pitches: Interval[]): WrongKey | undefined {
  let sounding: WrongKey | undefined;
  for (const key of keysAround(map.referenceNote)) {
    if (key < map.firstNote || key > map.lastNote) continue;
    const [plays, meant] = [hertzOf(key), frequencyOfKey(map, pitches, key)];
    if (meant !== null && canBeHeard(meant) && differ(plays, meant)) return { key, plays, meant };
    if (plays !== null && degreeOfKey(map, key) === null) sounding ??= { key, plays, meant };
  }
  return sounding;
}

export function soundAlike(one: Keyboard, other: Keyboard): boolean {
  return keysAround(0).every((key) => !differ(one(key), other(key)));
}

function differ(one: number | null, other: number | null): boolean {
  if (Object.is(one, other)) return false;
  return one === null || other === null || !(Math.abs(1200 * Math.log2(one / other)) < AUDIBLE);
}

function canBeHeard(hertz: number): boolean {
  return hertz >= 16 && hertz <= 20_000;
}

function keysAround(centre: number): number[] {
  const keys = Array.from({ length: MIDI_NOTES }, (_, key) => key);
  return keys.sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre) || b - a);
}
