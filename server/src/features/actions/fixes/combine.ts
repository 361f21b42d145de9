import type { Fix } from "../../../model/fix";
import type { Edit } from "../../../notation/text";

/** The edits of as many fixes as can be made at once. A fix that reaches into an earlier one is left out whole. */
export function combined<Kind extends Fix>(fixes: Kind[]): { edits: Edit[]; taken: Kind[] } {
  const reaches = fixes.map((fix) => ({
    fix,
    start: fix.edits.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: fix.edits.reduce((most, { end }) => Math.max(most, end), 0),
  }));
  const taken: Kind[] = [];
  let last = { start: -1, end: -1 };
  for (const reach of reaches.sort((a, b) => a.start - b.start)) {
    if (reach.start < last.end || reach.start === last.start) continue;
    taken.push(reach.fix);
    last = reach;
  }
  return { edits: taken.flatMap(({ edits }) => edits), taken };
}
