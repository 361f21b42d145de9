import type { Problem } from "../diagnostics";
import type { Fix } from "../../model/fix";
import type { SCALE_ACTION_KIND } from "../../protocol";

export type ActionKind = "quickfix" | "refactor.rewrite" | typeof SCALE_ACTION_KIND | "source.fixAll.ratioLens";

export interface Action extends Fix {
  kind: ActionKind;
  /** The problem that it solves, if any. */
  problem?: Problem;
}
