import { wholeScale, type ScaleFile } from "../../notation/scl/scale";
import { MIDI_NOTES, degreeOfKey, toKeymap, type Keymap, type KeymapFile } from "../../notation/keymap";
import type { Piano } from "../../protocol";
import type { PairedMap, PairedScale } from "../../model/document";
import { nameOfKey } from "../../model/notes";
import { baseFrequencyOf } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { counted, showHertz } from "../../model/wording";
import { entryOfKey, pianoKeys } from "./piano-keys";

/** A scale on the keys: by its map, or else a degree a key from middle C. */
export function scalePiano(scale: ScaleFile, paired: PairedMap | undefined, settings: Settings): Piano {
  const pitches = wholeScale(scale);
  const map = paired ? toKeymap(paired.file) : linearMap(baseFrequencyOf(scale, settings));
  if (!pitches?.length) return unavailable("The keyboard needs a scale whose pitches can all be read.");
  if (!map) return unavailable(`The header of ${paired?.name} cannot be read.`);
  return {
    keys: pianoKeys(map, pitches, settings),
    ...landmarks(map),
    caption: paired ? `Mapped by ${paired.name}.` : "With no keyboard map, each key plays the next degree.",
    notes: paired ? notesOn(paired.file, map) : [],
  };
}

/** A keyboard map, each key with the line that decides it. `lineAt` gives an offset's line. */
export function mapPiano(
  file: KeymapFile,
  scale: PairedScale | undefined,
  lineAt: (offset: number) => number,
  settings: Settings,
): Piano {
  const map = toKeymap(file);
  if (!map) return unavailable("The keyboard needs a map whose seven header values can all be read.");
  const { firstNote, lastNote, size } = file.header;
  const lineOf = (key: number): number | undefined => {
    const bound = key < map.firstNote ? firstNote : key > map.lastNote ? lastNote : undefined;
    const decider = bound ?? file.entries[entryOfKey(map, key) ?? -1] ?? size;
    return decider && lineAt(decider.start);
  };
  return {
    keys: pianoKeys(map, scale?.pitches, settings).map((key, note) => ({ ...key, line: lineOf(note) })),
    ...landmarks(map),
    caption: scale ? `Playing ${scale.name}.` : "",
    notes: [...(scale ? [] : [NO_SCALE]), ...notesOn(file, map)],
  };
}

const NO_SCALE =
  'For pitches and sound, this map needs a scale that can be read: run "Ratio Lens: Pair Keyboard Map with Scale…".';
const MIDDLE_C = 60;

function linearMap(frequency: number): Keymap {
  const notes = { firstNote: 0, lastNote: MIDI_NOTES - 1, middleNote: MIDDLE_C, referenceNote: MIDDLE_C };
  return { size: 0, ...notes, frequency, formalOctave: 0, degrees: [] };
}

function unavailable(reason: string): Piano {
  return { keys: [], caption: "", notes: [reason] };
}

function landmarks({ middleNote, referenceNote, frequency }: Keymap): Pick<Piano, "middle" | "reference"> {
  const named = (key: number): string => `key ${key} (${nameOfKey(key)})`;
  return {
    middle: { key: middleNote, words: named(middleNote) },
    reference: { key: referenceNote, words: `${named(referenceNote)} at ${showHertz(frequency)}` },
  };
}

function notesOn({ entries }: KeymapFile, map: Keymap): string[] {
  const broken = entries.slice(0, map.size).filter(({ value }) => value === undefined).length;
  const notes = [
    broken > 0 && `${counted(broken, "entry", "entries")} of the map cannot be read, and so no note is shown there.`,
    degreeOfKey(map, map.referenceNote) === null && "The reference note is silent, so no key has a frequency.",
  ];
  return notes.filter((note) => note !== false);
}
