import type { EntropyCurve, Piano, ScaleFocus, ScaleView } from "../../../server/src/protocol";

/** A keyboard map, and the line that the cursor is on. */
export interface ShownMap {
  uri: string;
  name: string;
  piano: Piano;
  line: number;
}

export interface ShownScale {
  /** Stays the same while the scale is edited. */
  id: string;
  scale: ScaleView;
}

export type ToView =
  | { type: "map"; map: ShownMap }
  | { type: "scale"; shown: ShownScale; focus: ScaleFocus | null }
  | { type: "nothing" }
  | { type: "focus"; focus: ScaleFocus }
  | { type: "entropy"; entropy: EntropyCurve }
  | { type: "showNames"; isOn: boolean }
  | { type: "play"; frequencies: number[] };

export type FromView =
  | { type: "ready" }
  | { type: "select"; degree: number }
  | { type: "selectLine"; line: number }
  | { type: "wantEntropy" }
  | { type: "showNames"; isOn: boolean }
  | { type: "copyTable" }
  | { type: "saveTable" }
  | { type: "saveCircle"; svg: string };
