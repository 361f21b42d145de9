import { parseDecimal } from "../../math/decimal";
import { RatioLensError } from "../../math/errors";
import { Fraction, withinDigitLimit } from "../../math/fraction";
import { locate } from "../../notation/expression/evaluate";
import type { Expression, Operator } from "../../notation/expression/syntax";
import type { Parameter } from "./function";

/** A coefficient by its index n. A list ends, and then there is none. */
export type Formula = (n: number, x?: Fraction) => Fraction | undefined;

export const FORMULA: Parameter<Formula & { isList?: boolean }> = {
  isFormula: true,
  read({ node }) {
    if (node.kind !== "list") return compile(node);
    const items = node.items.map(compile);
    return Object.assign((n: number, x?: Fraction) => items[n]?.(n, x), { isList: true });
  },
};

type Compiled = (n: number, x?: Fraction) => Fraction;

/** Ordinary, exact arithmetic in n and x. */
function compile(node: Expression): Compiled {
  switch (node.kind) {
    case "number": {
      const { value } = parseDecimal(node.text);
      return () => value;
    }
    case "group":
      return compile(node.inner);
    case "negate": {
      const operand = compile(node.operand);
      return (n, x) => operand(n, x).negate();
    }
    case "chain": {
      const first = compile(node.first);
      const rest = node.rest.map(({ operator, operand }) => [OPERATIONS[operator], compile(operand)] as const);
      const inTurn: Compiled = (n, x) => {
        let result = first(n, x);
        for (const [apply, operand] of rest) result = withinDigitLimit(apply(result, operand(n, x)));
        return result;
      };
      return (n, x) => locate(node, () => inTurn(n, x));
    }
    case "name":
      if (node.name === "n") return (n) => Fraction.of(BigInt(n));
      if (node.name === "x") return (_, x) => x ?? missingX(node);
  }
  throw new RatioLensError("syntax", "A formula is made of numbers, n, x and + - * / ^, as in 2*n - 1.", node);
}

export function wholePower(base: Fraction, exponent: Fraction): Fraction {
  if (exponent.isInteger) return base.pow(exponent.p);
  throw new RatioLensError("range", "An exact power needs a whole exponent.");
}

const OPERATIONS: Record<Operator, (a: Fraction, b: Fraction) => Fraction> = {
  "+": (a, b) => a.add(b),
  "-": (a, b) => a.sub(b),
  "*": (a, b) => a.mul(b),
  "/": (a, b) => a.div(b),
  "^": wholePower,
};

function missingX(node: Expression): never {
  throw new RatioLensError("range", "This formula needs a value for x. Give one, as in cfEvaluate(cf(…), x=1).", node);
}
