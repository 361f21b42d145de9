import type { Interval } from "../../math/interval";

/** A scale as its distinct pitches, sorted into the period. */
export interface Circle {
  /** In cents. It is 0 only where the scale has no pitch but 1/1. */
  period: number;
  /** Ascending from 0, without the period. */
  cents: number[];
  /** For each of those, the first degree of the file that has it. */
  degrees: number[];
}

export function circleOf(pitches: readonly Interval[]): Circle {
  const period = periodOf(pitches);
  const circle = { period, cents: [0], degrees: [0] };
  if (period === 0) return circle;
  const places = pitches.map(({ cents }, index) => ({ cents: reduce(cents, period), degree: index + 1 }));
  for (const { cents, degree } of places.sort((x, y) => x.cents - y.cents)) {
    if (period - cents < DOUBLED) break;
    const last = circle.cents.length - 1;
    if (cents - circle.cents[last]! < DOUBLED) {
      circle.degrees[last] = Math.min(circle.degrees[last]!, degree);
    } else {
      circle.cents.push(cents);
      circle.degrees.push(degree);
    }
  }
  return circle;
}

/** The pitch that lies `steps` above the one at `start`, in cents from it. At most one period up. */
export function centsAbove({ cents, period }: Circle, start: number, steps: number): number {
  const index = start + steps;
  return (index < cents.length ? cents[index]! : cents[index - cents.length]! + period) - cents[start]!;
}

/** The mode that begins at `start`, as a file would list it: without 1/1, and with the period. */
export function modeOf(circle: Circle, start: number): number[] {
  return circle.cents.map((_, index) => centsAbove(circle, start, index + 1));
}

/** The scale's nearest pitch, in whichever period that lies. */
export function nearestIn({ cents, period }: Circle, target: number): number {
  if (period === 0) return 0;
  const within = reduce(target, period);
  let [below, above] = [0, cents.length];
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    if (cents[middle]! <= within) below = middle;
    else above = middle;
  }
  const [lower, upper] = [cents[below]!, cents[above] ?? period];
  return target - within + (within - lower <= upper - within ? lower : upper);
}

/** Pitches this close are one pitch typed twice, such as 3/2 and 1901.955. */
const DOUBLED = 0.002;

/** A scale that descends repeats just as well; one that ends on 1/1 is taken to span its widest pitch. */
function periodOf(pitches: readonly Interval[]): number {
  const last = Math.abs(pitches.at(-1)?.cents ?? 0);
  return last > 0 ? last : pitches.reduce((widest, { cents }) => Math.max(widest, Math.abs(cents)), 0);
}

function reduce(cents: number, period: number): number {
  // Nearly all values lie here, and the remainder of doubles is slow.
  if (cents >= 0 && cents < 2 * period) return cents < period ? cents : cents - period;
  const rest = cents % period;
  return rest < 0 ? rest + period : rest;
}
