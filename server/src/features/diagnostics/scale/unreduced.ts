import { quoted, shortened } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { finding, type Finding } from "../rule";
import { replacement } from "../../../model/fix";

export function* unreduced({ entries }: ScaleFile): Generator<Finding> {
  for (const entry of entries) {
    if (entry.form !== "ratio") continue;
    const ratio = entry.interval.ratio!;
    const typedDenominator = BigInt(entry.text.split("/")[1]!);
    if (typedDenominator === ratio.q) continue;
    const lowest = ratio.toString();
    const message = `${quoted(entry.text)} is ${shortened(lowest)} in lowest terms, and sounds the same.`;
    yield finding(entry, message, () => [replacement(entry, lowest, "safe")]);
  }
}
