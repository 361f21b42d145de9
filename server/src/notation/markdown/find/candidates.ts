import { isCalculatorOnly, nodesOf, type Expression } from "../../expression/syntax";
import type { Span } from "../../text";
import type { Run } from "../inline";
import { nextExpression } from "./expression-pattern";
import { isLookalike, isPartOfWord } from "./lookalikes";
import { isOneBracket, parsed, toNotation } from "./notation";
import { isPieceOfFormula } from "./pieces";
import type { Rewritten } from "./rewritten";
import { inPlainNotation } from "./typography";

/** A whole expression, before any evidence says what it means. */
export interface Candidate extends Span {
  /** The source text. */
  text: string;
  /** The same in our own notation: `3/2` for `\frac{3}{2}`. */
  notation: string;
  expression: Expression;
  place: Run["kind"];
  /** True where it is all that its code span holds. */
  fillsCode: boolean;
  /** The text just before and after it. */
  before: string;
  after: string;
}

export function* candidatesIn(run: Run, nearby: () => string): Generator<Candidate> {
  if (!DIGIT.test(run.text)) return;
  const whole = run.kind === "code-span" ? fillingCode(run) : undefined;
  if (whole) return yield whole;
  const plain = inPlainNotation(run, nearby);
  let match = nextExpression(plain.text, 0);
  while (match) {
    const span = withoutRemark(match, plain);
    const candidate = span && candidateAt(span, match.groups!.unit, plain, run);
    if (candidate) yield candidate;
    match = nextExpression(plain.text, span?.end ?? match.index + 1);
  }
}

/** `7`, or the full-width `７`. */
const DIGIT = /[\d０-９]/;
const CONTEXT = 24;

/** Brackets that the writer put around a number make a remark, so the search goes on inside them. */
function withoutRemark({ 0: text, index }: RegExpExecArray, plain: Rewritten): Span | undefined {
  const span = { start: index, end: index + text.length };
  const isWritten = (): boolean => plain.originOf(index, index + 1).end <= plain.originOf(index + 1, index + 2).start;
  return text.startsWith("(") && isOneBracket(text) && isWritten() ? undefined : span;
}

function candidateAt(span: Span, unit: string | undefined, plain: Rewritten, run: Run): Candidate | undefined {
  const written = plain.text.slice(span.start, span.end);
  const before = plain.text.slice(Math.max(0, span.start - CONTEXT), span.start);
  const after = plain.text.slice(span.end, span.end + CONTEXT);
  if (isLookalike(written) || isPartOfWord(before, after) || isPieceOfFormula(plain.text, span, run.kind))
    return undefined;
  const notation = toNotation(written.slice(0, written.length - (unit?.length ?? 0)), unit);
  const expression = parsed(notation);
  if (!expression) return undefined;
  const { start, end } = plain.originOf(span.start, span.end);
  const text = run.text.slice(start, end);
  return {
    start: run.start + start,
    end: run.start + end,
    text,
    notation,
    expression,
    place: run.kind,
    fillsCode: false,
    before,
    after,
  };
}

/** `0-127` */
const RANGE = /^\d+-\d/;

function fillingCode(run: Run): Candidate | undefined {
  const text = run.text.trim();
  if (isLookalike(text) || RANGE.test(text)) return undefined;
  const expression = parsed(text);
  if (!expression || !(isPlainNotation(expression) || isMadeOfNames(expression, text))) return undefined;
  const start = run.start + run.text.indexOf(text);
  return {
    start,
    end: start + text.length,
    text,
    notation: text,
    expression,
    place: run.kind,
    fillsCode: true,
    before: "",
    after: "",
  };
}

function isPlainNotation(node: Expression): boolean {
  return nodesOf(node).every((part) => !isCalculatorOnly(part) && part.kind !== "symbol");
}

/** `P1-M3-P5`, `P1 - M3 - P5` */
const LIST_OF_NAMES = /\d-| - .* - /;

/** `M3^5` and `P5 + M3^5`; but `M3: 5/4`, `P5 - 702c` and `P1-M3-P5` are lists. */
function isMadeOfNames(node: Expression, text: string): boolean {
  const isNames = nodesOf(node).every(({ kind }) => ["symbol", "chain", "group", "negate"].includes(kind));
  return isNames && !LIST_OF_NAMES.test(text);
}
