import { fraction, quoted } from "../../../math/decimal";
import { orUndefined } from "../../../math/errors";
import { Interval } from "../../../math/interval";
import type { ScaleFile } from "../../../notation/scl/scale";
import { faultRule, finding, type Rule } from "../rule";
import { readingFixes, type Readings } from "./readings";

export const malformedRatio: Rule<ScaleFile> = faultRule("malformed-ratio", (entry) => {
  const reading = entry.text.includes(".")
    ? "The period makes some synths read it as cents."
    : "A synth rejects it, or reads only its start.";
  const message = `${quoted(entry.text)} is not a ratio. ${reading} Write two whole numbers and one slash, such as 3/2.`;
  return finding(entry, message, () => readingFixes(entry, repairs(entry.text), DOUBLED_SLASH.test(entry.text)));
});

/** `3//2` */
const DOUBLED_SLASH = /^\d+\/\/\d+$/;

function repairs(text: string): Readings {
  const [p, q] = text.split("/").filter((part) => part.trim() !== "");
  const interval = p === undefined ? undefined : orUndefined(() => Interval.fromRatio(fraction(p, q ?? "1")));
  // With no denominator, the likeliest is the power of two that puts the pitch inside the octave.
  const reduced = q ? undefined : orUndefined(() => interval?.reduce());
  return { "ratios within the octave": reduced?.ratio?.toString(), ratios: interval?.ratio?.toString() };
}
