import { quoted } from "../../../math/decimal";
import { isValid } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { sortPitches } from "../../../model/sort";
import { wholeSelection } from "../../../model/selection";
import { finding, type Finding, type RuleContext } from "../rule";
import { hasSunkenPeriod } from "./period";

/** Only the first step down is marked: an unordered scale is often meant. */
export function* unsorted(scale: ScaleFile, { flagged, settings }: RuleContext): Generator<Finding> {
  if (hasSunkenPeriod(scale)) return;
  const pitches = scale.entries.filter(isValid).filter(({ start }) => !flagged.has(start));
  const index = pitches.findIndex(({ interval }, i) => i > 0 && interval.compare(pitches[i - 1]!.interval) < 0);
  const [before, entry] = [pitches[index - 1], pitches[index]];
  if (!before || !entry) return;
  const message = `${quoted(entry.text)} is lower than ${quoted(before.text)} before it. A synth keeps this order, so the keys do not all rise.`;
  yield finding(entry, message, () => sortPitches(wholeSelection(scale), settings));
}
