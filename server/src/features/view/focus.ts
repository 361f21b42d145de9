import { grouped, orUndefined } from "../../math/errors";
import { Interval } from "../../math/interval";
import { stepBetween } from "../../theory/scale/degrees";
import { deviationInCents } from "../../math/search/criteria";
import { compareTerms, type Terms } from "../../math/terms";
import { childOfNeighbors } from "../../math/tree";
import { depthOf, descent, parents } from "../../math/tree-paths";
import { take } from "../../math/work";
import type { ScaleFile } from "../../notation/scl/scale";
import type { MatrixCell, ScaleFocus, TreeStep } from "../../protocol";
import { baseFrequencyOf } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { showCents, showDeviation, showRatio, showSize } from "../../model/wording";

/** The parts of the view that depend on the selected degree. */
export function scaleFocus(scale: ScaleFile, degree: number, settings: Settings): ScaleFocus {
  const pitches = [Interval.UNISON, ...scale.entries.map(({ interval }) => interval)];
  const selected = pitches[degree];
  return {
    degree,
    matrix: matrix(pitches, degree, baseFrequencyOf(scale, settings)),
    tree: selected ? treePath(selected, settings) : { title: "", steps: [], note: "Select a pitch that can be read." },
  };
}

const MATRIX_SIDE = 48;
const MOST_TREE_STEPS = 14;

/** From each degree, the interval that spans 1, 2, 3, … steps. A large scale shows the rows round the selection. */
function matrix(pitches: (Interval | undefined)[], degree: number, base: number): ScaleFocus["matrix"] {
  const size = pitches.length - 1;
  const side = Math.min(size, MATRIX_SIDE);
  const first = Math.max(0, Math.min(degree - (side >> 1), size - side));
  const spans = Array.from({ length: side }, (_, index) => index + 1);
  const at = (index: number): Interval | undefined =>
    index <= size ? pitches[index] : pitches[size] && pitches[index - size]?.stretch(pitches[size]);
  // Exact quotients of very long terms would take seconds.
  const isLong = pitches.some((pitch) => pitch?.ratio && pitch.ratio.p > 10n ** 40n);
  const between = (from?: Interval, to?: Interval): Interval | undefined =>
    from && to && (isLong ? Interval.fromCents(to.cents - from.cents) : stepBetween(from, to));
  const intervals = spans.map((_, row) =>
    spans.map((span) => orUndefined(() => between(at(first + row), at(first + row + span)))),
  );
  // Shaded by order, not by size, so that one stray pitch does not wash out a whole column.
  const sizeOf = ({ cents }: Interval): number => Math.round(100 * cents);
  const columns = spans.map((_, column) => {
    const sizes = intervals.flatMap((row) => row[column] ?? []).map(sizeOf);
    return [...new Set(sizes)].sort((a, b) => a - b);
  });
  const cell = (interval: Interval | undefined, from: number, column: number): MatrixCell => {
    if (!interval) return { text: "", rank: 0 };
    const sizes = columns[column]!;
    const low = base * pitches[from]!.factor;
    const ratio = interval.ratio && showRatio(interval.ratio);
    return {
      text: ratio && ratio.length <= 9 ? ratio : showCents(interval.cents, { decimals: 1 }),
      rank: sizes.indexOf(sizeOf(interval)) / Math.max(1, sizes.length - 1),
      dyad: [low, low * interval.factor],
    };
  };
  const rows = intervals.map((row, index) => ({
    degree: first + index,
    cells: row.map((interval, column) => cell(interval, first + index, column)),
  }));
  const note =
    side < size
      ? `Showing ${side} of ${grouped(size)} degrees, round the selection, and spans up to ${side}.`
      : undefined;
  return { spans, rows, note };
}

function treePath(target: Interval, settings: Settings): ScaleFocus["tree"] {
  const x = target.toFraction();
  const path = [...take(descent(x), MOST_TREE_STEPS)];
  const step = (node: Terms): TreeStep => {
    const error =
      compareTerms(node, x) === 0 && target.ratio ? "exact" : showDeviation(deviationInCents(target, node), settings);
    if (node.p === node.q) return { text: showRatio(node), error };
    // Of a node's two parents, the one with the larger terms is directly above it.
    const [left, right] = parents(node)!;
    const turnsLeft = right.q > 0n && right.p + right.q > left.p + left.q;
    const above = turnsLeft ? right : left;
    const [outerLeft, outerRight] = parents(above)!;
    const sibling = showRatio(childOfNeighbors(above, turnsLeft ? outerRight : outerLeft));
    return { text: showRatio(node), error, turn: turnsLeft ? "L" : "R", sibling };
  };
  const steps = path.map(step);
  const title = `The Stern–Brocot path to ${showSize(target, settings)}`;
  const remaining = depthOf(x) + 1n - BigInt(path.length);
  if (remaining === 0n) return { title, steps };
  if (!target.ratio) return { title, steps, note: "The interval is irrational, so the path goes on for ever." };
  const skipped = remaining > 1n ? `${showRatio({ p: remaining - 1n, q: 1n }).slice(0, -2)} more` : undefined;
  return { title, steps: [...steps, { ...step(x), ...(skipped && { skipped, sibling: undefined }) }] };
}
