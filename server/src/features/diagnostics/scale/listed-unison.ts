import { quoted } from "../../../math/decimal";
import { wholeScale, type ScaleFile } from "../../../notation/scl/scale";
import { rearrange } from "../../../model/scale-edits";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";

export function* listedUnison(scale: ScaleFile): Generator<Finding> {
  const [first] = scale.entries;
  if (first?.interval?.cents !== 0 || scale.entries.length === 1) return;
  const message = `1/1 is implied, so listing ${quoted(first.text)} puts the same pitch on two keys. Remove it, unless that is meant.`;
  yield finding(first, message, (): Fix[] => {
    const edits =
      wholeScale(scale) &&
      rearrange(
        scale,
        scale.entries.slice(1).map((entry) => ({ entry })),
      );
    return edits ? [{ title: "Remove it and lower the count", edits }] : [];
  });
}
