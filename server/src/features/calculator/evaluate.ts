import { quoted } from "../../math/decimal";
import { RatioLensError } from "../../math/errors";
import type { Work } from "../../math/work";
import { combine, locate, located } from "../../notation/expression/evaluate";
import { negate, type Quantity } from "../../notation/expression/quantity";
import { ACCEPTED_FORMS, operandsOf, type Expression, type ExpressionOf } from "../../notation/expression/syntax";
import type { Span } from "../../notation/text";
import { INTERVAL_NAMES } from "../../theory/name-lookup";
import { apply } from "./arithmetic";
import { signatureOf, type CalculatorFunction, type Collect, type Parameter } from "./function";
import { FUNCTIONS } from "./functions";
import { namedInterval } from "./named";
import { toContinuedFraction } from "./parameters";
import { didYouMean } from "./spelling";
import { tuning } from "./tuning";
import { CONSTANTS, NOTHING, list, text, toQuantity, truth, type Value } from "./value";

/** The value of an expression with calls, names and lists. `isCount`: it is an exponent or stands before a unit. */
export function* valueOf(node: Expression, collect: Collect, isCount: boolean = false): Work<Value> {
  try {
    switch (node.kind) {
      case "text":
        return text(node.text);
      case "name":
        return yield* named(node, collect);
      case "call":
        return yield* call(node, collect);
      case "group":
        return yield* valueOf(node.inner, collect, isCount);
      case "list":
      case "continued": {
        const items: Value[] = [];
        for (const item of node.items) items.push(yield* valueOf(item, collect));
        return node.kind === "list" ? list(items) : { kind: "continued", fraction: toContinuedFraction(list(items)) };
      }
      case "tuning":
        return tuning(node);
      case "negate": {
        const operand = yield* operandOf(node.operand, collect, isCount);
        return operand.kind === "plain" ? { ...operand, value: -operand.value } : negate(toQuantity(operand));
      }
      case "chain": {
        let result = yield* operandOf(node.first, collect, isCount);
        for (const { operator, operand } of node.rest) {
          const right = yield* operandOf(operand, collect, isCount || operator === "^");
          result = apply(result, operator, right, isCount);
        }
        return result;
      }
      default: {
        const known = new Map<Expression, Quantity>();
        for (const operand of operandsOf(node)) {
          const value = yield* operandOf(operand, collect, node.kind === "unit");
          known.set(operand, toQuantity(value));
        }
        return combine(node, (operand) => known.get(operand)!);
      }
    }
  } catch (error) {
    throw located(error, node);
  }
}

const SYMBOLS = new Map([
  ["π", "pi"],
  ["φ", "phi"],
]);

/** Pauses after each operand: arithmetic on very long fractions adds up to seconds. */
function* operandOf(node: Expression, collect: Collect, isCount: boolean): Work<Value> {
  const value = yield* valueOf(node, collect, isCount);
  yield;
  return value.kind === "plain" ? value : locate(node, () => toQuantity(value));
}

function* named(node: ExpressionOf<"name">, collect: Collect): Work<Value> {
  const name = SYMBOLS.get(node.name) ?? node.name;
  if (Object.hasOwn(CONSTANTS, name)) return { kind: "constant", name: name as keyof typeof CONSTANTS };
  if (name === "true" || name === "false") return truth(name === "true");
  if (name === "NaN" || name === "Infinity") throw new RatioLensError("range", `${name} is not a finite number.`);
  return namedInterval(name) ?? (yield* call({ ...node, kind: "call", args: [] }, collect));
}

function* call(node: ExpressionOf<"call">, collect: Collect): Work<Value> {
  const callee = FUNCTIONS.get(node.name);
  if (!callee) throw unknownName(node);
  const args: Record<string, unknown> = {};
  for (const [name, given] of matchArguments(node, callee)) {
    const parameter = callee.parameters[name]!;
    const value = yield* argumentValue(given, parameter, collect);
    args[name] = locate(given, () => parameter.read({ node: given, value }));
  }
  yield;
  const result = callee.run(args, collect);
  return "kind" in result ? result : yield* result;
}

function unknownName({ name, start }: ExpressionOf<"call">): RatioLensError {
  const known = [...FUNCTIONS.keys(), ...Object.keys(CONSTANTS), ...INTERVAL_NAMES];
  const advice = didYouMean(name, known) ?? ACCEPTED_FORMS;
  return new RatioLensError("syntax", `${quoted(name)} is not known. ${advice}`, { start, end: start + name.length });
}

function* argumentValue(node: Expression, parameter: Parameter<unknown>, collect: Collect): Work<Value> {
  if (parameter.isFormula) return NOTHING;
  const isWord = node.kind === "name" || node.kind === "symbol";
  return parameter.takesWords && isWord ? text(node.name) : yield* valueOf(node, collect);
}

function matchArguments(node: ExpressionOf<"call">, callee: CalculatorFunction): Map<string, Expression> {
  const names = Object.keys(callee.parameters);
  const refuse = (problem: string, span: Span): RatioLensError =>
    new RatioLensError("syntax", `${problem} Write ${signatureOf(callee)}, as in ${callee.example}.`, span);
  const matched = new Map<string, Expression>();
  node.args.forEach(({ name: label, value }, index) => {
    const name = label?.text ?? names[index];
    if (name === undefined) throw refuse("This is one argument too many.", value);
    if (!names.includes(name)) {
      const guess = didYouMean(name, names) ?? "";
      throw refuse(`${callee.name} has no option ${quoted(name)}. ${guess}`.trim(), label!);
    }
    if (matched.has(name)) throw refuse(`${name} is given twice.`, label ?? value);
    matched.set(name, value);
  });
  const missing = names.find((name) => !matched.has(name) && callee.parameters[name]!.fallback === undefined);
  if (missing) throw refuse(`${callee.name} needs ${missing}.`, node);
  return matched;
}
