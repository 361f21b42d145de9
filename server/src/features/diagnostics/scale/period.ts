import { quoted } from "../../../math/decimal";
import { wholeScale, type ScaleFile } from "../../../notation/scl/scale";
import { sortPitches } from "../../../model/sort";
import { wholeSelection } from "../../../model/selection";
import { showCents } from "../../../model/wording";
import { finding, type Finding, type RuleContext } from "../rule";

export function* periodNotRising(scale: ScaleFile, { settings }: RuleContext): Generator<Finding> {
  const last = scale.entries.at(-1);
  if (!last?.interval || !hasSunkenPeriod(scale)) return;
  const { cents } = last.interval;
  const effect =
    cents === 0
      ? "every repeat of the scale has the same pitches, and the keyboard gets no higher"
      : `each repeat of the scale lies ${showCents(-cents, settings)} lower than the one before`;
  const message = `The last pitch, ${quoted(last.text)}, is the period, so ${effect}. If that is not meant, end with the interval at which the scale repeats, such as 2/1.`;
  yield finding(last, message, () => sortPitches(wholeSelection(scale), settings));
}

export function hasSunkenPeriod(scale: ScaleFile): boolean {
  const cents = scale.entries.at(-1)?.interval?.cents;
  return cents !== undefined && cents <= 0 && scale.surplus.length === 0 && wholeScale(scale) !== undefined;
}
