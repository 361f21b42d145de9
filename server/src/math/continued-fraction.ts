import { RatioLensError } from "./errors";
import { partialQuotients, sharedQuotients } from "./euclid";
import { Fraction } from "./fraction";
import { integerRoot } from "./integers";
import type { Interval } from "./interval";
import { mapLazily } from "./work";

/** A list, a lazy sequence, or a function of n and x. The fraction ends at the first missing one. */
export type Coefficients = Iterable<Fraction> | ((n: number, x?: Fraction) => Fraction | undefined);

export interface Term {
  a: Fraction;
  /** 0 in the first term, which has none. */
  b: Fraction;
}

/** `inexact`: the terms stop because the number is not known any better, not because it has no more. */
export type Ending = "finite" | "endless" | "inexact";

/** a₀ + b₁/(a₁ + b₂/(a₂ + …)). It is simple when no b is given. With neither, it is the golden ratio. */
export class ContinuedFraction {
  readonly isSimple: boolean;
  private readonly a: Lookup;
  private readonly b: Lookup;

  constructor(
    a?: Coefficients,
    b?: Coefficients,
    readonly ending: Ending = Array.isArray(a) || Array.isArray(b) ? "finite" : "endless",
  ) {
    this.isSimple = b === undefined;
    this.a = toLookup(a);
    this.b = toLookup(b);
  }

  static of(x: Fraction): ContinuedFraction {
    return new ContinuedFraction(asFractions(partialQuotients(x)), undefined, "finite");
  }

  /** Exact for ratios and square roots. Of other irrationals, the terms that a double vouches for. */
  static ofInterval(interval: Interval): ContinuedFraction {
    const { ratio, power } = interval;
    if (ratio) return ContinuedFraction.of(ratio);
    if (power?.exponent.q === 2n) return ContinuedFraction.sqrt(power.base.pow(power.exponent.p));
    return ContinuedFraction.ofInexact(interval.toFraction(), 1 + Math.abs(interval.octaves));
  }

  /** The terms of a value that may be off by a few units of a double's last place, times `roughness`. */
  static ofInexact(x: Fraction, roughness: number = 1): ContinuedFraction {
    const margin = x.abs().mul(Fraction.fromDouble(roughness * 2 ** -51));
    return new ContinuedFraction(asFractions(sharedQuotients(x.sub(margin), x.add(margin))), undefined, "inexact");
  }

  static sqrt(square: Fraction): ContinuedFraction {
    if (square.sign < 0) throw new RatioLensError("range", "A negative number has no square root.");
    const radicand = square.p * square.q;
    const root = integerRoot(radicand, 2n);
    if (root * root === radicand) return ContinuedFraction.of(Fraction.of(root, square.q));
    return new ContinuedFraction(asFractions(surdQuotients(radicand, root, square.q)));
  }

  term(n: number, x?: Fraction): Term | undefined {
    const a = this.a(n, x);
    const b = a && (n === 0 ? Fraction.ZERO : this.b(n, x));
    return a && b && { a, b };
  }

  *terms(x?: Fraction): Generator<Term> {
    for (let n = 0, term = this.term(0, x); term; term = this.term(++n, x)) yield term;
  }

  /** The same fraction with x fixed. */
  at(x: Fraction): ContinuedFraction {
    return new ContinuedFraction((n) => this.a(n, x), this.isSimple ? undefined : (n) => this.b(n, x), this.ending);
  }
}

export const NAMED_FRACTIONS: Readonly<Record<"phi" | "e" | "pi" | "fourOverPi", ContinuedFraction>> = {
  phi: new ContinuedFraction(),
  e: new ContinuedFraction(termOfE),
  pi: new ContinuedFraction((n) => whole(n === 0 ? 3 : 6), oddSquare),
  fourOverPi: new ContinuedFraction((n) => whole(n === 0 ? 1 : 2), oddSquare),
};

type Lookup = (n: number, x?: Fraction) => Fraction | undefined;

function toLookup(coefficients: Coefficients = () => Fraction.ONE): Lookup {
  if (typeof coefficients === "function") return coefficients;
  const source = coefficients[Symbol.iterator]();
  const known: Fraction[] = [];
  return (n) => {
    while (known.length <= n) {
      const next = source.next();
      if (next.done) break;
      known.push(next.value);
    }
    return known[n];
  };
}

/** The terms of √radicand / divisor, where the divisor divides the radicand. */
function* surdQuotients(radicand: bigint, root: bigint, divisor: bigint): Generator<bigint> {
  let offset = 0n;
  for (;;) {
    const quotient = (root + offset) / divisor;
    yield quotient;
    offset = quotient * divisor - offset;
    divisor = (radicand - offset * offset) / divisor;
  }
}

function asFractions(integers: Iterable<bigint>): Iterable<Fraction> {
  return mapLazily(integers, (n) => Fraction.of(n));
}

function whole(n: number): Fraction {
  return Fraction.of(BigInt(n));
}

/** 2; 1, 2, 1, 1, 4, 1, 1, 6, … */
function termOfE(n: number): Fraction {
  if (n === 0) return Fraction.TWO;
  return whole(n % 3 === 2 ? (2 * (n + 1)) / 3 : 1);
}

function oddSquare(n: number): Fraction {
  return Fraction.of(BigInt(2 * n - 1) ** 2n);
}
