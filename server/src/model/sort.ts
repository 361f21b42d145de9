import type { Fix } from "./fix";
import { rearrange } from "./scale-edits";
import type { Settings } from "./settings";
import { showSize } from "./wording";
import { subjectOf, type Selection } from "./selection";

export function sortPitches(selection: Selection, settings: Settings): Fix[] {
  const { scale, pitches, canRearrange } = selection;
  const sorted = pitches.toSorted((a, b) => a.interval.compare(b.interval));
  if (!canRearrange || sorted.every((entry, index) => entry === pitches[index])) return [];
  const first = scale.entries.indexOf(pitches[0]!);
  const entries = [...scale.entries.slice(0, first), ...sorted, ...scale.entries.slice(first + sorted.length)];
  const edits = rearrange(
    scale,
    entries.map((entry) => ({ entry })),
  );
  const period = entries.at(-1)!.interval!;
  const changesPeriod = period.compare(scale.entries.at(-1)!.interval!) !== 0;
  const remark = changesPeriod ? ` (the period becomes ${showSize(period, settings)})` : "";
  return edits ? [{ title: `Sort ${subjectOf(selection)}${remark}`, edits }] : [];
}
