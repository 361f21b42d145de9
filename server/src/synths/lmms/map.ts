import { HEADER_FIELDS, MIDI_NOTES, type HeaderField } from "../../notation/keymap";
import { replace, type Line } from "../../notation/text";
import { causeOn, strayLine } from "../causes";
import { REASONS } from "../reasons";
import { filledWithX, valueAlone, valueOf, writtenOut } from "../respellings";
import type { Cause, Respelling, SynthFile } from "../synth";
import { decimalNumber, takenForZero, valueLines, wholeNumber, type Trouble } from "./text";

/** All that LMMS keeps of a map. With no degrees, a key's number is its degree. */
export type Layout = Record<Exclude<HeaderField, "size" | "formalOctave">, number> & { degrees: (number | null)[] };

export const NO_MAP: Layout = {
  firstNote: 0,
  lastNote: MIDI_NOTES - 1,
  middleNote: 60,
  referenceNote: 69,
  frequency: 440,
  degrees: [],
};

/** `count` is the number of pitches in the scale. */
export function readMap(file: SynthFile, count: number, trouble: Trouble): Layout {
  const lines = valueLines(file, "map", trouble);
  if (lines.length < HEADER_FIELDS.length) return NO_MAP;
  const lineOf = (field: HeaderField): Line => lines[HEADER_FIELDS.indexOf(field)]!;
  const depart = (field: HeaderField, reason: string, respelling?: Respelling): void => {
    trouble.departures.push(causeOn("map", lineOf(field), reason, respelling));
  };
  const read = (field: HeaderField, least: number, most: number): number => {
    const { text } = lineOf(field);
    const value = field === "frequency" ? decimalNumber(text) : wholeNumber(text);
    if (value === undefined) trouble.departures.push(takenForZero(file, "map", lineOf(field)));
    else if (value < least || value > most) depart(field, `it keeps this value between ${least} and ${most}`);
    return Math.max(least, Math.min(value ?? 0, most));
  };
  const size = read("size", 0, 2 ** 31);
  const entries = lines.slice(HEADER_FIELDS.length, HEADER_FIELDS.length + size);
  const layout = {
    firstNote: read("firstNote", 0, MIDI_NOTES - 1),
    lastNote: read("lastNote", 0, MIDI_NOTES - 1),
    middleNote: read("middleNote", 0, MIDI_NOTES - 1),
    referenceNote: read("referenceNote", 0, MIDI_NOTES - 1),
    frequency: read("frequency", 0.1, 9999.999),
    degrees: entries.flatMap((line) => readEntry(file, line, trouble)),
  };
  const octave = lineOf("formalOctave");
  if (layout.referenceNote < layout.firstNote || layout.referenceNote > layout.lastNote) {
    depart("referenceNote", "it needs the reference note to lie between the first and the last");
  }
  if (entries.length < size) {
    const respelling = filledWithX(file, entries.at(-1) ?? octave, size - entries.length);
    depart("size", "it repeats the map after the last entry that is written", respelling);
  }
  if (wholeNumber(lineOf("size").text) === 0 && layout.middleNote % count > 0) {
    const respelling = writtenOut(file, lineOf("size"), octave, count);
    depart("size", "it ignores the middle note of a linear map", respelling);
  }
  if (size > 0 && count > 0 && (wholeNumber(valueOf(octave).text) || count) !== count) {
    depart("formalOctave", REASONS.ignoredOctave);
  }
  return layout;
}

/** `7` of ` 7 ! G` */
const FIRST_WORD = /\S+/;

/** No entry for a line that is empty or refused. */
function readEntry(file: SynthFile, line: Line, { refusals, departures }: Trouble): (number | null)[] {
  const word = FIRST_WORD.exec(line.text)?.[0] ?? "";
  if (word === "x") return [null];
  const degree = wholeNumber(word);
  if (degree !== undefined && degree >= 0) return [degree];
  const cause = strayLine("map", line) ?? badEntry(file, line, word);
  if (line.text === "") departures.push(cause);
  else refusals.push(cause);
  return [];
}

function badEntry(file: SynthFile, line: Line, word: string): Cause {
  const value = valueOf(line);
  if (word === "X") {
    const respelling = { title: 'Write "x"', edits: [replace(value, "x")] };
    return causeOn("map", line, 'it takes only a small "x" for an unmapped key', respelling);
  }
  if (word.startsWith("-")) return causeOn("map", line, "it takes no negative degree");
  const respelling = value.text === word ? undefined : valueAlone(file, line, value.text.toLowerCase(), value.label);
  return causeOn("map", line, 'it needs a whole number or "x", with a blank before any text', respelling);
}
