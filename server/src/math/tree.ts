import { quoted } from "./decimal";
import { RatioLensError, requireWhole } from "./errors";
import { Fraction } from "./fraction";
import { abs, gcd } from "./integers";
import { compareTerms, formatTerms, type Terms } from "./terms";

/** A reduced fraction ≥ 0, or ∞ = 1/0. */
export type TreeNode = Terms;
export type TreeRange = readonly [left: TreeNode, right: TreeNode];

export const INFINITY: TreeNode = { p: 1n, q: 0n };
export const WHOLE_TREE: TreeRange = [Fraction.ZERO, INFINITY];

const FAREY: TreeRange = [Fraction.ZERO, Fraction.ONE];
const NAMED_RANGES = new Map<string, TreeRange>([
  ["sternBrocot", WHOLE_TREE],
  ["scale", WHOLE_TREE],
  ["farey", FAREY],
  ["keyboard", FAREY],
  ["scaleStep", FAREY],
  ["log2", FAREY],
  ["octaveReduced", [Fraction.ONE, Fraction.TWO]],
]);

export function treeRange(range: string | readonly TreeNode[] = "sternBrocot"): TreeRange {
  if (typeof range === "string") {
    const named = NAMED_RANGES.get(range);
    if (named) return named;
    throw new RatioLensError("range", `${quoted(range)} is no range. Use ${[...NAMED_RANGES.keys()].join(", ")}.`);
  }
  const [left, right] = range.map((end) => node(end));
  if (range.length === 2 && left && right && compareTerms(left, right) < 0) return [left, right];
  throw new RatioLensError("range", "A range is two nodes, the smaller first, such as [1/1, 2/1].");
}

/** x, if it lies in the range. */
export function node(x: TreeNode, [left, right]: TreeRange = WHOLE_TREE): TreeNode {
  if (compareTerms(left, x) <= 0 && compareTerms(x, right) <= 0) return x;
  const ends = `${formatTerms(left)} to ${formatTerms(right)}`;
  throw new RatioLensError("range", `${quoted(formatTerms(x))} is outside the tree from ${ends}.`);
}

export function mediant(a: TreeNode, b: TreeNode): TreeNode {
  return reduced(a.p + b.p, a.q + b.q);
}

export function mediantDifference(a: TreeNode, b: TreeNode): TreeNode {
  if (compareTerms(a, b) === 0) throw new RatioLensError("range", "Equal nodes have no mediant difference.");
  return reduced(abs(a.p - b.p), abs(a.q - b.q));
}

export function areNeighbors(a: TreeNode, b: TreeNode): boolean {
  return abs(a.p * b.q - b.p * a.q) === 1n;
}

export function child(a: TreeNode, b: TreeNode): TreeNode | null {
  return areNeighbors(a, b) ? childOfNeighbors(a, b) : null;
}

/** The mediant of neighbours is always in lowest terms. */
export function childOfNeighbors(a: TreeNode, b: TreeNode): TreeNode {
  return { p: a.p + b.p, q: a.q + b.q };
}

/** The two ends and `depth` rounds of mediants: 2^depth + 1 nodes, ascending. */
export function sequence(depth: number = 5, [left, right]: TreeRange = WHOLE_TREE): Iterable<TreeNode> {
  requireWhole("depth", depth, 0, MAX_DEPTH);
  return (function* (): Generator<TreeNode> {
    yield left;
    yield* mediantsBetween(left, right, depth, false);
    yield right;
  })();
}

/** The two ends, then the nodes that are new in each round. */
export function rows(depth: number = 10, [left, right]: TreeRange = WHOLE_TREE): Iterable<TreeNode>[] {
  requireWhole("depth", depth, 1, MAX_DEPTH);
  return Array.from({ length: depth }, (_, row) =>
    row === 0 ? [left, right] : mediantsBetween(left, right, row, true),
  );
}

export function descendants(a: TreeNode, b: TreeNode, depth: number = 5): Iterable<TreeNode> {
  const nodes = sequence(depth, [a, b]);
  return areNeighbors(a, b) ? nodes : [];
}

/** Stern's diatomic sequence, from s(1). */
export function* stern(): Generator<number> {
  let [current, next] = [1, 1];
  for (;;) {
    yield current;
    [current, next] = [next, current + next - 2 * (current % next)];
  }
}

const MAX_DEPTH = 20;

function* mediantsBetween(left: TreeNode, right: TreeNode, depth: number, lastRoundOnly: boolean): Generator<TreeNode> {
  const between = areNeighbors(left, right) ? childOfNeighbors : mediant;
  const pending: { middle: TreeNode; right: TreeNode; roundsLeft: number }[] = [];
  let roundsLeft = depth;
  for (;;) {
    while (roundsLeft > 0) {
      const middle = between(left, right);
      roundsLeft--;
      pending.push({ middle, right, roundsLeft });
      right = middle;
    }
    const next = pending.pop();
    if (!next) return;
    ({ middle: left, right, roundsLeft } = next);
    if (!lastRoundOnly || roundsLeft === 0) yield left;
  }
}

function reduced(p: bigint, q: bigint): TreeNode {
  const divisor = gcd(p, q);
  return { p: p / divisor, q: q / divisor };
}
