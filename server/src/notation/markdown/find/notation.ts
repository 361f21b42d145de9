import { RatioLensError } from "../../../math/errors";
import { parseExpression } from "../../expression/parse";
import type { Expression } from "../../expression/syntax";
import { hasWord } from "../words/patterns";

/** An expression and the unit word after it, as the calculator reads them. */
export function toNotation(written: string, unit: string | undefined): string {
  if (unit === undefined && !BLANK_OR_BRACKET.test(written)) return written;
  let amount = written.replace(" x ", " * ").replaceAll(" : ", ":").replace(LOOSE_FRACTION, "$1/$2");
  while (isOneBracket(amount)) amount = amount.slice(1, -1).trim();
  if (unit === undefined) return amount;
  // A unit belongs to the whole of `1200/31 cents`.
  return (ONE_NUMBER.test(amount) ? amount : `(${amount})`) + unitSuffix(unit.trim());
}

/** `3 : 2` and `(3/2)` have one. */
const BLANK_OR_BRACKET = /[ (]/;
/** `3 / 2` */
const LOOSE_FRACTION = /^(\d+) \/ (\d+)$/;
/** `-13.7` */
const ONE_NUMBER = /^[-+−]?[\d.]+$/;

/** Short texts are remembered, since a document names the same few intervals again and again. */
export function parsed(notation: string): Expression | undefined {
  // Most numbers in a table are plain decimals, which need no parser.
  if (DECIMAL.test(notation)) return { kind: "number", text: notation, start: 0, end: notation.length };
  const expression = remembered.get(notation) ?? parseExpression(notation);
  if (expression instanceof RatioLensError) return undefined;
  if (remembered.size >= CAPACITY) remembered.clear();
  if (notation.length <= LONGEST_REMEMBERED) remembered.set(notation, expression);
  return expression;
}

/** True of `(3/2)`, but not of `(3/2)*(4/3)`. */
export function isOneBracket(text: string): boolean {
  if (!text.startsWith("(")) return false;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "(") depth++;
    else if (text[index] === ")") depth--;
    if (depth === 0) return index === text.length - 1;
  }
  return false;
}

/** `702`, `701.955` */
const DECIMAL = /^\d{1,20}(?:\.\d{1,20})?$/;
const CAPACITY = 2048;
/** A longer slice would keep its whole version of the document in memory. */
const LONGEST_REMEMBERED = 12;
const remembered = new Map<string, Expression>();

/** `¢`, `cents`: these need no search of every language. */
const USUAL_CENTS = /^(?:¢|c|cents?)$/;

function unitSuffix(unit: string): string {
  if (USUAL_CENTS.test(unit)) return "c";
  if (hasWord("hertz", unit)) return "Hz";
  if (unit === "st" || hasWord("semitones", unit)) return "st";
  return unit === "oct" || hasWord("octaves", unit) ? "oct" : "c";
}
