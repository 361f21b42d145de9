import { degreeOfKey } from "../../notation/keymap";
import { replace, type Edit, type Line } from "../../notation/text";
import { centsAt } from "../linear";
import { REASONS } from "../reasons";
import { referToMiddleNote } from "../respellings";
import { referenceCents, type HeldMap } from "./keys";
import type { Reading } from "./reading";

/** Where the synth's way of laying out keys is not the format's. `isExact`: it has read both files rightly. */
export function noteMapDepartures(reading: Reading, map: HeldMap, cents: number[], isExact: boolean): void {
  const { lines, size, middleNote, referenceNote } = map;
  const formalOctave = map.formalOctave || cents.length;
  if (size > 0 && formalOctave !== cents.length) reading.depart(lines.formalOctave, REASONS.ignoredOctave);

  const degree = degreeOfKey({ ...map, formalOctave }, referenceNote);
  if (degree === null) return;
  const meant = centsAt(cents, degree);
  const canRespell = isExact && !(size > 0 && map.degrees[0] !== 0);
  const respelling = canRespell
    ? referToMiddleNote(map, meant, (field, value) => setNumber(lines[field], value))
    : undefined;
  if (size === 0) {
    const reason = "it ignores the middle note of a linear map, and starts the scale on the reference note";
    if (middleNote !== referenceNote) reading.depart(lines.middleNote, reason, respelling);
  } else if (Math.abs(referenceCents(cents, map) - meant) > SAME_CENTS) {
    const reason =
      referenceNote < middleNote
        ? "it measures the way down to the reference note by counting mapped keys up from the middle note"
        : "it finds the reference pitch by counting mapped keys, not degrees";
    reading.depart(lines.referenceNote, reason, respelling);
  }
}

const SAME_CENTS = 0.001;

/** The `440.0` of ` 440.0 ! Hz` */
const NUMBER = /[-+]?[\d.]+(?:e[-+]?\d+)?/i;

function setNumber(line: Line, value: number): Edit {
  return replace(line, line.text.replace(NUMBER, String(value)));
}
