import type { Keymap } from "../notation/keymap";
import type { Edit } from "../notation/text";
import type { Cause } from "./synth";

/**
 * The same tuning with the middle note as the reference, which leaves no way between the two to get wrong. The
 * middle note must play degree 0. `write` puts a number in the place of a field's value.
 */
export function referToMiddleNote(
  map: Keymap,
  centsAboveMiddle: number,
  write: (field: "referenceNote" | "frequency", value: number) => Edit,
): Cause["respelling"] {
  const hertz = Number((map.frequency / 2 ** (centsAboveMiddle / 1200)).toFixed(6));
  if (!(hertz >= 1 && hertz <= 20_000)) return undefined;
  return {
    title: `Make the middle note the reference, at ${hertz} Hz`,
    edits: [write("referenceNote", map.middleNote), write("frequency", hertz)],
  };
}
