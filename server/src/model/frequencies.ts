import type { Decimal } from "../math/decimal";
import { Interval } from "../math/interval";

/**
 * The interval between two printed frequencies. A simple ratio stays one, and so does an octave that is off only by
 * rounding: 523.25 over 261.63. The terms of any other would tell only of the digits, so it is kept as cents.
 */
export function intervalOver(frequency: Decimal, base: Decimal): Interval {
  const baseHertz = base.value.toNumber();
  const rounding = Math.min(frequency.unit.toNumber() / 2 + base.unit.toNumber(), baseHertz / 1000);
  if (Math.abs(frequency.value.toNumber() - 2 * baseHertz) <= rounding) return Interval.OCTAVE;
  const ratio = frequency.value.div(base.value);
  const interval = Interval.fromRatio(ratio);
  return ratio.q <= LARGEST_SIMPLE_TERM ? interval : Interval.fromCents(interval.cents);
}

const LARGEST_SIMPLE_TERM = 128n;
