import type { ComparisonView } from "../../../../server/src/protocol";

export type Side = "a" | "b";

export interface ToComparison {
  comparison: ComparisonView;
  /** Why the comparison is of an earlier text. */
  error?: string;
}

export type FromComparison = { type: "ready" } | { type: "swap" } | { type: "open"; side: Side };
