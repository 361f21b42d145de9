import { isWhole, type ScaleFile } from "../../../../notation/scl/scale";
import type { Reading } from "../reading";
import { commaFactors } from "./comma-factors";
import { commentMark } from "./comment-mark";
import { draftOf } from "./draft";
import { frequencies } from "./frequencies";
import { numberedLines } from "./numbered-lines";
import { offsets } from "./offsets";
import { toReading } from "./rewrite";
import { severalPitches } from "./several-pitches";
import { slashedSteps } from "./slashed-steps";

/** The first that fits is heard. Comments come last, since every other reading mends them too. */
const READINGS = [numberedLines, severalPitches, commaFactors, frequencies, offsets, slashedSteps, commentMark];

export function readWholeScale(scale: ScaleFile): Reading | undefined {
  if (isOrdinary(scale)) return undefined;
  const draft = draftOf(scale);
  if (draft.rows.length === 0) return undefined;
  for (const read of READINGS) {
    const observation = read(draft);
    if (observation) return toReading(draft, observation);
  }
  return undefined;
}

/** Spares nearly every good file a second reading: all is in place, and the last pitch is a plain period. */
function isOrdinary(scale: ScaleFile): boolean {
  const period = scale.entries.at(-1);
  if (!period?.interval || !isWhole(scale) || scale.surplus.length > 0 || scale.trailingText) return false;
  const { form, interval, label } = period;
  const { cents } = interval;
  const isBare = scale.entries.every((entry) => entry.label === "");
  // Bare numbers can only be hertz or offsets, which hold no ratio and end on no likely period in cents.
  if (isBare && cents > 0 && scale.entries.some((entry) => entry.form === "ratio")) return true;
  if (form === "cents") return isBare ? Math.abs(cents - 1200) < 3 : cents === 1200;
  return form === "ratio" && (cents >= 1200 || (cents > 0 && label === ""));
}
