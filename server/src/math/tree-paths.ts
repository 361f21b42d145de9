import { quoted } from "./decimal";
import { RatioLensError, requireWhole } from "./errors";
import { advance, convergentsOf, partialQuotients } from "./euclid";
import { withinDigitLimit } from "./fraction";
import { compareIntegers } from "./integers";
import { simplestTerms } from "./simplest";
import { compareTerms } from "./terms";
import { INFINITY, WHOLE_TREE, areNeighbors, childOfNeighbors, descendants, node } from "./tree";
import type { TreeNode, TreeRange } from "./tree";

export const DEFAULT_PATH_LIMIT = 10_000;

/** The two ends, then each mediant met while narrowing on x. */
export function path(x: TreeNode, range: TreeRange = WHOLE_TREE): Iterable<TreeNode> {
  node(x, range);
  if (!areNeighbors(...range)) throw new RatioLensError("range", "A path needs a range whose ends are neighbours.");
  return (function* (): Generator<TreeNode> {
    yield* range;
    yield* descent(x, range);
  })();
}

/** The path without the two ends. */
export function* descent(x: TreeNode, [left, right]: TreeRange = WHOLE_TREE): Generator<TreeNode> {
  // x is towardLeft·left + towardRight·right, term by term; each turn is one subtraction.
  let towardLeft = right.p * x.q - x.p * right.q;
  let towardRight = x.p * left.q - left.p * x.q;
  while (towardLeft > 0n && towardRight > 0n) {
    const middle = childOfNeighbors(left, right);
    yield middle;
    if (towardLeft > towardRight) [right, towardLeft] = [middle, towardLeft - towardRight];
    else [left, towardRight] = [middle, towardRight - towardLeft];
  }
}

/** How many turns lead from 1/1 to x. */
export function depthOf(x: TreeNode): bigint {
  return [...partialQuotients(x)].reduce((sum, quotient) => sum + quotient, -1n);
}

/** The first `limit` turns from 1/1: L toward smaller, R toward larger. */
export function encode(x: TreeNode, limit: number = DEFAULT_PATH_LIMIT): string | null {
  requireWhole("limit", limit, 0, 1_000_000);
  if (isEnd(node(x))) return null;
  if (x.p === x.q) return "I";
  let code = "";
  let turn = "R";
  for (const run of partialQuotients(x)) {
    code += turn.repeat(Math.min(Number(run), limit + 1 - code.length));
    turn = turn === "R" ? "L" : "R";
  }
  return code.slice(0, -1);
}

/** `RLLR`, `1001`, or `I` for 1/1 itself. */
const PATH = /^(?:I|[Ll0Rr1]*)$/;
/** The `R`, the `LL` and the `R` of `RLLR`. A run to the left is captured. */
const RUN_OF_TURNS = /([Ll0]+)|[Rr1]+/g;

export function decode(text: string): TreeNode {
  if (!PATH.test(text)) {
    throw new RatioLensError("syntax", `${quoted(text)} is no path. Use L or 0 for left, and R or 1 for right.`);
  }
  let [left, right] = WHOLE_TREE;
  for (const [run, leftward] of text.matchAll(RUN_OF_TURNS)) {
    if (leftward) right = withinDigitLimit(advance(right, left, BigInt(run.length)));
    else left = withinDigitLimit(advance(left, right, BigInt(run.length)));
  }
  return childOfNeighbors(left, right);
}

/** The two neighbours whose mediant is x, ascending. */
export function parents(x: TreeNode): TreeRange | null {
  if (isEnd(node(x))) return null;
  // One parent is the last convergent but one.
  let [one, last] = [INFINITY, INFINITY];
  for (const convergent of convergentsOf(partialQuotients(x))) [one, last] = [last, convergent];
  const other = { p: x.p - one.p, q: x.q - one.q };
  return compareTerms(one, other) < 0 ? [one, other] : [other, one];
}

export function descendancy(x: TreeNode, depth?: number): Iterable<TreeNode> {
  const pair = parents(x);
  return pair ? descendants(...pair, depth) : [];
}

export function commonAncestors(a: TreeNode, b: TreeNode): Iterable<TreeNode> {
  return path(nearestCommonAncestor(a, b));
}

export function nearestCommonAncestor(a: TreeNode, b: TreeNode): TreeNode {
  // The path to an end is just the two ends, and ∞ is the later of them.
  if ([node(a), node(b)].some(isEnd)) return INFINITY;
  return simplestTerms(a, b, false, false) ?? simplestTerms(b, a, false, false)!;
}

/** Every finite neighbour with a denominator below the bound, by denominator and then value. */
export function neighborsOf(x: TreeNode, bound: bigint = 10n ** BigInt(1 + String(x.p).length)): Iterable<TreeNode> {
  if (node(x).q === 0n) throw new RatioLensError("range", "Every whole number is a neighbour of 1/0.");
  const sides = [...(parents(x) ?? [INFINITY])];
  return (function* (): Generator<TreeNode> {
    for (;;) {
      const next = sides.sort((a, b) => compareIntegers(a.q, b.q) || compareTerms(a, b))[0]!;
      if (next.q >= bound) return;
      if (next.q > 0n) yield next;
      sides[0] = childOfNeighbors(next, x);
    }
  })();
}

function isEnd({ p, q }: TreeNode): boolean {
  return p === 0n || q === 0n;
}
