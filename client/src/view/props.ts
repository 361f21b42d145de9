import type { ScaleView, ViewNote, ViewPitch } from "../../../server/src/protocol";
import type { Player } from "./player";

/** What every picture of the pitches needs. */
export interface PitchesProps {
  scale: ScaleView;
  selected: number;
  sounding?: number;
  showsNames: boolean;
  player: Player;
  onSelect: (degree: number) => void;
}

/** The note's name where names are shown and it has one, and otherwise its value. */
export function labelOf({ note, short }: ViewPitch, showsNames: boolean): ViewNote {
  return showsNames && note ? note : { text: short };
}

export function stateClass(
  degree: number,
  { selected, sounding }: Pick<PitchesProps, "selected" | "sounding">,
): string {
  return [degree === selected && "selected", degree === sounding && "sounding"].filter(Boolean).join(" ");
}
