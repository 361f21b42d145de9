import { shortened } from "../../math/decimal";
import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import type { Settings } from "../../model/settings";
import { showCents, showDeviation, showRatio } from "../../model/wording";
import type { ComparedPitch, ComparisonRow } from "../../protocol";
import { circleOf } from "../../theory/compare/circle";
import type { Pair } from "../../theory/compare/pairs";
import { stepBetween } from "../../theory/scale/degrees";
import type { Comparison } from "./compare";

/** A row for each pair and for each pitch left over, ascending; and the largest difference of a pair, in cents. */
export function comparisonRows(
  first: readonly Interval[],
  second: readonly Interval[],
  { degree, degreeOfB = 0, centsOfA, centsOfB, pitches }: Comparison,
  settings: Settings,
): { rows: ComparisonRow[]; largest: number } {
  const turnCents = Math.max(centsOfA.at(-1)!, centsOfB.at(-1)!) || 1200;
  const [modeOfA, modeOfB] = [placesOf(first, degree, centsOfA), placesOf(second, degreeOfB, centsOfB)];
  const lines = linedUp(modeOfA, modeOfB, pitches);
  const largest = Math.max(...lines.map(({ a, b }) => (a && b ? Math.abs(b.cents - a.cents) : 0)));
  // Differences that nobody hears must not fill the bar.
  const fullBar = Math.max(largest, settings.tolerance, 1);
  const rows = lines.map(({ a, b }) => ({
    a: a && shown(a, turnCents, settings),
    b: b && shown(b, turnCents, settings),
    difference: a && b && differenceOf(b.cents - a.cents, fullBar, settings),
  }));
  return { rows, largest };
}

/** A pitch, measured from the degree where the comparison starts. */
interface Place {
  degree: number;
  cents: number;
  ratio?: Fraction;
}

interface Line {
  a?: Place;
  b?: Place;
}

function placesOf(pitches: readonly Interval[], root: number, mode: number[]): Place[] {
  const { degrees, period } = circleOf(pitches);
  const start = degrees.indexOf(root);
  const all = [Interval.UNISON, ...pitches];
  // It is not the last pitch where a scale ends on 1/1.
  const periodDegree = all.findLastIndex(({ cents }) => Math.abs(cents) === period);
  return [0, ...mode].map((cents, steps) => {
    const isPeriod = root === 0 && steps === mode.length;
    const degree = isPeriod ? periodDegree : degrees[(start + steps) % degrees.length]!;
    return { degree, cents, ratio: orUndefined(() => ratioAt(cents, all[root]!, all[degree]!, all[periodDegree]!)) };
  });
}

/** The step from the root to the pitch, moved by whole periods to these cents, if that is a ratio. */
function ratioAt(cents: number, root: Interval, pitch: Interval, period: Interval): Fraction | undefined {
  const step = root === pitch ? Interval.UNISON : stepBetween(root, pitch);
  const periods = period.cents === 0 ? 0 : Math.round((cents - step.cents) / period.cents);
  if (periods === 0) return step.ratio;
  return period.ratio && step.ratio?.mul(period.ratio.pow(BigInt(periods)));
}

/** A pitch has one partner at most: the closest pairs choose first. */
function linedUp(modeOfA: Place[], modeOfB: Place[], pairs: Pair[]): Line[] {
  const byCents = (mode: Place[]): Map<string, Place> => new Map(mode.map((place) => [keyOf(place.cents), place]));
  const [freeOfA, freeOfB] = [byCents(modeOfA), byCents(modeOfB)];
  const lines: Line[] = [];
  const closestFirst = [...pairs].sort((x, y) => Math.abs(x.difference) - Math.abs(y.difference));
  for (const pair of [{ a: 0, b: 0 }, ...closestFirst]) {
    const [a, b] = [freeOfA.get(keyOf(pair.a)), freeOfB.get(keyOf(pair.b))];
    if (!a || !b) continue;
    freeOfA.delete(keyOf(pair.a));
    freeOfB.delete(keyOf(pair.b));
    lines.push({ a, b });
  }
  for (const a of freeOfA.values()) lines.push({ a });
  for (const b of freeOfB.values()) lines.push({ b });
  const height = ({ a, b }: Line): number => (a ?? b)!.cents + (b ?? a)!.cents;
  return lines.sort((x, y) => height(x) - height(y));
}

/** Rounds off what doubles add. The offset keeps typed decimals away from the edge of the rounding. */
function keyOf(cents: number): string {
  return (cents + Math.PI).toFixed(4);
}

function shown({ degree, cents, ratio }: Place, turnCents: number, settings: Settings): ComparedPitch {
  const value = ratio ? shortened(showRatio(ratio)) : showCents(cents, settings);
  const short = ratio && value.length <= 7 ? value : cents.toFixed(1);
  return { degree, value, short, turn: (cents / turnCents) % 1, hz: settings.baseFrequency * 2 ** (cents / 1200) };
}

function differenceOf(cents: number, fullBar: number, settings: Settings): ComparisonRow["difference"] {
  const isNil = Number(cents.toFixed(settings.decimals)) === 0;
  return isNil ? { text: "0¢", share: 0 } : { text: showDeviation(cents, settings), share: cents / fullBar };
}
