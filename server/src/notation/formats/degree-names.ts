import { splitDegree } from "../../theory/scale/degrees";
import type { KeyTable } from "./key-table";
import { oneLine } from "./plain-text";

/** The name that the scale gives a degree, or else its size within the period: `5/4`, `386.3c`. */
export function nameOfDegree({ pitches, noteNames }: Pick<KeyTable, "pitches" | "noteNames">, degree: number): string {
  const index = splitDegree(degree, pitches.length).within;
  const ownName = oneLine(noteNames[index] ?? "");
  if (ownName) return ownName;
  const pitch = pitches[index - 1];
  if (!pitch) return "1/1";
  const ratio = pitch.ratio?.toString();
  return ratio && ratio.length <= LONGEST_RATIO ? ratio : `${pitch.formatCents(1)}c`;
}

/** As long as 531441/524288. */
const LONGEST_RATIO = 13;
