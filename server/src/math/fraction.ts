import { RatioLensError, grouped } from "./errors";
import { abs, floorDiv, gcd, gcdOfNumbers } from "./integers";
import { compareTerms, formatTerms, log2Of, nearestDouble, roundToEven, termsOfDouble, type Terms } from "./terms";

export const MAX_DIGITS = 10_000;

/** An exact, immutable p/q in lowest terms with q > 0. Equal fractions have equal text, which serves as a key. */
export class Fraction implements Terms {
  static readonly ZERO: Fraction = new Fraction(0n, 1n);
  static readonly ONE: Fraction = new Fraction(1n, 1n);
  static readonly TWO: Fraction = new Fraction(2n, 1n);

  private constructor(
    readonly p: bigint,
    readonly q: bigint,
  ) {}

  static of(p: bigint, q: bigint = 1n): Fraction {
    if (q === 1n || (p === 1n && q > 0n)) return new Fraction(p, q);
    if (q === 0n) throw new RatioLensError("zero-division", "Division by zero.");
    const divisor = gcd(p, q);
    return divisor === 1n ? new Fraction(p, q) : new Fraction(p / divisor, q / divisor);
  }

  /** For whole numbers above 0 and below 2⁵³, which are reduced much faster as doubles. */
  static ofSmall(p: number, q: number): Fraction {
    const divisor = gcdOfNumbers(p, q);
    return new Fraction(BigInt(p / divisor), BigInt(q / divisor));
  }

  static reduce({ p, q }: Terms): Fraction {
    return Fraction.of(p, q);
  }

  /** The double's exact binary value: 1.1 is not 11/10. */
  static fromDouble(value: number): Fraction {
    if (!Number.isFinite(value)) throw new RatioLensError("range", `${value} is not a finite number.`);
    return Fraction.reduce(termsOfDouble(value));
  }

  get sign(): -1 | 0 | 1 {
    return this.p < 0n ? -1 : this.p > 0n ? 1 : 0;
  }

  get isInteger(): boolean {
    return this.q === 1n;
  }

  add(other: Fraction): Fraction {
    return Fraction.of(this.p * other.q + other.p * this.q, this.q * other.q);
  }

  sub(other: Fraction): Fraction {
    return this.add(other.negate());
  }

  mul(other: Fraction): Fraction {
    // Cancelling first is far quicker where one fraction is long and the other short.
    const [first, second] = [gcd(this.p, other.q), gcd(other.p, this.q)];
    return new Fraction((this.p / first) * (other.p / second), (this.q / second) * (other.q / first));
  }

  div(other: Fraction): Fraction {
    return this.mul(other.reciprocal());
  }

  /** The quotient, rounded toward −∞. */
  floorDiv(other: Fraction): Fraction {
    return Fraction.of(this.div(other).floor());
  }

  /** The remainder, with the sign of `other`. */
  mod(other: Fraction): Fraction {
    return this.sub(other.mul(this.floorDiv(other)));
  }

  pow(exponent: bigint): Fraction {
    if (exponent < 0n) return this.reciprocal().pow(-exponent);
    const larger = abs(this.p) > this.q ? abs(this.p) : this.q;
    if (larger === 1n) {
      // The powers of 0, 1 and −1 repeat, so any exponent is allowed.
      const smallExponent = exponent > 2n ? 2n - (exponent % 2n) : exponent;
      return Fraction.of(this.p ** smallExponent);
    }
    const digits = log2Of({ p: larger, q: 1n }) * Math.log10(2) * Number(exponent);
    if (digits > MAX_DIGITS + 1) throw tooManyDigits();
    return withinDigitLimit(new Fraction(this.p ** exponent, this.q ** exponent));
  }

  reciprocal(): Fraction {
    if (this.p === 0n) throw new RatioLensError("zero-division", "Division by zero.");
    return this.p < 0n ? new Fraction(-this.q, -this.p) : new Fraction(this.q, this.p);
  }

  negate(): Fraction {
    return new Fraction(-this.p, this.q);
  }

  abs(): Fraction {
    return this.p < 0n ? this.negate() : this;
  }

  compare(other: Fraction): -1 | 0 | 1 {
    return compareTerms(this, other);
  }

  equals(other: Fraction): boolean {
    return this.p === other.p && this.q === other.q;
  }

  floor(): bigint {
    return floorDiv(this.p, this.q);
  }

  ceiling(): bigint {
    return -floorDiv(-this.p, this.q);
  }

  truncate(): bigint {
    return this.p / this.q;
  }

  /** Halves go to the even integer. */
  round(): bigint {
    return roundToEven(this);
  }

  /** The nearest double. */
  toNumber(): number {
    return nearestDouble(this);
  }

  toString(): string {
    return formatTerms(this);
  }

  toJSON(): string {
    return this.toString();
  }
}

const FIRST_TOO_LONG = 10n ** BigInt(MAX_DIGITS);

export function withinDigitLimit<T extends Terms>(value: T): T {
  if (abs(value.p) >= FIRST_TOO_LONG || value.q >= FIRST_TOO_LONG) throw tooManyDigits();
  return value;
}

export function tooManyDigits(): RatioLensError {
  return new RatioLensError("range", `This number is past the limit of ${grouped(MAX_DIGITS)} digits.`);
}
