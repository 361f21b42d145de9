import { fraction } from "../../server/src/math/decimal";
import { Interval } from "../../server/src/math/interval";
import { FORMATS } from "../../server/src/notation/formats";
import type { FormatOptions } from "../../server/src/notation/formats/format";
import { keyTable, type KeyTable } from "../../server/src/notation/formats/key-table";
import type { Keymap } from "../../server/src/notation/keymap";

/** Values as an `.scl` writes them, with spaces between; unless the map says otherwise, 1/1 is key 60 at 264 Hz. */
export function tableOf(values: string, map: Partial<Keymap> = {}, text: Partial<KeyTable> = {}) {
  const pitches = values.split(" ").map((value) => {
    const [p, q] = value.split("/");
    return q ? Interval.fromRatio(fraction(p, q)) : Interval.fromCents(fraction(p));
  });
  const keys = { firstNote: 0, lastNote: 127, middleNote: 60, referenceNote: 60 };
  const linear = { ...keys, size: 0, frequency: 264, formalOctave: 0, degrees: [] };
  return keyTable({ name: "test", description: "", noteNames: [], pitches, map: { ...linear, ...map }, ...text });
}

/** The just major scale on the white keys, with A at 440 Hz. */
export function justMajor(map: Partial<Keymap> = {}, text: Partial<KeyTable> = {}) {
  const degrees = [0, null, 1, null, 2, 3, null, 4, null, 5, null, 6];
  const whiteKeys = { size: 12, referenceNote: 69, frequency: 440, formalOctave: 7, degrees };
  return tableOf("9/8 5/4 4/3 3/2 5/3 15/8 2/1", { ...whiteKeys, ...map }, { name: "just-major", ...text });
}

export function written(id: string, table: KeyTable, options: FormatOptions = {}) {
  const result = FORMATS.find((format) => format.id === id)!.write(table, options);
  const text = new TextDecoder().decode(result.bytes);
  return { ...result, text, lines: text.split(/\r?\n/).slice(0, -1) };
}

export function hex(bytes: Iterable<number>) {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
}
