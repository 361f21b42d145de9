import type { Problem } from "../diagnostics";
import type { Fix } from "../../model/fix";

export type ActionKind = "quickfix" | "refactor.rewrite" | "source.fixAll.ratioLens";

export interface Action extends Fix {
  kind: ActionKind;
  /** The problem that it solves, if any. */
  problem?: Problem;
}
