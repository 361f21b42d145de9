import type { Interval } from "../../math/interval";
import { deviationInCents } from "../../math/search/criteria";
import { compareTerms, type Terms } from "../../math/terms";
import { childOfNeighbors } from "../../math/tree";
import { depthOf, descent, parents } from "../../math/tree-paths";
import { take } from "../../math/work";
import type { ScaleFocus, TreeStep } from "../../protocol";
import type { Settings } from "../../model/settings";
import { showDeviation, showRatio, showSize } from "../../model/wording";

const MOST_STEPS = 14;

/** The Stern–Brocot path from 1/1. A long one skips to its end. */
export function treePath(target: Interval, settings: Settings): ScaleFocus["tree"] {
  const goal = target.toFraction();
  const step = (node: Terms): TreeStep => {
    const isExact = target.ratio && compareTerms(node, goal) === 0;
    const error = isExact ? "exact" : showDeviation(deviationInCents(target, node), settings);
    return { text: showRatio(node), error, ...turnTo(node) };
  };
  const steps = [...take(descent(goal), MOST_STEPS)].map(step);
  const title = `The Stern–Brocot path to ${showSize(target, settings)}`;
  const remaining = depthOf(goal) + 1n - BigInt(steps.length);
  if (remaining === 0n) return { title, steps };
  if (!target.ratio) return { title, steps, note: "The interval is irrational, so the path goes on for ever." };
  if (remaining === 1n) return { title, steps: [...steps, step(goal)] };
  const skipped = `${showWhole(remaining - 1n)} more`;
  return { title, steps: [...steps, { ...step(goal), skipped, sibling: undefined }] };
}

/** How the path comes to a node, and the child that it passes by. */
function turnTo(node: Terms): Pick<TreeStep, "turn" | "sibling"> {
  if (node.p === node.q) return {};
  // Of a node's two parents, the one with the larger terms is directly above it.
  const [left, right] = parents(node)!;
  const turnsLeft = right.q > 0n && right.p + right.q > left.p + left.q;
  const above = turnsLeft ? right : left;
  const [outerLeft, outerRight] = parents(above)!;
  const sibling = childOfNeighbors(above, turnsLeft ? outerRight : outerLeft);
  return { turn: turnsLeft ? "L" : "R", sibling: showRatio(sibling) };
}

/** Shortened as a ratio's term is. */
function showWhole(count: bigint): string {
  return showRatio({ p: count, q: 1n }).slice(0, -"/1".length);
}
