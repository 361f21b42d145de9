import { LIMITS } from "../notation/limits";
import { isValid, type ValidPitch } from "../notation/scl/pitch-line";
import { wholeScale, type ScaleFile } from "../notation/scl/scale";
import { touches, type Span } from "../notation/text";
import { pitchCount } from "./wording";

/** The pitches that a whole-scale action works on. */
export interface Selection {
  scale: ScaleFile;
  pitches: ValidPitch[];
  /** True where the user selected several lines, false where the whole scale is implied. */
  isRange: boolean;
  atCursor?: ValidPitch;
  /** Lines may only be moved or removed in a scale with no broken line and the right count. */
  canRearrange: boolean;
}

/** Unasked, the bulb offers these on a selection or the header only, so that a pitch's own menu stays short. */
export function selectPitches(scale: ScaleFile, span: Span, asked: boolean): Selection | undefined {
  const isSelected = ({ line }: ValidPitch): boolean =>
    touches(line, span) && (line.start < span.end || span.start === span.end);
  const whole = wholeSelection(scale);
  const selected = whole.pitches.filter(isSelected);
  const onHeader = [scale.description, scale.count?.line].some((line) => line && touches(line, span));
  const selection =
    selected.length > 1 ? { ...whole, pitches: selected, isRange: true } : { ...whole, atCursor: selected[0] };
  const isWanted = asked || onHeader || selection.isRange;
  return isWanted && selection.pitches.length <= LIMITS.analysedPitches ? selection : undefined;
}

export function wholeSelection(scale: ScaleFile): Selection {
  const canRearrange = wholeScale(scale) !== undefined && scale.surplus.length === 0;
  return { scale, pitches: scale.entries.filter(isValid), isRange: false, canRearrange };
}

/** "the scale", or "3 pitches". */
export function subjectOf({ pitches, scale }: Selection): string {
  return pitches.length === scale.entries.length ? "the scale" : pitchCount(pitches.length);
}
