import type { ScaleView } from "../../../server/src/protocol";

/** What every picture of the pitches needs. */
export interface PitchesProps {
  scale: ScaleView;
  selected: number;
  sounding?: number;
  onSelect: (degree: number) => void;
}

export function stateClass(
  degree: number,
  { selected, sounding }: Pick<PitchesProps, "selected" | "sounding">,
): string {
  return [degree === selected && "selected", degree === sounding && "sounding"].filter(Boolean).join(" ");
}
