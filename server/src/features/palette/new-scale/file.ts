import type { Interval } from "../../../math/interval";
import { writeScl, writeSclCents } from "../../../notation/write";
import { isPortablePitch } from "../../../synths/spelling";
import type { Made } from "./kind";

export function writeScale({ description, pitches, comments = [] }: Made): string {
  const header = ["!", description, ` ${pitches.length}`, "!", ...comments.map((comment) => `! ${comment}`)];
  return [...header, ...pitches.flatMap(portableLines), ""].join("\n");
}

/** A ratio that some synth would misread is written as cents, if they all read that. */
function portableLines(pitch: Interval): string[] {
  const { ratio } = pitch;
  if (ratio && !isPortablePitch(writeScl(pitch)) && isPortablePitch(writeSclCents(pitch)))
    return [`! ${ratio.toString()}`, centsLine(pitch)];
  return [ratio ? ` ${writeScl(pitch)}` : centsLine(pitch)];
}

/** The unit is said outright where a step is small enough to be taken for a mistyped factor. */
function centsLine(pitch: Interval): string {
  return ` ${writeSclCents(pitch)}${pitch.cents >= 1 && pitch.cents <= 4 ? " cents" : ""}`;
}
