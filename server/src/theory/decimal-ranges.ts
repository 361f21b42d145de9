import { parseDecimal, type Decimal } from "../math/decimal";
import { RatioLensError } from "../math/errors";
import { Fraction } from "../math/fraction";
import { log2Of, nearestDouble, termsOfDouble, type Terms } from "../math/terms";

export type DecimalUnit = "cents" | "factor";

export type Ends = readonly [lo: Terms, hi: Terms];

/** One stretch of sizes, measured in two ways. */
export interface Range {
  factors: Ends;
  octaves: Ends;
  loOpen: boolean;
  hiOpen: boolean;
}

/** The sizes that would be typed with the same digits. */
export interface Ranges {
  rounded: Range;
  truncated: Range;
  /** Of either, as a share of the factor. */
  width: number;
}

export function parseInRange(text: string, unit: DecimalUnit): Decimal {
  const decimal = parseDecimal(text);
  if (unit === "factor" && decimal.value.sign <= 0) throw new RatioLensError("range", "A factor must be above zero.");
  if (unit !== "factor" && Math.abs(decimal.value.toNumber()) > 120_000) {
    throw new RatioLensError("range", "Cents must lie within ±120,000.");
  }
  return decimal;
}

export function readRanges(text: string, unit: DecimalUnit): Ranges {
  const { value, unit: lastPlace } = parseInRange(text, unit);
  const finest = unit === "cents" ? Fraction.of(1n, 10n ** 9n) : Fraction.of(value.p, value.q * 10n ** 12n);
  const place = lastPlace.compare(finest) < 0 ? finest : lastPlace;
  const halfPlacesUp = (halves: bigint): Terms => ({
    p: 2n * value.p * place.q + halves * place.p * value.q,
    q: 2n * value.q * place.q,
  });
  const range = (from: bigint, to: bigint, loOpen: boolean, hiOpen: boolean): Range => {
    const lo = halfPlacesUp(from);
    const hi = halfPlacesUp(to);
    const factors: Ends = [factorOf(lo, unit), factorOf(hi, unit)];
    const octaves: Ends = [octavesOf(lo, unit), octavesOf(hi, unit)];
    return { factors, octaves, loOpen, hiOpen };
  };
  const isNegative = text.trim().startsWith("-");
  return {
    rounded: range(-1n, 1n, false, false),
    truncated: isNegative ? range(-2n, 0n, true, false) : range(0n, 2n, false, true),
    width: unit === "cents" ? (place.toNumber() * Math.LN2) / 1200 : place.div(value).toNumber(),
  };
}

function factorOf(value: Terms, unit: DecimalUnit): Terms {
  if (unit !== "cents") return value;
  // `0e9` is in range though its last place is not; no match in so wide a range counts anyway.
  return termsOfDouble(2 ** Math.max(-1000, Math.min(1000, nearestDouble(value) / 1200)));
}

function octavesOf(value: Terms, unit: DecimalUnit): Terms {
  return unit === "cents" ? { p: value.p, q: value.q * 1200n } : termsOfDouble(log2Of(value));
}
