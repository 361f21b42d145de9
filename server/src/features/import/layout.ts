import { RatioLensError } from "../../math/errors";
import { hertzOfPitch, pitchOfHertz } from "../../notation/formats/key-pitches";
import type { ReadKey } from "../../notation/formats/read/table";
import { findPattern, type Pattern } from "./period";
import { around, middleOf, moved, plainest, reachOf, type Range } from "./range";

/** A table of keys as one period and its place on the keyboard. */
export interface Layout {
  firstNote: number;
  lastNote: number;
  /** The key of 1/1, and its hertz. */
  middleNote: number;
  frequency: number;
  /** Above 1/1, for each key from the middle note up to the period's; null for a silent key. */
  cents: (number | null)[];
  notes: string[];
}

type Keys = (ReadKey | null)[];

export function layOut(keys: Keys): Layout {
  const sounding = keys.flatMap((read, key) => (read ? key : []));
  if (new Set(sounding.map((key) => keys[key]!.pitch)).size < 2)
    throw new RatioLensError("range", "This file has fewer than two different pitches, so it holds no scale.");
  if (sounding.some((key) => !(Math.abs(keys[key]!.pitch) <= FARTHEST_PITCH)))
    throw new RatioLensError("range", "This file has a pitch that is thousands of octaves from any sound.");
  const [first, last] = [sounding[0]!, sounding.at(-1)!];
  return periodic(keys, first, last) ?? periodicWithinEnds(keys, sounding) ?? everyStep(keys, first, last);
}

const MIDDLE_C = 60;
const FARTHEST_PITCH = 1e7;

function periodic(keys: Keys, firstNote: number, lastNote: number): Layout | undefined {
  const pattern = findPattern(keys, firstNote, lastNote);
  if (!pattern) return undefined;
  const { size, period, repeats } = pattern;
  let middleNote = MIDDLE_C;
  while (!placeOf(pattern, middleNote)) middleNote++;
  const frequency = plainHertz(placeOf(pattern, middleNote)!);
  const steps = Array.from({ length: size }, (_, index) => centsAbove(frequency, placeOf(pattern, middleNote + index)));
  steps[0] = 0;
  const cents = Array.from({ length: size * repeats + 1 }, (_, index) => {
    const step = steps[index % size] ?? null;
    return step === null ? null : step + Math.floor(index / size) * period;
  });
  return { firstNote, lastNote, middleNote, frequency, cents, notes: departures(keys, pattern, firstNote, lastNote) };
}

/** Where a format cannot silence the keys past a map's ends, they repeat the pitch of the last key inside. */
function periodicWithinEnds(keys: Keys, sounding: number[]): Layout | undefined {
  const moving = sounding.filter((key, index) => index > 0 && keys[key]!.pitch !== keys[sounding[index - 1]!]!.pitch);
  const first = Math.max(sounding[0]!, moving[0]! - 1);
  const last = moving.at(-1)!;
  const layout = periodic(keys, first, last);
  layout?.notes.push(`The map covers keys ${first} to ${last}. Those outside only repeat a pitch.`);
  return layout;
}

function everyStep(keys: Keys, firstNote: number, lastNote: number): Layout {
  const places = keys.slice(firstNote, lastNote + 1).map((read) => read && around(read.pitch, 0.4999 * read.step));
  const frequency = plainHertz(places[0]!);
  const cents = [0, ...places.slice(1).map((place) => centsAbove(frequency, place))];
  const notes = [`No period was found, so the scale lists every step from key ${firstNote} to key ${lastNote}.`];
  return { firstNote, lastNote, middleNote: firstNote, frequency, cents, notes };
}

function placeOf({ size, period, places }: Pattern, key: number): Range | null {
  const place = places[key % size];
  return place ? moved(place, Math.floor(key / size) * period) : null;
}

function centsAbove(frequency: number, place: Range | null): number | null {
  return place && plainest(moved(place, -pitchOfHertz(frequency)));
}

/** A round frequency such as 264 if the range has one; otherwise its middle, so that no degree is pulled aside. */
function plainHertz(place: Range): number {
  const [middle, reach] = [middleOf(place), reachOf(place)];
  const hertz = hertzOfPitch(middle);
  if (!(hertz > 1e-80 && hertz < 1e15))
    throw new RatioLensError("range", "This file puts 1/1 at a frequency that a keyboard map cannot hold.");
  const centsOff = (value: number): number => Math.abs(pitchOfHertz(value) - middle);
  const round = [0, 1, 2].map((decimals) => Number(hertz.toFixed(decimals)));
  const long = [9, 10, 11, 12].map((digits) => Number(hertz.toPrecision(digits)));
  const fitting = round.find((value) => centsOff(value) <= reach);
  return fitting ?? long.find((value) => centsOff(value) <= reach / 10) ?? long.at(-1)!;
}

/** Says where the pattern differs from the file. */
function departures(keys: Keys, pattern: Pattern, first: number, last: number): string[] {
  let [clamped, largest] = [0, 0];
  for (let key = first; key <= last; key++) {
    const [read, place] = [keys[key], placeOf(pattern, key)];
    const distance = read && place ? Math.abs(middleOf(place) - read.pitch) : 0;
    if (!read?.isClamped) largest = Math.max(largest, distance);
    else if (distance > read.step) clamped++;
  }
  const notes: string[] = [];
  if (clamped > 0) notes.push(`Keys stuck at an end of the format's range continue the scale: ${clamped} of them.`);
  if (largest >= 0.01) notes.push(`The file's values are rounded. The scale is within ${largest.toFixed(2)}¢ of them.`);
  return notes;
}
