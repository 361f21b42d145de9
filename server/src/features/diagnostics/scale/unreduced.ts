import { quoted, shortened } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { finding, type Finding } from "../rule";
import { replacement } from "../../../model/fix";

export function* unreduced({ entries }: ScaleFile): Generator<Finding> {
  for (const entry of entries) {
    const ratio = entry.form === "ratio" ? entry.interval.ratio! : undefined;
    if (!ratio || BigInt(entry.text.split("/")[1]!) === ratio.q) continue;
    const lowest = ratio.toString();
    yield finding(entry, `${quoted(entry.text)} is ${shortened(lowest)} in lowest terms, and sounds the same.`, () => [
      replacement(entry, lowest, "safe"),
    ]);
  }
}
