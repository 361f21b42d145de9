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
  const selected = new Set<unknown>(pitches);
  const keyOf = (cents: number): number => Math.round(cents * 1e6);
  const staying = scale.entries.filter((entry) => entry === last || !selected.has(entry));
  const taken = new Set([0, ...staying.map(({ interval }) => keyOf(interval!.cents))]);
  const placed = scale.entries.flatMap((entry): Placed[] => {
    if (entry === last || !selected.has(entry)) return [{ entry }];
    const reduced = entry.interval!.reduce(period);
    if (taken.has(keyOf(reduced.cents))) return [];
    taken.add(keyOf(reduced.cents));
    return [{ entry, text: keyOf(reduced.cents) === keyOf(entry.interval!.cents) ? undefined : writeScl(reduced) }];
  });
  const changes = placed.length < scale.entries.length || placed.some(({ text }) => text);
  const edits = changes && rearrange(scale, placed);
  return edits ? [{ title: `Reduce ${subjectOf(selection)} into the period and remove duplicates`, edits }] : [];
}
