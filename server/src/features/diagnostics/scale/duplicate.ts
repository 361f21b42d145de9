import { quoted } from "../../../math/decimal";
import type { PitchEntry } from "../../../notation/scl/pitch-line";
import { wholeScale, type ScaleFile } from "../../../notation/scl/scale";
import { rearrange } from "../../../model/scale-edits";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";

export function* duplicate(scale: ScaleFile): Generator<Finding> {
  const repeats = findRepeats(scale.entries);
  for (const { entry, degree, spare } of repeats) {
    const message = `${quoted(entry.text)} repeats degree ${degree}, so two keys play the same pitch.`;
    yield finding(entry, message, (): Fix[] => {
      const one = removal(scale, [spare], "Remove the duplicate and lower the count");
      if (repeats.length === 1) return one;
      const spares = repeats.map((repeat) => repeat.spare);
      const all = removal(scale, spares, `Remove all ${spares.length} duplicates and lower the count`);
      return [...one, ...all.map((fix) => ({ ...fix, isForAll: true }))];
    });
  }
}

interface Repeat {
  entry: PitchEntry;
  /** Where the pitch first stands. */
  degree: number;
  /** The one of the two to remove. */
  spare: PitchEntry;
}

function findRepeats(entries: PitchEntry[]): Repeat[] {
  const repeats: Repeat[] = [];
  const firstIndexOf = new Map<number, number>();
  for (const [index, entry] of entries.entries()) {
    if (!entry.interval) continue;
    const earlier = firstIndexOf.get(entry.interval.cents);
    if (earlier === undefined) {
      firstIndexOf.set(entry.interval.cents, index);
      continue;
    }
    if (entries[earlier]!.interval!.compare(entry.interval) !== 0) continue;
    // The last pitch is the period, so it is the one to keep.
    const spare = index === entries.length - 1 ? entries[earlier]! : entry;
    repeats.push({ entry, degree: earlier + 1, spare });
  }
  return repeats;
}

function removal(scale: ScaleFile, spares: PitchEntry[], title: string): Fix[] {
  const removed = new Set(spares);
  const kept = scale.entries.filter((entry) => !removed.has(entry)).map((entry) => ({ entry }));
  const edits = wholeScale(scale) && rearrange(scale, kept);
  return edits ? [{ title, edits }] : [];
}
