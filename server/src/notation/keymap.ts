import type { Interval } from "../math/interval";
import { centsOfDegree } from "../theory/scale/degrees";
import type { Line, Span } from "./text";
import { isBlank, isComment, isFiller, isIndentedComment, readTuningFile, type TuningFile } from "./tuning-file";

export const HEADER_FIELDS = [
  "size",
  "firstNote",
  "lastNote",
  "middleNote",
  "referenceNote",
  "frequency",
  "formalOctave",
] as const;

export type HeaderField = (typeof HEADER_FIELDS)[number];

export const FIELD_NAMES: Record<HeaderField, string> = {
  size: "map size",
  firstNote: "first MIDI note",
  lastNote: "last MIDI note",
  middleNote: "middle note",
  referenceNote: "reference note",
  frequency: "reference frequency",
  formalOctave: "formal octave",
};

/** The span and `text` are those of the value. */
export interface MapValue extends Span {
  line: Line;
  text: string;
  label: string;
  /** Null for `x`, an unmapped key; undefined where the text is not a value of the right kind. */
  value: number | null | undefined;
}

export interface KeymapFile extends TuningFile {
  header: Partial<Record<HeaderField, MapValue>>;
  /** One a key, from the middle note up; those past the map's size too. */
  entries: MapValue[];
}

/** A map with every value in place. */
export type Keymap = Record<HeaderField, number> & { degrees: (number | null)[] };

export const MIDI_NOTES = 128;

/** Reads `.kbm` text. It never throws: what is wrong is recorded in the result. */
export function readKeymap(source: string): KeymapFile {
  const file: KeymapFile = { ...readTuningFile(source), header: {}, entries: [] };
  if (file.refusal) return file;
  const lines = file.lines.filter((line) => !isComment(line));
  const values = lines.filter((line) => !isFiller(line));
  HEADER_FIELDS.slice(0, values.length).forEach((field, index) => {
    file.header[field] = readValue(values[index]!, field === "frequency" ? DECIMAL : INTEGER);
  });
  file.entries = values.slice(HEADER_FIELDS.length).map((line) => readValue(line, ENTRY));
  const lastRead = values.at(-1)?.start ?? 0;
  file.strayBlanks = lines.filter((line) => line.start < lastRead && isBlank(line));
  file.indentedComments = lines.filter((line) => line.start < lastRead && isIndentedComment(line));
  return file;
}

/** The map, if its header can be read. An entry that cannot be read is unmapped. */
export function toKeymap({ header, entries }: KeymapFile): Keymap | undefined {
  const fields = HEADER_FIELDS.map((field) => [field, header[field]?.value] as const);
  if (fields.some(([, value]) => typeof value !== "number")) return undefined;
  const map = Object.fromEntries(fields) as Record<HeaderField, number>;
  if (map.size < 0 || map.frequency <= 0) return undefined;
  return { ...map, degrees: entries.slice(0, map.size).map(({ value }) => value ?? null) };
}

/** Which entry a key uses, and in which repeat of the map it lies. For a map whose size is above 0. */
export function placeOfKey(map: Keymap, note: number): { entry: number; repeat: number } {
  const repeat = Math.floor((note - map.middleNote) / map.size);
  return { entry: note - map.middleNote - repeat * map.size, repeat };
}

/** How many degrees each repeat of the map lies above the last. A formal octave of 0 stands for the scale's period. */
export function degreesPerRepeat(map: Keymap, pitchCount: number): number {
  return map.formalOctave === 0 ? pitchCount : map.formalOctave;
}

/** The degree that the map's pattern gives a key, whether or not it is between the first and last note. */
export function degreeOfKey(map: Keymap, note: number, pitchCount: number = 0): number | null {
  if (map.size === 0) return note - map.middleNote;
  const { entry, repeat } = placeOfKey(map, note);
  const degree = map.degrees[entry] ?? null;
  return degree === null ? null : degree + repeat * degreesPerRepeat(map, pitchCount);
}

/** In hertz; null for a key that is not retuned, and for all keys if the reference note is unmapped. */
export function frequencyOfKey(map: Keymap, pitches: readonly Interval[], note: number): number | null {
  const degree = degreeOfKey(map, note, pitches.length);
  const reference = degreeOfKey(map, map.referenceNote, pitches.length);
  if (degree === null || reference === null || note < map.firstNote || note > map.lastNote) return null;
  return map.frequency * 2 ** ((centsOfDegree(pitches, degree) - centsOfDegree(pitches, reference)) / 1200);
}

/** `60` */
const INTEGER = /^[-+]?\d{1,15}$/;
/** `440`, `261.6256` */
const DECIMAL = /^[-+]?(?:\d{1,15}(?:\.\d*)?|\.\d+)$/;
/** `7`, or `x` for an unmapped key. */
const ENTRY = /^(?:[-+]?\d{1,15}|x)$/i;

/** The `60` of `60! middle C`. */
const FIRST_WORD = /^[^\s!]*/;
/** The unit of `440Hz`. */
const HERTZ = /(?<=[\d.])hz$/i;

function readValue(line: Line, form: RegExp): MapValue {
  const content = line.text.trimStart();
  const word = FIRST_WORD.exec(content)![0];
  const text = form === DECIMAL ? word.replace(HERTZ, "") : word;
  const start = line.end - content.length;
  const value = form.test(text) ? numberOrUnmapped(text) : undefined;
  return { line, start, end: start + text.length, text, label: content.slice(text.length), value };
}

function numberOrUnmapped(text: string): number | null {
  return text === "x" || text === "X" ? null : Number(text);
}
