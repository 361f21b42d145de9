import { fraction, quoted } from "../../../math/decimal";
import { orUndefined } from "../../../math/errors";
import { Interval } from "../../../math/interval";
import type { ScaleFile } from "../../../notation/scl/scale";
import { faultRule, finding, type Rule } from "../rule";
import { replacement } from "../../../model/fix";

export const malformedRatio: Rule<ScaleFile> = faultRule("malformed-ratio", (entry) => {
  const reading = entry.text.includes(".")
    ? "The period makes some synths read it as cents."
    : "A synth rejects it, or reads only its start.";
  const message = `${quoted(entry.text)} is not a ratio. ${reading} Write two whole numbers and one slash, such as 3/2.`;
  return finding(entry, message, () => repairs(entry.text).map((ratio) => replacement(entry, ratio)));
});

function repairs(text: string): string[] {
  const [p, q] = text.split("/").filter((part) => part.trim() !== "");
  if (p === undefined) return [];
  // With no denominator, the likeliest is the power of two that puts the pitch inside the octave.
  const readings = [
    orUndefined(() => (q ? Interval.fromRatio(fraction(p, q)) : Interval.fromRatio(fraction(p)).reduce())),
    q ? undefined : orUndefined(() => Interval.fromRatio(fraction(p))),
  ];
  return [...new Set(readings.flatMap((interval) => interval?.ratio?.toString() ?? []))];
}
