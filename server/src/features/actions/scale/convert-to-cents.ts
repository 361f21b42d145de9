import { replace } from "../../../notation/text";
import { writeSclCents } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import { subjectOf, type Selection } from "../../../model/selection";

export function convertToCents(selection: Selection): Fix[] {
  const ratios = selection.pitches.filter(({ form }) => form !== "cents");
  const edits = ratios.map((entry) => replace(entry, writeSclCents(entry.interval)));
  return edits.length > 0 ? [{ title: `Convert ${subjectOf(selection)} to cents`, edits }] : [];
}
