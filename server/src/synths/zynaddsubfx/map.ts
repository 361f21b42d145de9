import { FIELD_NAMES, HEADER_FIELDS, type HeaderField } from "../../notation/keymap";
import { replace, type Line } from "../../notation/text";
import { atoi, scanFloat, scanInt, skipBlanks } from "../c-numbers";
import { REASONS } from "../reasons";
import { filledWithX } from "../respellings";
import type { HeldMap } from "../zyn-family/keys";
import type { Reading } from "../zyn-family/reading";
import { nextValue } from "./lines";

export function readMap(reading: Reading): HeldMap | undefined {
  const map = readHeader(reading);
  if (!map) return undefined;
  let last = map.lines.formalOctave;
  let degree = map.referenceNote;
  while (map.degrees.length < map.size) {
    const line = nextValue(reading);
    if (!line) return refuseShortMap(reading, map, last);
    // A blank line leaves the number before it in place.
    if (!isBlank(line)) degree = readEntry(reading, line);
    map.degrees.push(degree < 0 ? null : degree);
    last = line;
  }
  return map;
}

const HIGHEST = 127;

function readHeader(reading: Reading): HeldMap | undefined {
  const values = {} as Record<HeaderField, number>;
  const lines = {} as HeldMap["lines"];
  let previous = 0;
  for (const field of HEADER_FIELDS) {
    const line = nextValue(reading);
    if (!line) return reading.refuse(undefined, `it finds no ${FIELD_NAMES[field]}`);
    const value = readField(field, line, previous);
    if (value === undefined) return reading.refuse(line, `it finds no number for the ${FIELD_NAMES[field]}`);
    const isLimited = field !== "frequency" && field !== "formalOctave";
    values[field] = isLimited ? Math.max(0, Math.min(value, HIGHEST)) : value;
    if (values[field] !== value) reading.depart(line, `it holds the ${FIELD_NAMES[field]} between 0 and ${HIGHEST}`);
    lines[field] = line;
    previous = value;
  }
  return { ...values, lines, degrees: [] };
}

function readField(field: HeaderField, line: Line, previous: number): number | undefined {
  if (field === "formalOctave") return atoi(line.text);
  if (field === "frequency") return isBlank(line) ? 440 : scanFloat(line.text)?.value;
  return isBlank(line) ? previous : scanInt(line.text)?.value;
}

/** Below 0 for a silent key. */
function readEntry(reading: Reading, line: Line): number {
  const degree = scanInt(line.text)?.value;
  const plain = line.text.trimStart();
  if (degree !== undefined && degree < 0) reading.depart(line, REASONS.negativeDegree);
  if (degree === undefined && scanInt(plain)) {
    const respelling = { title: "Remove the space", edits: [replace(line, plain)] };
    reading.depart(line, REASONS.wideSpace, respelling);
  }
  return degree ?? -1;
}

function refuseShortMap(reading: Reading, map: HeldMap, last: Line): undefined {
  const filled = filledWithX(reading.file, last, map.size - map.degrees.length);
  const respelling = filled && { ...filled, title: "Write x for each entry left out" };
  return reading.refuse(map.lines.size, REASONS.shortMap, respelling);
}

function isBlank({ text }: Line): boolean {
  return skipBlanks(text) === text.length;
}
