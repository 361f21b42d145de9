import { ContinuedFraction, NAMED_FRACTIONS } from "../../math/continued-fraction";
import { quoted } from "../../math/decimal";
import { RatioLensError } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import type { Interval } from "../../math/interval";
import { Pitch } from "../../math/pitch";
import { INFINITY, node as checkedNode, treeRange, type TreeNode, type TreeRange } from "../../math/tree";
import { isLogarithmic, toDouble, toInterval, toScalar, type Quantity } from "../../notation/expression/quantity";
import { typedDecimal } from "../../model/site";
import type { TypedDecimal } from "../../theory/recognition";
import type { Parameter } from "./function";
import { toSize } from "./plain";
import { toQuantity, type Value } from "./value";

export function optional<T>(parameter: Parameter<T>, fallback: string = ""): Parameter<T | undefined> {
  return { ...parameter, fallback };
}

export const SCALAR: Parameter<Fraction | number> = { read: ({ value }) => toScalar(toQuantity(value)) };
export const FRACTION: Parameter<Fraction> = { read: ({ value }) => toFraction(value) };
export const NUMBER: Parameter<number> = { read: ({ value }) => toDouble(toQuantity(value)) };
export const INTERVAL: Parameter<Interval> = { read: ({ value }) => toInterval(toSize(value)) };
export const NODE: Parameter<TreeNode> = { read: ({ value }) => toNode(value) };

/** `refusal` is what an irrational interval is told. */
export function exactRatio(refusal: string): Parameter<Fraction> {
  return {
    read(argument) {
      const { ratio } = INTERVAL.read(argument);
      if (ratio) return ratio;
      throw new RatioLensError("range", refusal);
    },
  };
}

export const RATIO = exactRatio("This is irrational, so it has no prime factors. Try nearby.");

/** What a search aims at. Zero or less is out of its range, where elsewhere it is `not-positive`. */
export const TARGET: Parameter<Interval> = {
  read(argument) {
    if (isFiniteAndPositive(toSize(argument.value))) return INTERVAL.read(argument);
    throw new RatioLensError("range", "The target must be finite and above zero.");
  },
};

function isFiniteAndPositive(quantity: Quantity): boolean {
  if (quantity.kind === "number") return quantity.value.sign > 0;
  if (quantity.kind === "real") return quantity.value > 0;
  return quantity.kind !== "infinite";
}

/** `10` and `10c` both mean ten cents. */
export const CENTS: Parameter<number> = {
  read({ value }) {
    const quantity = toQuantity(value);
    return isLogarithmic(quantity) ? toInterval(quantity).cents : toDouble(quantity);
  },
};

export const INTEGER: Parameter<bigint> = {
  read({ value }) {
    const number = toFraction(value);
    if (number.isInteger) return number.p;
    throw new RatioLensError("range", "A whole number is needed here.");
  },
};

export const PITCH: Parameter<Pitch> = {
  read: (argument) => (argument.value.kind === "pitch" ? argument.value.pitch : new Pitch(INTERVAL.read(argument))),
};

export const TEXT: Parameter<string> = {
  takesWords: true,
  read({ value, node }) {
    if (value.kind === "text") return value.text;
    if (node.kind === "number") return node.text;
    throw new RatioLensError("syntax", 'Text is needed here. Put it in quotes, as in "RLL".');
  },
};

/** The digits as typed, since trailing zeros count. */
export const DECIMAL: Parameter<Partial<TypedDecimal> & { text: string }> = {
  read({ value, node }) {
    if (node.kind === "number") return node;
    if (value.kind === "text") return value;
    const typed = typedDecimal(node);
    if (typed) return typed;
    throw new RatioLensError("syntax", "A decimal is needed here, such as 3.14.");
  },
};

export const FLAG: Parameter<boolean> = {
  read({ value }) {
    if (value.kind === "truth" && value.value !== null) return value.value;
    throw new RatioLensError("syntax", "Write true or false here.");
  },
};

export function oneOf<const Word extends string>(...words: Word[]): Parameter<Word> {
  return {
    takesWords: true,
    read(argument) {
      const word = TEXT.read(argument) as Word;
      if (words.includes(word)) return word;
      throw new RatioLensError("range", `${quoted(word)} is not one of ${words.join(", ")}.`);
    },
  };
}

export const RANGE: Parameter<TreeRange> = {
  takesWords: true,
  read: (argument) =>
    treeRange(argument.value.kind === "list" ? argument.value.items.map(toNode) : TEXT.read(argument)),
};

export const SOURCE: Parameter<ContinuedFraction> = { read: ({ value }) => toContinuedFraction(value) };

export function toContinuedFraction(value: Value): ContinuedFraction {
  if (value.kind === "continued") return value.fraction;
  if (value.kind === "root") return ContinuedFraction.sqrt(value.square);
  if (value.kind === "constant") return NAMED_FRACTIONS[value.name];
  if (value.kind === "text" && Object.hasOwn(NAMED_FRACTIONS, value.text)) {
    return NAMED_FRACTIONS[value.text as keyof typeof NAMED_FRACTIONS];
  }
  if (value.kind === "list") return fromList(value.items);
  const quantity = toQuantity(value);
  if (quantity.kind === "number") return ContinuedFraction.of(quantity.value);
  if (quantity.kind === "real") return ContinuedFraction.ofInexact(Fraction.fromDouble(quantity.value));
  return ContinuedFraction.ofInterval(toInterval(quantity));
}

export function toFraction(value: Value): Fraction {
  const quantity = toQuantity(value);
  if (quantity.kind === "infinite") throw new RatioLensError("zero-division", "Division by zero.");
  const scalar = toScalar(quantity);
  return typeof scalar === "number" ? Fraction.fromDouble(scalar) : scalar;
}

function toNode(value: Value): TreeNode {
  return toQuantity(value).kind === "infinite" ? INFINITY : checkedNode(toFraction(value));
}

/** Plain terms, or the [a, b] pairs of a general fraction. */
function fromList(items: Value[]): ContinuedFraction {
  const pairs = items.flatMap((item) =>
    item.kind === "list" && item.items.length === 2 ? [item.items.map(toFraction)] : [],
  );
  if (items.length === 0 || pairs.length < items.length) return new ContinuedFraction(items.map(toFraction));
  return new ContinuedFraction(
    pairs.map(([a]) => a!),
    pairs.map(([, b]) => b!),
  );
}
