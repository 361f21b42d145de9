import type { Span } from "../text";

export type Unit = "cents" | "semitones" | "octaves" | "hertz";
export type Operator = "+" | "-" | "*" | "/" | "^";

/** `pythagorean` takes in the FJS and Helmholtz-Ellis, which add marks to such a name. `square` is an S-expression. */
export type SymbolFamily = "upsAndDowns" | "pythagorean" | "color" | "square";

export interface Operation {
  operator: Operator;
  operand: Expression;
}

export interface Argument {
  name?: Span & { text: string };
  value: Expression;
}

export type Expression = Span &
  (
    | { kind: "number"; text: string }
    | { kind: "monzo"; exponents: string[] }
    | { kind: "unit"; amount: Expression; unit: Unit }
    | { kind: "steps"; steps: Expression; divisions: Expression; equave?: Expression }
    // A flat chain, so that a long product does not nest deeply.
    | { kind: "chain"; first: Expression; rest: Operation[] }
    | { kind: "negate"; operand: Expression }
    | { kind: "group"; inner: Expression }
    | { kind: "colons"; parts: Expression[] }
    | { kind: "segment"; from: Expression; to: Expression }
    | { kind: "symbol"; name: string; family: SymbolFamily }
    // The rest have a value only in the calculator.
    | { kind: "name"; name: string }
    | { kind: "tuning"; divisions: string; equave: string }
    | { kind: "text"; text: string }
    | { kind: "list" | "continued"; items: Expression[] }
    | { kind: "call"; name: string; args: Argument[] }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

/** The function whose arguments are formulas, in which every operator is ordinary arithmetic. */
export const FORMULA_FUNCTION = "cf";

export const ACCEPTED_FORMS = "Write an interval as 1.5, 3/2, 7:12:2, 702c or 7\\12.";

export function isCalculatorOnly({ kind }: Expression): boolean {
  return ["name", "tuning", "text", "list", "continued", "call"].includes(kind);
}

export function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case "unit":
      return [node.amount];
    case "steps":
      return node.equave ? [node.steps, node.divisions, node.equave] : [node.steps, node.divisions];
    case "chain":
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    case "negate":
      return [node.operand];
    case "group":
      return [node.inner];
    case "colons":
      return node.parts;
    case "segment":
      return [node.from, node.to];
    default:
      return [];
  }
}

/** A node and all its operands, however deep. */
export function nodesOf(node: Expression): Expression[] {
  return [node, ...operandsOf(node).flatMap(nodesOf)];
}

export function hasSymbol(node: Expression): boolean {
  return node.kind === "symbol" || operandsOf(node).some(hasSymbol);
}

/** The two numbers of a plain `p/q`. */
export function plainFraction(node: Expression): [string, string] | undefined {
  if (node.kind !== "chain" || node.first.kind !== "number" || node.rest.length !== 1) return undefined;
  const { operator, operand } = node.rest[0]!;
  return operator === "/" && operand.kind === "number" ? [node.first.text, operand.text] : undefined;
}
