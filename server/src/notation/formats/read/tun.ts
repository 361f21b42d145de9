import { MIDI_NOTES } from "../../keymap";
import { pitchOfHertz } from "../key-pitches";
import { unreadable, type ReadTable } from "./table";
import { badLine, type TextLine } from "./text";
import { runFormulas } from "./tun-formulas";
import { keyedEntries, lastEntry, numberIn, readSections, type Entry } from "./tun-sections";

/** Reads an AnaMark tuning from the most trustworthy section that it has. */
export function readTun(lines: TextLine[]): ReadTable {
  const { description, entriesOf, notes } = readSections(lines);
  const exactEntries = entriesOf("exacttuning");
  const exact = listedPitches(exactEntries);
  const formulas = entriesOf("functionaltuning");
  const table = (pitches: number[], step: number): ReadTable => ({
    keys: pitches.map((pitch) => ({ pitch, step })),
    description,
    notes,
  });

  if (exact.size < MIDI_NOTES && formulas.length > 0)
    return table(runFormulas(formulas, entriesOf("mapping")).map(pitchOfHertz), FINEST_STEP);

  const base = lastEntry(exactEntries, "basefreq");
  if (exact.size > 0 || base) {
    const pitches = repeatedUpward(exact);
    if (exact.size < MIDI_NOTES) requireAgreement(pitches, listedPitches(entriesOf("tuning")));
    const shift = base ? basePitch(base) : 0;
    const shifted = pitches.map((pitch) => pitch + shift);
    return table(shifted, stepOf(exactEntries));
  }

  const whole = listedPitches(entriesOf("tuning"));
  if (whole.size === 0) throw unreadable("This .tun file tunes no note. It may be cut short.");
  if (stopsMidway(whole)) throw unreadable(`This .tun file is cut short: it stops at note ${whole.size - 1} of 127.`);
  if (whole.size < MIDI_NOTES) notes.push(`The file lists ${whole.size} of 128 keys. The others are in 12-EDO.`);
  return table(withEqualRest(whole), stepOf(entriesOf("tuning")));
}

const FINEST_STEP = 1e-6;
/** `700` means 700.00: read as anything that rounds to it, a key that is one cent off would be smoothed away. */
const COARSEST_PLACE = -2;
/** Whoever lists more than two octaves from note 0 meant to list them all. */
const LONGEST_SHORT_LIST = 25;

function listedPitches(entries: Entry[]): Map<number, number> {
  return new Map(keyedEntries(entries, "note").map(({ key, entry }) => [key, numberIn(entry).value]));
}

function stepOf(entries: Entry[]): number {
  const places = keyedEntries(entries, "note").map(({ entry }) => numberIn(entry).lastPlace);
  const finest = places.reduce((least, place) => Math.min(least, place), COARSEST_PLACE);
  return Math.max(FINEST_STEP, 10 ** finest);
}

function basePitch(base: Entry): number {
  const { value } = numberIn(base);
  if (value <= 0) throw badLine(base.line, "needs a frequency above zero");
  return pitchOfHertz(value);
}

function withEqualRest(listed: Map<number, number>): number[] {
  return Array.from({ length: MIDI_NOTES }, (_, key) => listed.get(key) ?? 100 * key);
}

/** The highest note of a short list is its period. */
function repeatedUpward(listed: Map<number, number>): number[] {
  const pitches = withEqualRest(listed);
  const highest = Math.max(0, ...listed.keys());
  if (highest === 0 || highest === MIDI_NOTES - 1) return pitches;
  const period = pitches[highest]!;
  for (let key = highest; key < MIDI_NOTES; key++) pitches[key] = pitches[key - highest]! + period;
  return pitches;
}

/** A list that was cut short reads as a period. Only the whole cents beside it can tell. */
function requireAgreement(exact: number[], whole: Map<number, number>): void {
  if (whole.size < MIDI_NOTES) return;
  const differences = exact.map((pitch, key) => pitch - whole.get(key)!);
  if (Math.max(...differences) - Math.min(...differences) <= 2) return;
  throw unreadable("This .tun file looks cut short: [Exact Tuning] is incomplete, and disagrees with [Tuning].");
}

function stopsMidway(listed: Map<number, number>): boolean {
  const isUnbroken = Math.max(...listed.keys()) === listed.size - 1;
  return isUnbroken && listed.size > LONGEST_SHORT_LIST && listed.size < MIDI_NOTES;
}
