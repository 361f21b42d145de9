import { Interval } from "../../math/interval";

/** A degree's place in a scale of `size` pitches: how many periods up, and which degree there (0 is 1/1). */
export function splitDegree(degree: number, size: number): { periods: number; within: number } {
  const periods = Math.floor(degree / size);
  return { periods, within: degree - periods * size };
}

/** Any degree of a scale, extended by its period, which is its last pitch. */
export function intervalOfDegree(pitches: readonly Interval[], degree: number): Interval {
  const period = pitches.at(-1);
  if (!period) return Interval.UNISON;
  const { periods, within } = splitDegree(degree, pitches.length);
  const base = pitches[within - 1] ?? Interval.UNISON;
  return periods === 0 ? base : base.stretch(period.repeat(periods));
}

/** The same in cents alone, which cannot outgrow the digit limit. */
export function centsOfDegree(pitches: readonly Interval[], degree: number): number {
  const period = pitches.at(-1);
  if (!period) return 0;
  const { periods, within } = splitDegree(degree, pitches.length);
  return periods * period.cents + (pitches[within - 1]?.cents ?? 0);
}

/** From one pitch up to another: exact between ratios, and otherwise at double precision, which is far quicker. */
export function stepBetween(from: Interval, to: Interval): Interval {
  return from.ratio && to.ratio ? to.deviation(from) : Interval.fromCents(to.cents - from.cents);
}
