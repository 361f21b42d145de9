import { quoted } from "../../../math/decimal";
import { LIMITS } from "../../../notation/limits";
import type { ScaleFile } from "../../../notation/scl/scale";
import { exactRatioOf } from "../../../theory/recognition";
import { finding, type Finding } from "../rule";
import { named } from "../../../model/best-ratios";
import { replacement } from "../../../model/fix";
import { centsIn } from "../../../model/typed-cents";

export function* exactRatio(scale: ScaleFile): Generator<Finding> {
  for (const entry of scale.entries.slice(0, LIMITS.analysedPitches)) {
    // 1200.0 is exactly 2/1 as it stands, so there is nothing to regain.
    const exact = entry.form === "cents" && !entry.interval.ratio && exactRatioOf(centsIn(scale, entry));
    if (!exact) continue;
    const ratio = exact.ratio!.toString();
    const message = `${quoted(entry.text)} cents is ${ratio}, rounded. The ratio would be exact.`;
    yield finding(entry, message, () => [named(replacement(entry, ratio, "certain"), exact)]);
  }
}
