import { degreeOfKey, HEADER_FIELDS, type Keymap } from "../../notation/keymap";
import { replace, type Line } from "../../notation/text";
import { isBlank } from "../../notation/tuning-file";
import { atof, atoi } from "../c-numbers";
import { causeOn } from "../causes";
import { centsAt } from "../linear";
import { REASONS } from "../reasons";
import { referToMiddleNote, valueAlone, valueOf, withoutLine, writtenOut } from "../respellings";
import type { Cause, SynthFile } from "../synth";
import { firstWord, valueLines } from "./lines";

/** All that Vital keeps of a map. With no degrees, the keys go through the scale. */
export interface Layout {
  middleNote: number;
  middleHertz: number;
  degrees: number[];
  departures: Cause[];
}

export function readMap(file: SynthFile, cents: number[]): Layout {
  const lines = valueLines(file);
  const header = lines.slice(0, HEADER_FIELDS.length);
  const values = HEADER_FIELDS.map((field, index) => [field, header[index] ? atof(firstWord(header[index])) : 0]);
  const fields = Object.fromEntries(values) as Omit<Keymap, "degrees">;
  // It looks at the size only after it has taken an entry.
  const entries = lines.slice(header.length, header.length + Math.max(1, Math.trunc(fields.size)));
  const written = entries.map((line) => (UNMAPPED.test(firstWord(line)) ? null : atoi(firstWord(line))));
  const map = { ...fields, formalOctave: fields.formalOctave || cents.length, degrees: written };
  const departures = [...header, ...entries].flatMap((line) => checkLine(file, line, map) ?? []);
  if (header.length === HEADER_FIELDS.length && cents.length > 0) {
    departures.push(...checkShape(file, header, entries, map, cents.length));
    departures.push(...checkReference(header, map, cents));
    if (map.size > 0) departures.push(...entries.flatMap((line, at) => checkEntry(line, written[at]!, cents) ?? []));
  }
  const middleHertz = map.frequency * 2 ** ((map.middleNote - map.referenceNote) / 12);
  return { middleNote: Math.trunc(map.middleNote), middleHertz, degrees: withRepeats(written), departures };
}

/** `x`, `X!` */
const UNMAPPED = /^x/i;

/** Vital has no silent keys: an unmapped one repeats the degree before it. */
function withRepeats(written: (number | null)[]): number[] {
  const degrees: number[] = [];
  for (const degree of written) degrees.push(degree ?? degrees.at(-1) ?? 0);
  return degrees;
}

function checkLine(file: SynthFile, line: Line, map: Keymap): Cause | undefined {
  const isPastTheEnd = line.margin === line.next;
  if (isBlank(line)) {
    if (isPastTheEnd || (map.size === 0 && file.source.slice(line.start).trim() === "")) return undefined;
    return causeOn("map", line, "it takes a blank line for a 0", withoutLine(line));
  }
  const { text, label } = valueOf(line);
  if (firstWord(line).startsWith(text)) return undefined;
  return causeOn("map", line, "it takes a value after an unusual space for a 0", valueAlone(file, line, text, label));
}

function* checkShape(file: SynthFile, header: Line[], entries: Line[], map: Keymap, count: number): Generator<Cause> {
  const [size, octave] = [header[0]!, header.at(-1)!];
  if (map.size === 0) {
    if (entries.length === 0 || count === 1) return;
    const reason = "in a map of size 0 it takes the next line, even an empty one, for the only entry";
    yield causeOn("map", size, reason, entries.every(isBlank) ? writtenOut(file, size, octave, count) : undefined);
    return;
  }
  if (entries.length < map.size || entries.at(-1)?.text === "") {
    yield causeOn("map", size, "it does not take the entries that are left out for unmapped keys");
  }
  if (map.formalOctave !== count) {
    yield causeOn("map", octave, REASONS.ignoredOctave);
  }
}

function* checkReference(header: Line[], map: Keymap, cents: number[]): Generator<Cause> {
  const degree = degreeOfKey(map, map.referenceNote);
  if (degree === null) return;
  const reference = centsAt(cents, degree);
  if (!(Math.abs(reference - 100 * (map.referenceNote - map.middleNote)) > 1e-3)) return;
  const lines = { referenceNote: header[4]!, frequency: header[5]! };
  const respelling = referToMiddleNote(map, reference, (field, value) => replace(valueOf(lines[field]), String(value)));
  const canRespell = degreeOfKey(map, map.middleNote) === 0;
  const reason = "it takes the way from the middle note to the reference note as 12-EDO";
  yield causeOn("map", lines.referenceNote, reason, canRespell ? respelling : undefined);
}

function checkEntry(line: Line, degree: number | null, cents: number[]): Cause | undefined {
  if (degree === null) return causeOn("map", line, 'it repeats the degree before an "x"');
  if (degree >= 0 && degree <= cents.length) return undefined;
  const reason = `it has no pitch for a degree outside 0 to ${cents.length}, and leaves the key to chance`;
  return causeOn("map", line, reason);
}
