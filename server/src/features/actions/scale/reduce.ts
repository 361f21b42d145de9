import type { Interval } from "../../../math/interval";
import { writeScl } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import { rearrange, type Placed } from "../../../model/scale-edits";
import { subjectOf, type Selection } from "../../../model/selection";

/** Brings each pitch between 1/1 and the period, and drops those that then repeat another. The order stays. */
export function reduceIntoPeriod(selection: Selection): Fix[] {
  const { scale, pitches, canRearrange } = selection;
  const last = scale.entries.at(-1);
  const period = last?.interval;
  if (!canRearrange || !period || period.cents <= 0) return [];
  const movable = new Set<unknown>(pitches.filter((entry) => entry !== last));
  const staying = scale.entries.filter((entry) => !movable.has(entry));
  const taken = new Set([0, ...staying.map(({ interval }) => keyOf(interval!))]);
  const placed = scale.entries.flatMap((entry): Placed[] => {
    if (!movable.has(entry)) return [{ entry }];
    const reduced = entry.interval!.reduce(period);
    const key = keyOf(reduced);
    if (taken.has(key)) return [];
    taken.add(key);
    return key === keyOf(entry.interval!) ? [{ entry }] : [{ entry, text: writeScl(reduced) }];
  });
  const changes = placed.length < scale.entries.length || placed.some(({ text }) => text);
  const edits = changes && rearrange(scale, placed);
  return edits ? [{ title: `Reduce ${subjectOf(selection)} into the period and remove duplicates`, edits }] : [];
}

/** Pitches that agree to a millionth of a cent are the same. */
function keyOf({ cents }: Interval): number {
  return Math.round(cents * 1e6);
}
