import { quoted, shortened } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { finding, type Finding } from "../rule";
import { replacement } from "../../../model/fix";

export function* spacedSlash({ entries }: ScaleFile): Generator<Finding> {
  for (const entry of entries) {
    if (entry.form !== "ratio" || !/\s/.test(entry.text)) continue;
    const closed = entry.text.replace(/\s/g, "");
    const message = `Some synths stop at the blank in ${quoted(entry.text)}, and lose the denominator. Write ${shortened(closed)}.`;
    yield finding(entry, message, () => [replacement(entry, closed, "safe")]);
  }
}
