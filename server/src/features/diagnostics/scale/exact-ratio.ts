import { quoted } from "../../../math/decimal";
import { LIMITS } from "../../../notation/limits";
import type { ScaleFile } from "../../../notation/scl/scale";
import { exactRatioOf } from "../../../theory/recognition";
import { finding, type Finding } from "../rule";
import { replacement } from "../../../model/fix";

export function* exactRatio({ entries }: ScaleFile): Generator<Finding> {
  for (const entry of entries.slice(0, LIMITS.analysedPitches)) {
    // 1200.0 is exactly 2/1 as it stands, so there is nothing to regain.
    const ratio = entry.form === "cents" && !entry.interval.ratio && exactRatioOf(entry.text)?.ratio?.toString();
    if (!ratio) continue;
    const message = `${quoted(entry.text)} cents is ${ratio}, rounded. The ratio would be exact.`;
    yield finding(entry, message, () => [replacement(entry, ratio, "certain")]);
  }
}
