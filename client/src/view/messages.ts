import type { ScaleFocus, ScaleView } from "../../../server/src/protocol";

export type ToView =
  | { type: "scale"; scale: ScaleView | null }
  | { type: "focus"; focus: ScaleFocus }
  | { type: "play"; frequencies: number[] };

export type FromView =
  | { type: "ready" }
  | { type: "select"; degree: number }
  | { type: "copyTable" }
  | { type: "saveTable" }
  | { type: "saveCircle"; svg: string };
