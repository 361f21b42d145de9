import { parseDecimal, parseInteger, quoted } from "../../math/decimal";
import { RatioLensError } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { Pitch } from "../../math/pitch";
import { fromMonzo } from "../../math/primes";
import { readColorSpoken } from "../../theory/naming";
import type { Span } from "../text";
import { fromColons, harmonicChord } from "./colons";
import { parseExpression } from "./parse";
import { exact, intervalQuantity, negate, operate, toInterval, toScalar, type Quantity } from "./quantity";
import { symbolValue } from "./symbol-value";
import { ACCEPTED_FORMS, type Expression, type Unit } from "./syntax";

/** The interval that an expression stands for: `3/2`, `702c`, `7\12`, `[-1 1>`, `M3^5`. */
export function parseInterval(text: string): Interval {
  const spoken = SPOKEN_NAME.exec(text)?.[1];
  return spoken ? Interval.fromRatio(readColorSpoken(spoken)) : toInterval(parseQuantity(text));
}

/** `yo 3rd`, `descending biruyo -2nd` */
const SPOKEN_NAME = /^\s*((?:descending +)?[a-z][a-z-]*[aou] +-?\d+(?:sn|st|nd|rd|th|ve))\s*$/;

/** The pitch that an expression stands for: `440Hz`. */
export function parsePitch(text: string): Pitch {
  const quantity = parseQuantity(text);
  if (quantity.kind === "pitch") return quantity.pitch;
  throw new RatioLensError("syntax", `${quoted(text)} is not a pitch. Write one as 440Hz.`);
}

export function parseQuantity(text: string): Quantity {
  const expression = parseExpression(text);
  if (expression instanceof RatioLensError) throw expression;
  return evaluate(expression);
}

export function evaluate(node: Expression): Quantity {
  return combine(node, evaluate);
}

/** The value of a node, from the values of its operands. */
export function combine(node: Expression, valueOf: (operand: Expression) => Quantity): Quantity {
  return locate(node, () => {
    switch (node.kind) {
      case "number":
        return exact(parseDecimal(node.text).value);
      case "monzo":
        return exact(fromMonzo(node.exponents.map(parseInteger)));
      case "symbol":
        return intervalQuantity(symbolValue(node), true);
      case "unit":
        return withUnit(valueOf(node.amount), node.unit);
      case "steps": {
        const equave = node.equave ? toInterval(valueOf(node.equave)) : Interval.OCTAVE;
        const share = operate(valueOf(node.steps), "/", valueOf(node.divisions));
        return intervalQuantity(equave.repeat(toScalar(share)), true);
      }
      case "chain":
        return node.rest.reduce(
          (left, { operator, operand }) => operate(left, operator, valueOf(operand)),
          valueOf(node.first),
        );
      case "negate":
        return negate(valueOf(node.operand));
      case "group":
        return valueOf(node.inner);
      case "colons":
        return fromColons(node.parts.map((part) => valueOf(part)));
      case "segment":
        return harmonicChord(valueOf(node.from), valueOf(node.to));
      default:
        throw new RatioLensError("syntax", `This is not an interval. ${ACCEPTED_FORMS}`);
    }
  });
}

/** Points an error at this place, unless it already points at a narrower one. */
export function locate<T>(span: Span, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw located(error, span);
  }
}

export function located(error: unknown, { start, end }: Span): unknown {
  return error instanceof RatioLensError && !error.span
    ? new RatioLensError(error.kind, error.message, { start, end })
    : error;
}

export function withUnit(amount: Quantity, unit: Unit): Quantity {
  if (unit === "hertz") return { kind: "pitch", pitch: new Pitch(toInterval(amount)) };
  const value = toScalar(amount);
  const size = CENTS_PER[unit];
  const cents = typeof value === "number" ? value * size : value.mul(Fraction.of(BigInt(size)));
  return intervalQuantity(Interval.fromCents(cents), true);
}

const CENTS_PER = { cents: 1, semitones: 100, octaves: 1200 };
