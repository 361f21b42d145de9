import { fraction } from "../../../math/decimal";
import { Fraction, withinDigitLimit } from "../../../math/fraction";
import { gcd, oddPart } from "../../../math/integers";
import { exact, raise, real } from "../../../notation/expression/quantity";
import { wholePower } from "../formula";
import { define, type CalculatorFunction } from "../function";
import { FRACTION, INTEGER, SCALAR, oneOf, optional } from "../parameters";
import { double, integer, terms } from "../value";

const x = FRACTION;

export const FRACTIONS: CalculatorFunction[] = [
  define(
    "fraction(16, -10)",
    "a/b in lowest terms. It may be zero or negative.",
    { a: optional(x, "0"), b: optional(x, "1") },
    ({ a, b }) => terms(withinDigitLimit(fraction(a, b))),
  ),
  define(
    "arith(1/2, add, 1/3)",
    "Ordinary exact arithmetic: add, sub, mul, div, floorDiv, mod or pow.",
    { a: x, op: oneOf("add", "sub", "mul", "div", "floorDiv", "mod", "pow"), b: x },
    ({ a, op, b }) => terms(withinDigitLimit(op === "pow" ? wholePower(a, b) : a[op](b))),
  ),
  define("negate(3/2)", "The number with its sign changed.", { x }, ({ x }) => terms(x.negate())),
  define("abs(-3/2)", "The number without its sign.", { x }, ({ x }) => terms(x.abs())),
  define("compare(3/2, 7\\12)", "-1, 0 or 1, as a is below, equal to or above b.", { a: x, b: x }, ({ a, b }) =>
    integer(a.compare(b)),
  ),
  define("floor(-7/3)", "The nearest whole number below, or the number itself.", { x }, ({ x }) => integer(x.floor())),
  define("ceiling(7/3)", "The nearest whole number above, or the number itself.", { x }, ({ x }) =>
    integer(x.ceiling()),
  ),
  define("truncate(-7/3)", "The whole part.", { x }, ({ x }) => integer(x.truncate())),
  define("round(5/2)", "The nearest whole number; a half goes to the even one.", { x }, ({ x }) => integer(x.round())),
  define("nearestDouble(1/3)", "The nearest floating-point number.", { x }, ({ x }) =>
    double(Fraction.fromDouble(x.toNumber()).toNumber()),
  ),
  define("double(1.1)", "The exact value of the nearest floating-point number.", { x }, ({ x }) =>
    terms(Fraction.fromDouble(x.toNumber())),
  ),
  define("gcd(12, 18)", "The greatest common divisor, with the sign of b.", { a: INTEGER, b: INTEGER }, ({ a, b }) =>
    integer(gcd(a, b)),
  ),
  define("oddPart(12)", "n with every factor of 2 divided out.", { n: INTEGER }, ({ n }) => integer(oddPart(n))),
  define("sqrt(2)", "The square root. Its continued fraction is exact.", { x: SCALAR }, ({ x }) =>
    typeof x === "number" ? raise(real(x), exact(Fraction.of(1n, 2n))) : { kind: "root", square: x },
  ),
];
