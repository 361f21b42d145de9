import { RatioLensError, grouped } from "../../math/errors";
import { MAX_EXACT, bitLength } from "../../math/integers";
import { STEPS_BETWEEN_PAUSES, type Work } from "../../math/work";
import { locate } from "../../notation/expression/evaluate";
import { parseExpression } from "../../notation/expression/parse";
import { toInterval } from "../../notation/expression/quantity";
import type { Expression } from "../../notation/expression/syntax";
import { valueOf } from "./evaluate";
import type { Collect } from "./function";
import { withRepair } from "./repairs";
import { list, toQuantity, type Value } from "./value";

export interface Calculation {
  expression: Expression;
  value: Value;
}

/** The deepest row of the tree that can be asked for fits. */
const MOST_ITEMS = 2 ** 20 + 1;
const MOST_BITS = 50_000_000;
/** Showing a ratio means factoring it, so a short list of very long ones is cut off too. */
const BITS_AN_ITEM = 600;
const MOST_SECONDS = 10;

/** Evaluates text, which is never run as code. A resulting number is taken as an interval, so it must be positive. */
export function* calculate(input: string, maxItems?: number): Work<Calculation> {
  try {
    return yield* asResult(input, maxItems);
  } catch (error) {
    if (!(error instanceof RatioLensError) || error.kind !== "syntax") throw error;
    throw yield* withDeadline(withRepair(error, input, (text) => asResult(text, maxItems)));
  }
}

const NUMBERS: Value["kind"][] = ["number", "real", "infinite", "root", "constant"];

function* asResult(input: string, maxItems?: number): Work<Calculation> {
  const { expression, value } = yield* evaluateText(input, maxItems);
  if (!NUMBERS.includes(value.kind)) return { expression, value };
  const interval = locate(expression, () => toInterval(toQuantity(value)));
  return { expression, value: { kind: "interval", interval, logarithmic: false } };
}

export function* evaluateText(input: string, maxItems: number = MOST_ITEMS): Work<Calculation> {
  const expression = parseExpression(input);
  if (expression instanceof RatioLensError) throw expression;
  return { expression, value: yield* withDeadline(valueOf(expression, collector(maxItems))) };
}

export function* withDeadline<T>(work: Work<T>): Work<T> {
  const deadline = Date.now() + 1000 * MOST_SECONDS;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (Date.now() > deadline)
      throw new RatioLensError("range", `This work is past the limit of ${MOST_SECONDS} seconds.`);
    yield;
  }
}

/** The allowance is shared by all the lists of one calculation, so that together they fit in memory. */
function collector(maxItems: number): Collect {
  const mostBits = Math.min(MOST_BITS, BITS_AN_ITEM * maxItems);
  let count = 0;
  let bits = 0;
  return function* (source, convert) {
    const items: Value[] = [];
    for (const item of source) {
      count++;
      if (count > maxItems || bits > mostBits) {
        return list(items, `The list is cut off after ${grouped(items.length)}.`);
      }
      const value = convert(item);
      items.push(value);
      bits += bitsOf(value);
      if (items.length % STEPS_BETWEEN_PAUSES === 0) yield;
    }
    return list(items);
  };
}

/** Only long terms count. */
function bitsOf(value: Value): number {
  if (value.kind !== "terms") return 0;
  const sum = value.terms.p + value.terms.q;
  return sum > MAX_EXACT ? 2 * bitLength(sum) : 0;
}
