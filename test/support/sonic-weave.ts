import { evaluateExpression } from "sonic-weave";

/** Its values of these expressions. They go in as one list, since each call sets up its whole language. */
export function sonicWeave(expressions) {
  return evaluateExpression(`[${expressions.join(", ")}]`, false);
}
