import type { Work } from "../../math/work";
import type { Expression } from "../../notation/expression/syntax";
import type { List, Value } from "./value";

export interface Argument {
  node: Expression;
  value: Value;
}

export interface Parameter<T> {
  read: (argument: Argument) => T;
  /** Set where it may be left out: its default as the signature shows it, or "" for none. */
  fallback?: string;
  /** A bare word given here is text: `side=lower`. */
  takesWords?: boolean;
  /** The argument is not evaluated: it may mention n and x. */
  isFormula?: boolean;
}

/** Gathers a lazy sequence into a list, and says so where it has to cut it off. */
export type Collect = <T>(items: Iterable<T>, convert: (item: T) => Value) => Work<List>;

/** One row of the table that drives evaluation, suggestions and the manual. */
export interface CalculatorFunction {
  name: string;
  parameters: Record<string, Parameter<unknown>>;
  help: string;
  example: string;
  run: (args: Record<string, unknown>, collect: Collect) => Value | Work<Value>;
}

type ArgumentsOf<P> = { [Name in keyof P]: P[Name] extends Parameter<infer T> ? T : never };

/** The function takes its name from the example, which is a call of it. */
export function define<P extends Record<string, Parameter<unknown>>>(
  example: string,
  help: string,
  parameters: P,
  run: (args: ArgumentsOf<P>, collect: Collect) => Value | Work<Value>,
): CalculatorFunction {
  const name = example.slice(0, example.indexOf("("));
  return { name, parameters, help, example, run: run as CalculatorFunction["run"] };
}

export function signatureOf({ name, parameters }: CalculatorFunction): string {
  const shown = Object.entries(parameters).map(([key, { fallback }]) => {
    if (fallback === undefined) return key;
    return fallback === "" ? `${key}?` : `${key}=${fallback}`;
  });
  return `${name}(${shown.join(", ")})`;
}

/** The result of some work, converted. */
export function* converted<T>(work: Work<T>, convert: (result: T) => Value): Work<Value> {
  return convert(yield* work);
}
