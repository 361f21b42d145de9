import { quoted } from "../../../math/decimal";
import { wholeScale, type ScaleFile } from "../../../notation/scl/scale";
import { rearrange } from "../../../model/scale-edits";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";

export function* duplicate(scale: ScaleFile): Generator<Finding> {
  const { entries } = scale;
  const firstIndexOf = new Map<number, number>();
  for (const [index, entry] of entries.entries()) {
    if (!entry.interval) continue;
    const earlier = firstIndexOf.get(entry.interval.cents);
    if (earlier === undefined) firstIndexOf.set(entry.interval.cents, index);
    if (earlier === undefined || entries[earlier]!.interval!.compare(entry.interval) !== 0) continue;
    // The last pitch is the period, so it is the one to keep.
    const spare = index === entries.length - 1 ? entries[earlier] : entry;
    const message = `${quoted(entry.text)} repeats degree ${earlier + 1}, so two keys play the same pitch.`;
    yield finding(entry, message, (): Fix[] => {
      const kept = entries.filter((other) => other !== spare).map((other) => ({ entry: other }));
      const edits = wholeScale(scale) && rearrange(scale, kept);
      return edits ? [{ title: "Remove the duplicate and lower the count", edits }] : [];
    });
  }
}
