import { orUndefined } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { evaluate } from "./evaluate";
import { intervalQuantity, isLogarithmic, toInterval, type Quantity } from "./quantity";
import type { Expression } from "./syntax";

export interface Reading {
  /** How this reading takes the text: "as a power". */
  how: string;
  quantity: Quantity;
}

/** A second fair reading of text such as `1:2:3` or `702c/3`. */
export function otherReading(node: Expression): Reading | undefined {
  return orUndefined(() => (node.kind === "colons" ? readColons(node) : readScaledSize(node)));
}

function readColons(node: Expression & { kind: "colons" }): Reading | undefined {
  const ours = evaluate(node);
  const numbers = node.parts
    .map((part) => evaluate(part))
    .flatMap((part) => (part.kind === "number" ? [part.value] : []));
  if (numbers.length < node.parts.length || numbers.some(({ sign }) => sign <= 0)) return undefined;
  const [a, b, c, fourth] = numbers as [Fraction, Fraction, Fraction?, Fraction?];
  if (!c) {
    const isDecimalPair = !a.isInteger && node.parts.every(({ kind }) => kind === "number");
    return isDecimalPair
      ? { how: "as a ratio", quantity: intervalQuantity(toInterval({ kind: "number", value: a.div(b) }).magnitude()) }
      : undefined;
  }
  if (fourth) return undefined;
  if (ours.kind === "chord") {
    // Nobody divides a 15/1 into equal steps, but 1:2:3 and 1:4:5 are everyday powers.
    return ours.asPower && c.p <= 5n ? { how: "as a power", quantity: ours.asPower() } : undefined;
  }
  const falls = numbers.every(({ isInteger }) => isInteger) && a.compare(b) > 0 && b.compare(c) > 0;
  return falls ? { how: "as a chord", quantity: { kind: "chord", notes: numbers } } : undefined;
}

function readScaledSize(node: Expression): Reading | undefined {
  if (node.kind !== "chain" || node.rest.length !== 1) return undefined;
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
