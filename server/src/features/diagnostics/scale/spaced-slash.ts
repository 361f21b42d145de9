import { quoted, shortened } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { finding, type Finding } from "../rule";
import { replacement } from "../../../model/fix";

/** In `3 / 2`. */
const BLANK = /\s/;

export function* spacedSlash({ entries }: ScaleFile): Generator<Finding> {
  for (const entry of entries) {
    if (entry.form !== "ratio" || !BLANK.test(entry.text)) continue;
    const closed = entry.text.split(BLANK).join("");
    const message = `Some synths stop at the blank in ${quoted(entry.text)}, and lose the denominator. Write ${shortened(closed)}.`;
    yield finding(entry, message, () => [replacement(entry, closed, "safe")]);
  }
}
