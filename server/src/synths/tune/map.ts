import { FIELD_NAMES, HEADER_FIELDS, type HeaderField } from "../../notation/keymap";
import { causeAt, missing } from "../causes";
import { REASONS } from "../reasons";
import type { Cause, SynthFile } from "../synth";
import { decimalNumber, refusedBytes, unreadable, wholeNumber, wordsOf, type Word } from "./words";

export type TuneMap = Record<HeaderField, number> & { degrees: (number | null)[]; places: Record<HeaderField, Word> };

export function readMap(file: SynthFile): { map?: TuneMap; refusals: Cause[] } {
  const refusals = refusedBytes("map", file);
  const words = wordsOf(file);
  if (words.length < HEADER_FIELDS.length)
    return { refusals: [...refusals, missing("map", file, REASONS.shortHeader)] };
  const map = { places: {} } as TuneMap;
  HEADER_FIELDS.forEach((field, index) => {
    const word = words[index]!;
    const value = readField(field, word.text);
    if (value === undefined) refusals.push(unreadable("map", word, `the ${FIELD_NAMES[field]}`));
    map[field] = value ?? NaN;
    map.places[field] = word;
  });
  const entries = words.slice(HEADER_FIELDS.length);
  map.degrees = entries.map((word) => {
    const degree = word.text.toLowerCase() === "x" ? null : signed(word.text);
    if (degree === undefined) refusals.push(unreadable("map", word, "a degree"));
    return degree ?? null;
  });
  const surplus = entries[map.size];
  if (surplus) refusals.push(causeAt("map", surplus, "it allows no more entries than the map's size"));
  return { map, refusals };
}

function readField(field: HeaderField, text: string): number | undefined {
  if (field === "frequency") return decimalNumber(text);
  return field === "size" ? wholeNumber(text, 0, 2 ** 16 - 1) : signed(text);
}

function signed(text: string): number | undefined {
  return wholeNumber(text, -(2 ** 15), 2 ** 15 - 1);
}
