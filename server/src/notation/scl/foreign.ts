import { RatioLensError, orUndefined } from "../../math/errors";
import type { Interval } from "../../math/interval";
import { parseInterval } from "../expression/evaluate";
import { parseExpression } from "../expression/parse";
import { hasSymbol, operandsOf, type Expression } from "../expression/syntax";
import { applyEdits, caret, replace } from "../text";

export interface ForeignValue {
  text: string;
  meant: Interval;
}

/** The longest run of words at the start of the phrase that names an interval. The rest is a label. */
export function leadingExpression(phrase: string): ForeignValue | undefined {
  const words = phrase.split(BEFORE_BLANKS, MOST_WORDS);
  const starts = words.map((_, index) => words.slice(0, words.length - index).join(""));
  for (const text of new Set([phrase, ...starts])) {
    const meant = readForeign(text);
    if (meant) return { text, meant };
  }
  return undefined;
}

/**
 * An expression as the writer of an `.scl` file means it: a term of a sum is cents if it has a period, though elsewhere
 * a bare decimal is a factor. `centsTerm` tells which bare numbers are cents.
 */
export function readForeign(text: string, centsTerm: RegExp = PERIOD): Interval | undefined {
  if (UNUSUAL_CENTS.test(text)) return orUndefined(() => parseInterval(`${text}c`));
  const expression = parseExpression(text);
  if (expression instanceof RatioLensError) return undefined;
  // In `5/4 - M3` the name is a label, and a name alone may also be a note.
  if (hasSymbol(expression) && !SUM_OF_NAMES.test(text)) return undefined;
  const inCents = termsOf(expression).filter((term) => term.kind === "number" && centsTerm.test(term.text));
  const units = inCents.map(({ end }) => replace(caret(end), "c"));
  return orUndefined(() => parseInterval(applyEdits(text, units)));
}

const MOST_WORDS = 12;
/** `701.955` has one. */
const PERIOD = /\./;
/** Cuts `3/2 fifth` so that each word keeps the blanks before it. */
const BEFORE_BLANKS = /(?<=\S)(?=\s)/;
/** `−5.0` with a typographic minus, or `1.2e2`. */
const UNUSUAL_CENTS = /^−\d*\.\d*$|^[-+−]?[\d.]+e[-+]?\d+$/i;

function termsOf(node: Expression): Expression[] {
  const isSum = node.kind === "chain" && node.rest.every(({ operator }) => operator === "+" || operator === "-");
  return isSum || node.kind === "group" || node.kind === "negate" ? operandsOf(node).flatMap(termsOf) : [node];
}

/** `P5 + M3^5` */
const SUM_OF_NAMES = /^[a-z]\S* [+*] /i;
