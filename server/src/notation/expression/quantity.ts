import { RatioLensError } from "../../math/errors";
import { Fraction, withinDigitLimit } from "../../math/fraction";
import { Interval } from "../../math/interval";
import type { Pitch } from "../../math/pitch";
import type { Operator } from "./syntax";

/** The value of an expression. Numbers may be zero or negative until an interval is needed. */
export type Quantity =
  | { kind: "number"; value: Fraction }
  | { kind: "real"; value: number }
  // Logarithmic: written in cents, semitones, octaves or steps, so that + and − stack it.
  | { kind: "interval"; interval: Interval; logarithmic: boolean }
  | { kind: "pitch"; pitch: Pitch }
  // Three numbers with colons can also be read as a power, which is a fair reading of only a few, such as 1:2:3.
  | { kind: "chord"; notes: Fraction[]; asPower?: () => Quantity; isFairPower?: boolean }
  // n/0, which only the Stern–Brocot tree has a use for.
  | { kind: "infinite" };

export function exact(value: Fraction): Quantity {
  return { kind: "number", value: withinDigitLimit(value) };
}

export function real(value: number): Quantity {
  if (!Number.isFinite(value)) throw new RatioLensError("not-finite", "This has no finite value.");
  return { kind: "real", value };
}

export function intervalQuantity(interval: Interval, logarithmic: boolean = false): Quantity {
  return { kind: "interval", interval, logarithmic };
}

export function toInterval(quantity: Quantity): Interval {
  if (quantity.kind === "interval") return quantity.interval;
  if (quantity.kind === "chord" && quantity.asPower) return toInterval(quantity.asPower());
  const value = toScalar(quantity);
  return typeof value === "number" ? Interval.fromFactor(value) : Interval.fromRatio(value);
}

/** A fraction where the value is exactly one, and otherwise a double. */
export function toScalar(quantity: Quantity): Fraction | number {
  switch (quantity.kind) {
    case "number":
    case "real":
      return quantity.value;
    case "interval":
      return quantity.interval.ratio ?? quantity.interval.factor;
    case "chord":
      if (quantity.asPower) return toScalar(quantity.asPower());
      throw new RatioLensError("syntax", "This is a chord, and one interval is needed here.");
    case "pitch":
      throw new RatioLensError(
        "syntax",
        "This is a pitch, and an interval is needed here. Divide it by another pitch.",
      );
    case "infinite":
      throw divisionByZero();
  }
}

export function toDouble(quantity: Quantity): number {
  const value = toScalar(quantity);
  return typeof value === "number" ? value : value.toNumber();
}

export function negate(quantity: Quantity): Quantity {
  if (quantity.kind === "interval" && quantity.logarithmic) return intervalQuantity(quantity.interval.invert(), true);
  const value = toScalar(quantity);
  return typeof value === "number" ? real(-value) : exact(value.negate());
}

export function operate(left: Quantity, operator: Operator, right: Quantity): Quantity {
  if (operator === "/" && right.kind === "chord" && isNumber(left, 1n)) return invertChord(right);
  if (operator === "^" && left.kind === "chord" && isNumber(right, -1n)) return invertChord(left);
  if (operator === "^") return raise(left, right);
  if (operator === "*" || operator === "/") return multiply(left, operator, right);
  if (isLogarithmic(left) || isLogarithmic(right)) return multiply(left, operator === "+" ? "*" : "/", right);
  if (left.kind === "pitch" || right.kind === "pitch") {
    const forms = `440Hz ${operator === "+" ? "*" : "/"} 3/2, 440Hz ${operator} 5c or 440Hz ${operator} 5Hz`;
    throw new RatioLensError("syntax", `"${operator}" needs a unit on both sides of it. Write ${forms}.`);
  }
  const [stack, name] = operator === "+" ? ["*", "add"] : [" / ", "sub"];
  throw new RatioLensError(
    "syntax",
    `"${operator}" between plain numbers could mean two things. For intervals write a${stack}b; for numbers, arith(a, "${name}", b).`,
  );
}

export function raise(base: Quantity, power: Quantity): Quantity {
  const exponent = toScalar(power);
  const sign = signOf(base);
  if (sign > 0) {
    const result = toInterval(base).repeat(exponent);
    return result.ratio && !isLogarithmic(base) ? exact(result.ratio) : intervalQuantity(result, isLogarithmic(base));
  }
  if (sign === 0) {
    if (signOf(power) < 0) throw divisionByZero();
    return exact(signOf(power) === 0 ? Fraction.ONE : Fraction.ZERO);
  }
  if (typeof exponent === "number" || exponent.q % 2n === 0n) {
    throw new RatioLensError("not-finite", "This root of a negative number has no value.");
  }
  const magnitude = raise(negate(base), power);
  return exponent.p % 2n === 0n ? magnitude : negate(magnitude);
}

export function isLogarithmic(quantity: Quantity): boolean {
  return quantity.kind === "interval" && quantity.logarithmic;
}

export function isNumber(quantity: Quantity, whole: bigint): boolean {
  return quantity.kind === "number" && quantity.value.equals(Fraction.of(whole));
}

/** The same steps in the opposite order: 1/(4:5:6) is 10:12:15. */
function invertChord({ notes, asPower, isFairPower }: Quantity & { kind: "chord" }): Quantity {
  const inverted: Quantity = { kind: "chord", notes: notes.map((note) => note.reciprocal()).reverse() };
  if (!asPower || !isFairPower) return inverted;
  return { ...inverted, isFairPower, asPower: () => multiply(exact(Fraction.ONE), "/", asPower()) };
}

function multiply(left: Quantity, operator: "*" | "/", right: Quantity): Quantity {
  const dividing = operator === "/";
  if (left.kind === "pitch") {
    if (dividing && right.kind === "pitch") return intervalQuantity(right.pitch.intervalTo(left.pitch));
    return {
      kind: "pitch",
      pitch: dividing ? left.pitch.lower(toInterval(right)) : left.pitch.raise(toInterval(right)),
    };
  }
  if (right.kind === "pitch" && !dividing) return multiply(right, operator, left);
  if (dividing && signOf(right) === 0) {
    if (signOf(left) > 0) return { kind: "infinite" };
    throw divisionByZero();
  }
  const bothNumbers = left.kind === "number" && right.kind === "number";
  if (!bothNumbers && signOf(left) > 0 && signOf(right) > 0) {
    const [a, b] = [toInterval(left), toInterval(right)];
    return intervalQuantity(dividing ? a.deviation(b) : a.stretch(b), isLogarithmic(left) || isLogarithmic(right));
  }
  const [a, b] = [toScalar(left), toScalar(right)];
  if (typeof a !== "number" && typeof b !== "number") return exact(dividing ? a.div(b) : a.mul(b));
  return real(dividing ? toDouble(left) / toDouble(right) : toDouble(left) * toDouble(right));
}

function signOf(quantity: Quantity): number {
  if (quantity.kind === "interval") return 1;
  const value = toScalar(quantity);
  return typeof value === "number" ? Math.sign(value) : value.sign;
}

function divisionByZero(): RatioLensError {
  return new RatioLensError("not-finite", "This divides by zero, so it has no finite value.");
}
