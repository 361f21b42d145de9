import { quoted, shortened } from "../../../math/decimal";
import { isValid, type PitchEntry, type ValidPitch } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { replace } from "../../../notation/text";
import { finding, type Finding } from "../rule";
import { replacement, type Fix } from "../../../model/fix";
import { asFactor, meantFactor } from "./readings";

/** A frequency factor typed as a decimal: the period makes `1.5` one and a half cents. */
export function* decimalRatio({ entries }: ScaleFile): Generator<Finding> {
  if (!entries.some(isFactorSized)) return;
  const suspects = findSuspects(entries.filter(isValid));
  const all = (): Fix => ({
    title: `Read all ${suspects.length} decimals as factors`,
    edits: suspects.map((entry) => replace(entry, asFactor(entry.text))),
    isForAll: true,
  });
  for (const entry of suspects) {
    const meant = asFactor(entry.text);
    const message = `${quoted(entry.text)} has a period, so a synth reads it as ${shortened(entry.text)} cents. For the factor, write ${shortened(meant)}.`;
    yield finding(entry, message, () => [replacement(entry, meant), ...(suspects.length > 1 ? [all()] : [])]);
  }
}

/** ` c`, ` cents` or `¢` */
const CENTS_LABEL = /^\s*(?:c\b|cents?\b|¢)/;

function isFactorSized({ form, interval, label }: PitchEntry): boolean {
  return form === "cents" && interval.cents >= 1 && interval.cents <= 4 && !CENTS_LABEL.test(label);
}

function findSuspects(pitches: ValidPitch[]): ValidPitch[] {
  const candidates = pitches.filter(isFactorSized);
  // Few scales have a period of four cents, but none has the factor 1.
  const last = pitches.at(-1)!;
  const isAllFactors = pitches.every((entry) => entry.form !== "cents" || isFactorSized(entry));
  if (isAllFactors && isFactorSized(last) && last.interval.cents > 1) return candidates;

  const ordinary = (entry: ValidPitch): boolean => entry.interval.cents > 20;
  const firstOrdinary = pitches.findIndex(ordinary);
  // A scale of tiny steps may well begin with a few values of this size.
  const hasTinySteps = pitches.length > 50 || pitches.some((entry) => !ordinary(entry) && entry.interval.cents > 4);
  const leading = pitches.slice(0, firstOrdinary < 0 ? undefined : firstOrdinary).filter(isFactorSized);
  const leadsWithFactors = !hasTinySteps && leading.every((entry) => fitsAsFactor(entry, pitches[firstOrdinary]));
  return candidates.filter((entry, index) => (index < leading.length ? leadsWithFactors : entry.interval.cents > 1));
}

/** As a factor it is a simple ratio. A round 2.0 or 3.0 must also lie below the first ordinary pitch. */
function fitsAsFactor({ text, interval }: ValidPitch, next: ValidPitch | undefined): boolean {
  const ratio = meantFactor(text)?.ratio;
  if (!ratio || ratio.q > 16n || !next) return false;
  return ratio.q > 1n || interval.cents < next.interval.factor;
}
