import { grouped, orUndefined } from "../../math/errors";
import { Interval } from "../../math/interval";
import { stepBetween } from "../../theory/scale/degrees";
import type { IntervalMatrix, MatrixCell } from "../../protocol";
import type { Settings } from "../../model/settings";
import { nearestFraction, showCents, showRatio } from "../../model/wording";

/** By degree, from 1/1 to the period. Undefined where the line cannot be read. */
type Pitches = (Interval | undefined)[];

/** What the intervals of one size share, however their pitches were typed. */
interface Size {
  order: number;
  cents: string;
  ratio: string;
}

const MOST_ROWS = 48;
/** In characters: 177147/131072. */
const LONGEST_RATIO = 13;
/** Exact quotients of longer terms would take seconds. */
const LARGEST_TERM = 10n ** 40n;
const MOST_OCTAVES = 30;
const SAME_WITHIN_CENTS = 0.01;

/** From each degree, the interval that spans 1, 2, 3, … steps. A large scale shows the rows round the selection. */
export function intervalMatrix(pitches: Pitches, selected: number, baseHz: number, settings: Settings): IntervalMatrix {
  const count = pitches.length - 1;
  const side = Math.min(count, MOST_ROWS);
  const first = Math.max(0, Math.min(selected - (side >> 1), count - side));
  const spans = Array.from({ length: side }, (_, index) => index + 1);
  const grid = intervalGrid(pitches, first, spans);

  const intervals = grid.flat().filter((interval) => interval !== undefined);
  const sizes = sizesOf(intervals, settings);
  const unit = intervals.every(shortRatio) ? "ratios" : "cents";
  // Shaded by order, not by size, so that one stray pitch does not wash out a whole column.
  const columnOrders = spans.map((_, column) => {
    const orders = grid.flatMap((row) => row[column] ?? []).map((interval) => sizes.get(interval)!.order);
    return [...new Set(orders)].sort((a, b) => a - b);
  });

  const cell = (interval: Interval | undefined, degree: number, column: number): MatrixCell => {
    if (!interval) return { text: "", converted: "", rank: 0 };
    const size = sizes.get(interval)!;
    const ratio = shortRatio(interval) ?? size.ratio;
    const orders = columnOrders[column]!;
    const lowHz = baseHz * pitches[degree]!.factor;
    return {
      text: unit === "ratios" ? ratio : size.cents,
      converted: unit === "ratios" ? size.cents : ratio,
      rank: orders.indexOf(size.order) / Math.max(1, orders.length - 1),
      dyad: [lowHz, lowHz * interval.factor],
    };
  };
  const rows = grid.map((row, index) => ({
    degree: first + index,
    cells: row.map((interval, column) => cell(interval, first + index, column)),
  }));
  const partShown = `Showing ${side} of ${grouped(count)} degrees, round the selection, and spans up to ${side}.`;
  return { spans, rows, unit, note: side < count ? partShown : undefined };
}

/** A row for each degree from `first`, and a column for each span. */
function intervalGrid(pitches: Pitches, first: number, spans: number[]): Pitches[] {
  const count = pitches.length - 1;
  const period = pitches[count];
  const hasLongTerms = pitches.some((pitch) => pitch?.ratio && pitch.ratio.p > LARGEST_TERM);
  const pitchAt = (degree: number): Interval | undefined =>
    degree <= count ? pitches[degree] : period && pitches[degree - count]?.stretch(period);
  const between = (low: number, high: number): Interval | undefined => {
    const [from, to] = [pitchAt(low), pitchAt(high)];
    if (!from || !to) return undefined;
    return hasLongTerms ? Interval.fromCents(to.cents - from.cents) : stepBetween(from, to);
  };
  return spans.map((_, row) => spans.map((span) => orUndefined(() => between(first + row, first + row + span))));
}

function sizesOf(intervals: Interval[], settings: Settings): Map<Interval, Size> {
  const groups: Interval[][] = [];
  for (const interval of intervals.toSorted((a, b) => a.cents - b.cents)) {
    const group = groups.at(-1);
    if (group && interval.cents - group[0]!.cents < SAME_WITHIN_CENTS) group.push(interval);
    else groups.push([interval]);
  }
  const sizes = new Map<Interval, Size>();
  groups.forEach((group, order) => {
    const model = group.find(shortRatio) ?? group[0]!;
    const ratio = shortRatio(model) ?? nearestRatio(model, settings);
    const size = { order, cents: showCents(model.cents, { decimals: 1 }), ratio };
    for (const interval of group) sizes.set(interval, size);
  });
  return sizes;
}

function shortRatio({ ratio }: Interval): string | undefined {
  const text = ratio && showRatio(ratio);
  return text && text.length <= LONGEST_RATIO ? text : undefined;
}

/** Empty for an interval of so many octaves that no ratio would fit in a cell. */
function nearestRatio(interval: Interval, settings: Settings): string {
  if (Math.abs(interval.cents) > 1200 * MOST_OCTAVES) return "";
  const { ratio, deviation } = nearestFraction(interval, settings);
  return Math.abs(deviation) < SAME_WITHIN_CENTS ? showRatio(ratio) : `≈${showRatio(ratio)}`;
}
