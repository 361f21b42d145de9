import { RatioLensError } from "./errors";
import { Fraction, MAX_DIGITS, tooManyDigits } from "./fraction";
import { abs } from "./integers";
import type { Terms } from "./terms";

export interface Decimal {
  value: Fraction;
  /** The value of the last written place: 0.01 for `3.14`. */
  unit: Fraction;
}

export type FractionLike = Fraction | bigint | number | string;

/** a/b, reduced. A double means its exact binary value, and decimal text its exact decimal value. */
export function fraction(a: FractionLike = 0n, b?: FractionLike): Fraction {
  return b === undefined ? toFraction(a) : toFraction(a).div(toFraction(b));
}

export function parseDecimal(text: string): Decimal {
  const [, sign, whole = "", places = "", exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (whole + places === "") {
    throw new RatioLensError("syntax", `${quoted(text)} is not a decimal such as 3.14 or 7e-6.`);
  }
  if (Math.abs(Number(exponent)) >= MAX_DIGITS) throw tooManyDigits();
  const digits = parseInteger(sign + whole + places);
  const scale = Number(exponent) - places.length;
  const power = 10n ** BigInt(Math.abs(scale));
  return scale >= 0
    ? { value: Fraction.of(digits * power), unit: Fraction.of(power) }
    : { value: Fraction.of(digits, power), unit: Fraction.of(1n, power) };
}

/** Digits with an optional sign. */
export function parseInteger(text: string): bigint {
  if (text.length > MAX_DIGITS && text.replace(SIGN, "").length > MAX_DIGITS) throw tooManyDigits();
  return BigInt(text);
}

/** Rounds to nearest, exact halves away from zero. Never writes an exponent or a negative zero. */
export function formatDecimal({ p, q }: Terms, decimals: number): string {
  const scaled = (2n * abs(p) * 10n ** BigInt(decimals) + q) / (2n * q);
  const digits = scaled.toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const sign = p < 0n && scaled > 0n ? "-" : "";
  const places = decimals > 0 ? `.${digits.slice(point)}` : "";
  return sign + digits.slice(0, point) + places;
}

/** A user's text for a message: in quotes, and cut where it is long. */
export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}

export function shortened(text: string, length: number = 60): string {
  if (text.length <= length) return text;
  return text.slice(0, length - 1).replace(HALF_A_CHARACTER, "") + "…";
}

/** The `-` of `-12` */
const SIGN = /^[+-]/;
/** What a cut through `𝄪` leaves at the end: the first of its two UTF-16 units. */
const HALF_A_CHARACTER = /[\uD800-\uDBFF]$/;
/** `-3/2` */
const RATIO = /^([+-]?\d+)\/(\d+)$/;
/** `-3.14e2`: sign, whole part, places, exponent. */
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

function toFraction(value: FractionLike): Fraction {
  if (typeof value === "bigint") return Fraction.of(value);
  if (typeof value === "number") return Fraction.fromDouble(value);
  if (typeof value !== "string") return value;
  const [, p, q] = RATIO.exec(value.trim()) ?? [];
  if (p !== undefined && q !== undefined) return Fraction.of(parseInteger(p), parseInteger(q));
  if (!DECIMAL.test(value.trim())) {
    throw new RatioLensError("syntax", `${quoted(value)} is neither a fraction such as 3/2 nor a decimal such as 1.5.`);
  }
  return parseDecimal(value).value;
}
