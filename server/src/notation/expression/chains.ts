import type { Scanner } from "./scanner";
import type { Expression, Operation } from "./syntax";
import { toOperator } from "./tokens";

/** Operands with these operators between them: `3/2 * 5/4 * 7/4`. One operand alone is no chain. */
export function readChain(scanner: Scanner, operators: RegExp, readOperand: () => Expression): Expression {
  const first = readOperand();
  const rest: Operation[] = [];
  for (let match = scanner.take(operators); match; match = scanner.take(operators)) {
    rest.push({ operator: toOperator(match[0]), operand: readOperand() });
  }
  return rest.length === 0 ? first : scanner.node(first.start, { kind: "chain", first, rest });
}

/** The power that runs from `start` to the last token. */
export function raised(scanner: Scanner, start: number, base: Expression, exponent: Expression): Expression {
  return scanner.node(start, { kind: "chain", first: base, rest: [{ operator: "^", operand: exponent }] });
}

/** In `1000/3 Hz` the whole fraction is the frequency. Any other quotient stays as it is. */
export function withHertzOutside(quotient: Expression): Expression {
  if (quotient.kind !== "chain" || quotient.first.kind !== "number" || quotient.rest.length !== 1) return quotient;
  const { operator, operand } = quotient.rest[0]!;
  if (operator !== "/" || operand.kind !== "unit" || operand.unit !== "hertz") return quotient;
  const amount = { ...quotient, end: operand.amount.end, rest: [{ operator, operand: operand.amount }] };
  return { ...operand, start: quotient.start, amount };
}
