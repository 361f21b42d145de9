import { shortened } from "../../../math/decimal";
import { writeScl } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import { rearrange } from "../../../model/scale-edits";
import { wholeSelection, type Selection } from "../../../model/selection";

/** Makes the pitch at the cursor, or the first selected one, the new 1/1 of the whole scale. */
export function rotateToMode(selection: Selection): Fix[] {
  const root = selection.isRange ? selection.pitches[0] : selection.atCursor;
  const { scale, pitches, canRearrange } = wholeSelection(selection.scale);
  const period = pitches.at(-1);
  if (!canRearrange || !root || !period || root === period) return [];
  const degree = pitches.indexOf(root) + 1;
  const above = pitches
    .slice(degree)
    .map((entry) => ({ entry, text: writeScl(entry.interval.deviation(root.interval)) }));
  const below = pitches.slice(0, degree - 1).map((entry) => ({
    entry,
    text: writeScl(entry.interval.stretch(period.interval).deviation(root.interval)),
  }));
  const edits = rearrange(scale, [...above, ...below, { entry: root, text: period.text }], degree);
  return edits ? [{ title: `Rotate to the mode on degree ${degree} (${shortened(root.text, 30)})`, edits }] : [];
}
