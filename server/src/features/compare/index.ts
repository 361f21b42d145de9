export type { Pair } from "../../theory/compare/pairs";
export type { Relation } from "../../theory/compare/relation";
export { DEFAULT_TOLERANCE, compareScales, type Comparison, type Likeness } from "./compare";
export { describeLikeness } from "./describe";
export { findSimilar, rankSimilar, type Candidate, type Similar } from "./similar";
export { comparisonView } from "./view";
export { matchesView } from "./view-matches";
