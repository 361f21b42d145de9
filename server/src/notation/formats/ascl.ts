import { RatioLensError } from "../../math/errors";
import type { Interval } from "../../math/interval";
import { splitDegree } from "../../theory/scale/degrees";
import { MIDI_NOTES } from "../keymap";
import { noteNamesDirective } from "../scl/directives";
import { writeScl, writeSclCents } from "../write";
import { nameOfDegree } from "./degree-names";
import type { Format } from "./format";
import { clampedPitches, pitchOfHertz, silentKeys } from "./key-pitches";
import { keyScale, type KeyScale } from "./key-scale";
import type { KeyTable } from "./key-table";
import { bytesOfLines, oneLine } from "./plain-text";

export const ASCL: Format = {
  id: "ascl",
  title: "Ableton tuning (.ascl)",
  instruments: "Ableton Live 12",
  isBinary: false,
  options: [],
  loading: "Drag it onto the Tuning section of Live's browser.",
  write(table) {
    const range = { lowest: pitchOfHertz(4), highest: pitchOfHertz(21_000) };
    const { clamped } = clampedPitches(table, { ...range, round: (pitch) => pitch });
    const scale = keyScale(table);
    requirePlayable(scale);
    const values = scale.pitches.map(writePitch);
    const hertz = scale.hertz.toFixed(6);
    const keyboardEnds = [0, MIDI_NOTES - 1].flatMap((key) => placeOf(key, table, values.length));
    const lines = [
      `! ${harmless(table.name)}.ascl`,
      harmless(table.description || table.name).replace(COMMENT_START, ""),
      ` ${values.length}`,
      "!",
      ...values.map((value) => ` ${value}`),
      "!",
      noteNamesDirective(namesInOrder(table, scale)),
      `! @ABL REFERENCE_PITCH ${MIDDLE_OCTAVE} 0 ${hertz}`,
      `! @ABL NOTE_RANGE_BY_INDEX ${keyboardEnds.join(" ")}`,
    ];
    const largestError = largestErrorOf(table, values, Number(hertz), clamped);
    return { bytes: bytesOfLines(lines), extension: "ascl", filled: silentKeys(table), clamped, largestError };
  },
};

const MIDDLE_OCTAVE = 3;
const FIRST_LONG_TERM = 2n ** 31n;
/** The "! " of "! not a description". */
const COMMENT_START = /^[!\s]+/;

function requirePlayable({ pitches, hertz }: KeyScale): void {
  if (!(pitches.at(-1)!.cents > 0)) {
    throw new RatioLensError("range", "Ableton Live needs a tuning that rises from one repeat to the next.");
  }
  if (!(hertz >= 0.000001 && hertz < 1e20)) {
    throw new RatioLensError("range", "The map's middle note is too far from hearing to be Live's reference pitch.");
  }
}

function writePitch(pitch: Interval): string {
  const isTooLong = pitch.ratio && (pitch.ratio.p >= FIRST_LONG_TERM || pitch.ratio.q >= FIRST_LONG_TERM);
  return isTooLong ? writeSclCents(pitch) : writeScl(pitch);
}

/** One line that cannot pass for a directive. */
function harmless(text: string): string {
  return oneLine(text).replaceAll("@ABL", "@ ABL");
}

/** Of twelve names Live shows the first on C, wherever 1/1 is. */
function namesInOrder(table: KeyTable, { degrees }: KeyScale): string[] {
  const names = degrees.map((degree) => harmless(nameOfDegree(table, degree)));
  const [, indexOfC] = placeOf(0, table, names.length);
  return names.length === 12 ? [...names.slice(indexOfC), ...names.slice(0, indexOfC)] : names;
}

function placeOf(key: number, { map }: KeyTable, size: number): [octave: number, index: number] {
  const { periods, within } = splitDegree(key - map.middleNote, size);
  return [MIDDLE_OCTAVE + periods, within];
}

/** Plays each key from the values as they are written. */
function largestErrorOf(table: KeyTable, values: string[], middleHertz: number, clamped: number[]): number {
  const cents = [0, ...values.map(centsOfValue)];
  const errors = table.hertz.map((hertz, key) => {
    if (hertz === null || clamped.includes(key)) return 0;
    const [octave, index] = placeOf(key, table, values.length);
    const played = pitchOfHertz(middleHertz) + (octave - MIDDLE_OCTAVE) * cents.at(-1)! + cents[index]!;
    return Math.abs(played - pitchOfHertz(hertz));
  });
  return Math.max(...errors);
}

function centsOfValue(value: string): number {
  const [p, q] = value.split("/").map(Number);
  return q === undefined ? p! : 1200 * Math.log2(p! / q);
}
