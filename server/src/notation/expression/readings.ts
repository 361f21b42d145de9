import { orUndefined } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { direction, positiveNumbers } from "./colons";
import { evaluate as evaluateNotation } from "./evaluate";
import { intervalQuantity, isLogarithmic, isNumber, operate, raise, toInterval, type Quantity } from "./quantity";
import { symbolAsNote } from "./symbol-value";
import type { Expression, ExpressionOf, Operation } from "./syntax";

export interface Reading {
  /** How this reading takes the text: "as a power". */
  how: string;
  quantity: Quantity;
}

/** A second fair reading of text such as `1:2:3` or `702c/3`. */
export function otherReading(node: Expression, evaluate: Evaluate = evaluateNotation): Reading | undefined {
  if (node.kind === "symbol") return readAsNote(node);
  if (node.kind === "colons") return orUndefined(() => readAsPower(node, evaluate) ?? readColons(node, evaluate));
  return node.kind === "chain" ? orUndefined(() => readChain(node, evaluate)) : undefined;
}

type Evaluate = (node: Expression) => Quantity;

function readAsNote(node: ExpressionOf<"symbol">): Reading | undefined {
  const interval = symbolAsNote(node);
  return interval && { how: "as a note, from C4", quantity: intervalQuantity(interval, true) };
}

function readChain(node: ExpressionOf<"chain">, evaluate: Evaluate): Reading | undefined {
  const reading = readScaledSize(node, evaluate) ?? readExponent(node, evaluate);
  if (reading) return reading;
  return node.rest.some(hasColonsInBrackets) ? readAsPower(node, evaluate) : undefined;
}

/** `1/(1:2:3)` */
function hasColonsInBrackets({ operand }: Operation): boolean {
  return operand.kind === "group" && operand.inner.kind === "colons";
}

function readAsPower(node: Expression, evaluate: Evaluate): Reading | undefined {
  const ours = evaluate(node);
  if (ours.kind !== "chord" || !ours.asPower || !ours.isFairPower) return undefined;
  return { how: "as a power", quantity: ours.asPower() };
}

function readColons(node: ExpressionOf<"colons">, evaluate: Evaluate): Reading | undefined {
  const ours = evaluate(node);
  const numbers = positiveNumbers(node.parts.map((part) => evaluate(part)));
  if (!numbers || ours.kind === "chord") return undefined;
  if (numbers.length > 2)
    return direction(numbers) === 0 ? undefined : { how: "as a chord", quantity: { kind: "chord", notes: numbers } };
  const [a, b] = numbers as [Fraction, Fraction];
  // Nobody means 24/7 by 7/12:2.
  const isPlainPower = node.parts[0]!.kind !== "number" && b.isInteger && a.p < a.q;
  const between = Interval.fromRatio(a.div(b)).magnitude();
  if (isPlainPower || between.compare(toInterval(ours)) === 0) return undefined;
  return { how: "as a ratio", quantity: intervalQuantity(between) };
}

/** `2^7/12` is often typed for `2^(7/12)`. */
function readExponent({ first, rest }: ExpressionOf<"chain">, evaluate: Evaluate): Reading | undefined {
  const [division] = rest;
  if (rest.length !== 1 || division?.operator !== "/" || division.operand.kind !== "number") return undefined;
  const power = first.kind === "chain" && first.rest[0]?.operator === "^" ? first : undefined;
  const numerator = power?.rest[0]?.operand;
  if (!power || numerator?.kind !== "number") return undefined;
  const base = evaluate(power.first);
  const exponent = operate(evaluate(numerator), "/", evaluate(division.operand));
  // 3^4/80 and (3/2)^2/2 are within an octave as they stand, and so mean what they say.
  const asTyped = toInterval(operate(evaluate(power), "/", evaluate(division.operand))).cents;
  if (!isNumber(base, 2n) && asTyped >= 0 && asTyped < 1200) return undefined;
  return { how: "with the whole fraction as the exponent", quantity: raise(base, exponent) };
}

/** `702c/3` may be meant as a third of 702 cents. */
function readScaledSize(node: ExpressionOf<"chain">, evaluate: Evaluate): Reading | undefined {
  if (node.rest.length !== 1) return undefined;
  const { operator, operand } = node.rest[0]!;
  if (operator !== "*" && operator !== "/") return undefined;
  const numberFirst = node.first.kind === "number";
  const [size, scale] = numberFirst ? [operand, node.first] : [node.first, operand];
  if (scale.kind !== "number" || (numberFirst && operator === "/")) return undefined;
  const [quantity, number] = [evaluate(size), evaluate(scale)];
  if (!isLogarithmic(quantity) || number.kind !== "number" || number.value.equals(Fraction.ONE)) return undefined;
  const times = operator === "/" ? number.value.reciprocal() : number.value;
  const how = operator === "/" ? "with its size divided" : "with its size multiplied";
  return { how, quantity: intervalQuantity(toInterval(quantity).repeat(times), true) };
}
