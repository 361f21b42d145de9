import { formatDecimal } from "./decimal";
import { RatioLensError, orUndefined, requireWhole } from "./errors";
import { Fraction, MAX_DIGITS, tooManyDigits, withinDigitLimit } from "./fraction";
import { integerRoot } from "./integers";
import { floorLog2, log2Of, nearestDouble, termsOfDouble, timesPowerOfTwo, type Terms } from "./terms";

/** base^exponent, where that is irrational: 7\12 has base 2 and exponent 7/12. */
export interface Power {
  readonly base: Fraction;
  readonly exponent: Fraction;
}

/** A finite, positive frequency factor. It stays exact, as a ratio or as a power of one, for as long as it can. */
export class Interval {
  static readonly UNISON: Interval = new Interval(0, 1, Fraction.ONE);
  static readonly OCTAVE: Interval = new Interval(1200, 2, Fraction.TWO);

  private constructor(
    readonly cents: number,
    /** The nearest double; 0 or Infinity beyond about a thousand octaves. */
    readonly factor: number,
    readonly ratio?: Fraction,
    readonly power?: Power,
  ) {}

  static fromRatio(ratio: Fraction): Interval {
    if (ratio.sign <= 0) throw notPositive(ratio.sign);
    return new Interval(1200 * log2Of(withinDigitLimit(ratio)), nearestDouble(ratio), ratio);
  }

  /** An inexact factor, such as π. */
  static fromFactor(factor: number): Interval {
    if (!Number.isFinite(factor)) throw new RatioLensError("not-finite", "An interval must be finite.");
    if (factor <= 0) throw notPositive(factor);
    return new Interval(1200 * Math.log2(factor), factor);
  }

  /** A fraction is kept exactly; a double is taken as inexact. */
  static fromCents(cents: Fraction | number): Interval {
    if (typeof cents !== "number") return Interval.fromPower(Fraction.TWO, Fraction.of(cents.p, cents.q * 1200n));
    return new Interval(checkedCents(cents), 2 ** (cents / 1200));
  }

  /** `fromRatio` for whole numbers above 0 and below 2⁵³, as nearly all of a scale's are. */
  static fromSmallRatio(p: number, q: number): Interval {
    const ratio = Fraction.ofSmall(p, q);
    const factor = p / q;
    const isNearUnison = factor > 0.99 && factor < 1.01;
    return isNearUnison ? Interval.fromRatio(ratio) : new Interval(1200 * Math.log2(factor), factor, ratio);
  }

  /** `fromCents` for p/q cents, where p and 1200 q are whole numbers above 0 and below 2⁵³. */
  static fromSmallCents(p: number, q: number): Interval {
    const cents = p / q;
    const exponent = Fraction.ofSmall(p, 1200 * q);
    if (cents % 600 === 0) return Interval.fromPower(Fraction.TWO, exponent);
    return new Interval(cents, 2 ** (cents / 1200), undefined, { base: Fraction.TWO, exponent });
  }

  static fromPower(base: Fraction, exponent: Fraction): Interval {
    if (base.sign <= 0) throw notPositive(base.sign);
    const root = exactRoot(base, exponent.q);
    if (root) return Interval.fromRatio(root.pow(exponent.p));
    withinDigitLimit(exponent);
    const cents = checkedCents(nearestDouble({ p: 1200n * exponent.p, q: exponent.q }) * log2Of(base));
    const factor = squareRootFactor(base, exponent) ?? 2 ** (cents / 1200);
    return new Interval(cents, factor, undefined, { base, exponent });
  }

  get octaves(): number {
    return this.cents / 1200;
  }

  get semitones(): number {
    return this.cents / 100;
  }

  /** The size in octaves where that is exactly a fraction: 7/12 for 7\12. */
  get exactOctaves(): Fraction | undefined {
    return this.exponentOf(Fraction.TWO);
  }

  /** True within about ±0.0017 cents of the unison. */
  get isNegligible(): boolean {
    return this.factor >= 0.999999 && this.factor < 1.000001;
  }

  /** Both intervals, one on top of the other. */
  stretch(other: Interval): Interval {
    if (this.ratio && other.ratio) return Interval.fromRatio(this.ratio.mul(other.ratio));
    for (const base of [this.power?.base, other.power?.base]) {
      if (!base) continue;
      const mine = this.exponentOf(base);
      const theirs = other.exponentOf(base);
      if (mine && theirs) return Interval.fromPower(base, mine.add(theirs));
    }
    return Interval.fromCents(this.cents + other.cents);
  }

  /** This interval minus the reference. */
  deviation(reference: Interval): Interval {
    return this.stretch(reference.invert());
  }

  repeat(times: Fraction | number): Interval {
    if (typeof times === "number") {
      return Number.isInteger(times) ? this.repeat(Fraction.fromDouble(times)) : Interval.fromCents(this.cents * times);
    }
    if (this.ratio) return Interval.fromPower(this.ratio, times);
    if (this.power) return Interval.fromPower(this.power.base, this.power.exponent.mul(times));
    return Interval.fromCents(this.cents * times.toNumber());
  }

  divide(parts: Fraction | number): Interval {
    if (typeof parts !== "number") return this.repeat(parts.reciprocal());
    return Number.isInteger(parts) ? this.divide(Fraction.fromDouble(parts)) : this.repeat(1 / parts);
  }

  /** How many of `step` make this interval, unrounded. */
  stepCount(step: Interval): number {
    if (step.cents === 0) throw new RatioLensError("zero-division", "A step of 0 cents never adds up to anything.");
    return this.cents / step.cents;
  }

  invert(): Interval {
    return this.repeat(-1);
  }

  /** The same interval, rising. */
  magnitude(): Interval {
    return this.compare(Interval.UNISON) < 0 ? this.invert() : this;
  }

  /** Moved by whole periods until it lies from 1/1 up to, but not including, the period. */
  reduce(period: Interval = Interval.OCTAVE): Interval {
    if (period.cents <= 0) throw new RatioLensError("range", "The period must be larger than 1/1.");
    const reduced = this.deviation(period.repeat(Math.floor(this.stepCount(period))));
    // The quotient of two logarithms can land on the wrong side of a whole number.
    if (reduced.compare(Interval.UNISON) < 0) return reduced.stretch(period);
    return reduced.compare(period) >= 0 ? reduced.deviation(period) : reduced;
  }

  compare(other: Interval): -1 | 0 | 1 {
    if (this.ratio && other.ratio) return this.ratio.compare(other.ratio);
    return this.cents < other.cents ? -1 : this.cents > other.cents ? 1 : 0;
  }

  /** ⌊log₂ factor⌋. */
  wholeOctaves(): number {
    const nearEdge = Math.abs(this.octaves - Math.round(this.octaves)) < 1e-9;
    return this.ratio && nearEdge ? floorLog2(this.ratio) : Math.floor(this.octaves);
  }

  /** The ratio, or else the factor at double precision. */
  toFraction(): Fraction {
    return this.ratio ?? Fraction.reduce(this.toTerms());
  }

  /** @internal The same, spared the reduction. */
  toTerms(): Terms {
    if (this.ratio) return this.ratio;
    if (this.factor > 1e-300 && this.factor < 1e300) return termsOfDouble(this.factor);
    const octaves = Math.floor(this.octaves);
    return timesPowerOfTwo(termsOfDouble(2 ** (this.octaves - octaves)), octaves);
  }

  /** `1.5000` or `+702.0c`. Exact halves round away from zero. */
  format(style: "factor" | "cents" = "factor", decimals: number = style === "factor" ? 4 : 1): string {
    requireWhole("decimals", decimals, 0, 100);
    if (style === "factor") return formatDecimal(this.toFraction(), decimals);
    const cents = this.formatCents(decimals);
    return `${cents.startsWith("-") ? "" : "+"}${cents}c`;
  }

  /** The bare number of cents. */
  formatCents(decimals: number): string {
    const octaves = this.power && this.exactOctaves;
    return formatDecimal(octaves ? { p: octaves.p * 1200n, q: octaves.q } : termsOfDouble(this.cents), decimals);
  }

  /** The x for which this is exactly base^x, where its own base or ratio is a whole power of `base`. */
  private exponentOf(base: Fraction): Fraction | undefined {
    if (this.power?.base.equals(base)) return this.power.exponent;
    const own = this.power?.base ?? this.ratio;
    if (!own) return undefined;
    const estimate = log2Of(own) / log2Of(base);
    if (!(Math.abs(estimate - Math.round(estimate)) < 1e-9)) return undefined;
    const whole = BigInt(Math.round(estimate));
    if (!orUndefined(() => base.pow(whole))?.equals(own)) return undefined;
    return Fraction.of(whole).mul(this.power?.exponent ?? Fraction.ONE);
  }
}

const MAX_CENTS = 1200 * MAX_DIGITS * Math.log2(10);

function checkedCents(cents: number): number {
  if (Number.isNaN(cents)) throw new RatioLensError("not-finite", "An interval must be finite.");
  if (Math.abs(cents) > MAX_CENTS) throw tooManyDigits();
  return cents;
}

function notPositive(value: number): RatioLensError {
  return new RatioLensError(
    "not-positive",
    `An interval must be above zero; this is ${value < 0 ? "negative" : "zero"}.`,
  );
}

/** For an exponent of 1/2, where `Math.sqrt` is more accurate than the way through cents. */
function squareRootFactor(base: Fraction, exponent: Fraction): number | undefined {
  if (exponent.p !== 1n || exponent.q !== 2n) return undefined;
  const factor = Math.sqrt(base.toNumber());
  return factor > 0 && Number.isFinite(factor) ? factor : undefined;
}

/** The root of a positive fraction, where that is a fraction. */
function exactRoot(base: Fraction, degree: bigint): Fraction | undefined {
  if (degree === 1n) return base;
  const p = wholeRoot(base.p, degree);
  if (p === undefined) return undefined;
  const q = wholeRoot(base.q, degree);
  return q === undefined ? undefined : Fraction.of(p, q);
}

function wholeRoot(term: bigint, degree: bigint): bigint | undefined {
  if (term === 1n) return 1n;
  // All cents have the base 2, so it is spared the search.
  if (term === 2n) return undefined;
  const root = integerRoot(term, degree);
  return root > 1n && root ** degree === term ? root : undefined;
}
