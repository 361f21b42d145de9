import { replace } from "../../../notation/text";
import type { Fix } from "../../../model/fix";
import { exactRatioOf } from "../../../theory/recognition";
import { centsIn } from "../../../model/typed-cents";
import { counted } from "../../../model/wording";
import { subjectOf, type Selection } from "../../../model/selection";

export function recoverRatios(selection: Selection): Fix[] {
  const edits = selection.pitches.flatMap((entry) => {
    if (entry.form !== "cents") return [];
    const ratio = entry.interval.ratio ?? exactRatioOf(centsIn(selection.scale, entry))?.ratio;
    return ratio ? [replace(entry, ratio.toString())] : [];
  });
  if (edits.length === 0) return [];
  return [{ title: `Recover ${counted(edits.length, "exact ratio")} in ${subjectOf(selection)}`, edits }];
}
