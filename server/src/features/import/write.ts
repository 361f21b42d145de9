import { writeKeymap } from "../../notation/keymap-text";
import { readScale, wholeScale } from "../../notation/scl/scale";
import { mostPortableMap } from "../../synths/spelling";
import type { Layout } from "./layout";
import { MOST_DECIMALS } from "./range";

export function writeFiles(layout: Layout, description: string): { scale: string; map: string } {
  const { pitches, degrees } = degreesOf(layout.cents);
  const title = description.replace(COMMENT_MARKS, "") || "Imported tuning";
  const scale = [title, pitches.length, ...pitches, ""].join("\n");

  const { firstNote, lastNote, middleNote, frequency } = layout;
  const header = { firstNote, lastNote, middleNote, referenceNote: middleNote, frequency };
  const isLinear = degrees.every((degree, index) => degree === index);
  const spellings = isLinear ? [degrees, []] : [degrees];
  const texts = spellings.map((entries) =>
    writeKeymap({ ...header, size: entries.length, formalOctave: pitches.length, degrees: entries }),
  );
  const file = readScale(scale);
  return { scale, map: mostPortableMap(texts, file, wholeScale(file)!) };
}

/** The `! ` of `! name`, which would make the description a comment. */
const COMMENT_MARKS = /^[!\s]+/;
/** All but one, in `700.000` */
const CLOSING_ZEROS = /(?<=\.\d+?)0+$/;

/** Neighbouring keys with one pitch share a degree. */
function degreesOf(cents: (number | null)[]): { pitches: string[]; degrees: (number | null)[] } {
  const written: string[] = [];
  const degrees = cents.map((value) => {
    if (value === null) return null;
    const text = writeCents(value);
    if (text !== written.at(-1)) written.push(text);
    return written.length - 1;
  });
  return { pitches: written.slice(1), degrees: degrees.slice(0, -1) };
}

/** Always cents, since a table is too coarse to prove a ratio; only the octave is taken for one. */
function writeCents(cents: number): string {
  const text = cents.toFixed(MOST_DECIMALS).replace(CLOSING_ZEROS, "");
  return text === "1200.0" ? "2/1" : text;
}
