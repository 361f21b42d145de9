import { replace } from "../../../notation/text";
import type { Fix } from "../../../model/fix";
import { exactRatioOf } from "../../../theory/recognition";
import { centsIn } from "../../../model/typed-cents";
import { counted } from "../../../model/wording";
import { subjectOf, type Selection } from "../../../model/selection";

export function recoverRatios(selection: Selection): Fix[] {
  const edits = selection.pitches.flatMap((entry) => {
    const ratio =
      entry.form === "cents" && (entry.interval.ratio ?? exactRatioOf(centsIn(selection.scale, entry))?.ratio);
    return ratio ? [replace(entry, ratio.toString())] : [];
  });
  return edits.length > 0
    ? [{ title: `Recover ${counted(edits.length, "exact ratio")} in ${subjectOf(selection)}`, edits }]
    : [];
}
