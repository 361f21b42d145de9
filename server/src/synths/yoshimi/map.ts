import { FIELD_NAMES, HEADER_FIELDS, type HeaderField } from "../../notation/keymap";
import { replace, type Line } from "../../notation/text";
import { atof, scanLong } from "../c-numbers";
import { REASONS } from "../reasons";
import type { HeldMap } from "../zyn-family/keys";
import type { Reading } from "../zyn-family/reading";
import { contentOf, nextValue, wholeNumberOf } from "./lines";

export function readMap(reading: Reading): HeldMap | undefined {
  const map = readHeader(reading);
  if (!map || reading.refusals.length > 0) return undefined;
  while (map.degrees.length < map.size) {
    const line = nextValue(reading);
    if (!line) break;
    const degree = readEntry(reading, line);
    // One refusal stands for all such entries, since none can be mended alone.
    if (degree !== null && degree >= map.size)
      return reading.refuse(line, `it takes only degrees below the map's size, ${map.size}`);
    map.degrees.push(degree);
  }
  return map;
}

function readHeader(reading: Reading): HeldMap | undefined {
  const values = {} as Record<HeaderField, number>;
  const lines = {} as HeldMap["lines"];
  for (const field of HEADER_FIELDS) {
    const line = nextValue(reading);
    if (!line) return reading.refuse(undefined, `it finds no ${FIELD_NAMES[field]}`);
    const text = contentOf(line.text);
    const value = field === "frequency" ? atof(text) : wholeNumberOf(text);
    const [least, most] = field === "frequency" ? [1, 20_000] : [0, 127];
    if (field !== "formalOctave" && (value < least || value > most))
      reading.refuse(line, `it needs a ${FIELD_NAMES[field]} from ${least} to ${most}`);
    values[field] = value;
    lines[field] = line;
  }
  return { ...values, lines, degrees: [] };
}

/** An entry that does not start with a digit is a silent key. */
function readEntry(reading: Reading, line: Line): number | null {
  const text = contentOf(line.text);
  const degree = scanLong(text)?.value ?? null;
  if (degree === null || (text[0] !== "+" && text[0] !== "-")) return degree;
  const unsigned = { title: "Remove the sign", edits: [replace(line, line.text.replace(text[0], ""))] };
  if (degree < 0) reading.depart(line, REASONS.negativeDegree);
  else reading.depart(line, "it leaves a key silent if its entry has a sign", unsigned);
  return null;
}
