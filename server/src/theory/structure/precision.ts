import { gcdOfNumbers } from "../../math/integers";
import type { TypedPitch } from "./recipe";

/** How finely a scale was typed. It belongs to the whole scale: `696.09000` beside `390.22500` has three decimals. */
export interface Precision {
  /** The places after the point that carry information. */
  decimals: number;
  /** The value of the last of them, in cents. */
  unit: number;
  /** The grid that the values were rounded to: the unit, or a round multiple of it such as 5 cents. */
  grain: number;
  /** How far a typed value may lie from the pitch that it stands for, in cents. */
  tolerance: number;
}

export function precisionOf(pitches: readonly TypedPitch[]): Precision {
  const typed = pitches.filter(({ cents }) => cents !== undefined);
  const decimals =
    typed.length === 0 ? MAX_DECIMALS : typed.reduce((most, { cents }) => Math.max(most, decimalsOf(cents!)), 0);
  const unit = 10 ** -decimals;
  const inUnits = typed.map(({ interval }) => Math.round(Math.abs(interval.cents) / unit));
  const divisor = inUnits.reduce(gcdOfNumbers, 0);
  // Multiples of 25 cents are quarter tones and their halves, which nobody rounds a measurement to.
  const multiple = decimals === 0 && divisor % 25 === 0 ? 1 : [10, 5].find((round) => divisor % round === 0);
  return { decimals, unit, grain: unit * (multiple ?? 1), tolerance: TOLERANCES[decimals]! };
}

const MAX_DECIMALS = 5;

/** By decimals. Rough values were rounded once; fine ones come from programs, which err in their last places. */
const TOLERANCES = [0.5001, 0.0601, 0.0101, 0.003, 0.002, 0.002];

/** A program's slip in the fifth place: the end of `888.26999` or `192.18001`. */
const SLIP = /^\d{1,3}(?:99|01)$/;

/** Cents that need no rounding, and their places up to the last that is not zero: `09` in `696.09000`. */
const SHORT_CENTS = /^-?\d{1,6}\.(?=\d{0,5}$)(\d*[1-9])?0*$/;

/** The `000` of `09000` */
const TRAILING_ZEROS = /0+$/;

function decimalsOf(cents: string): number {
  const short = SHORT_CENTS.exec(cents);
  const places = short ? (short[1] ?? "") : (cents.split(".")[1] ?? "");
  const slipped = places.length === MAX_DECIMALS && SLIP.test(places);
  if (short && !slipped) return places.length;
  const meant = Number(cents).toFixed(slipped ? 3 : MAX_DECIMALS);
  return (meant.split(".")[1] ?? "").replace(TRAILING_ZEROS, "").length;
}
