import { isCalculatorOnly, nodesOf, type Expression } from "../../expression/syntax";
import type { Span } from "../../text";
import type { Run } from "../inline";
import { LETTER, pattern, words } from "../words/patterns";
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
  if (!/[\d０-９]/.test(run.text)) return;
  const whole = run.kind === "code-span" ? fillingCode(run) : undefined;
  if (whole) return yield whole;
  const plain = inPlainNotation(run, nearby);
  for (let from = 0, match; (match = nextExpression(plain.text, from));) {
    const span = withoutRemark(match, plain);
    from = span?.end ?? match.index + 1;
    const candidate = span && candidateAt(span, match.groups!.unit, plain, run);
    if (candidate) yield candidate;
  }
}

const CONTEXT = 24;

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;
const bracket = (inner: string): string => String.raw`\((?:[-−+\d./⁄^*×·÷: ]${inner}){1,80}\)`;
const BRACKET = bracket(`|${bracket(`|${bracket(`|${bracket("")}`)}`)}`);
const ATOM = `(?:${NUMBER}|${BRACKET})`;
const TIGHT_OPERATOR = String.raw`[/⁄*×·÷\\]|::?|\^[-−]?`;
/** With blanks, a slash or a colon may also part the items of a list. It joins whole numbers only. */
const LOOSE_OPERATOR = String.raw` {1,2}[*×·÷^] {1,2}| [×÷]|[×÷] | x |(?<![.:/]\d{1,9}) : (?!\d+[./]\d)|(?<!\.\d{1,12}|:\d{1,9}) / (?!\d+\.\d)|(?<=\d\.0) / |(?<=\.\d{1,12}) : (?=1(?![\d./]))`;
const EQUAVE = String.raw`(?:<${NUMBER}(?:/\d+)?>|ed(?:[otf]|\d+(?:/\d+)?))`;
/** A dash after a word, a number or a bracket joins or separates; it is no sign. */
const SIGN = String.raw`(?<!${LETTER}|[\d)\]¢⟩>.%-])[-+−]`;
const MONZO = String.raw`[\[|] ?[-−]?\d+(?:,? +[-−]?\d+|,[-−]?\d+){0,60} ?[>⟩]`;
const EXPRESSION = pattern(() => {
  const unit = String.raw`(?:c|st|oct)(?!${LETTER}|\d)| {0,2}(?:¢|${words("cents", "hertz", "semitones", "octaves")})|-cents?\b| c(?=[,.;)]|\s*$)`;
  return `${MONZO}|(?:${SIGN})?${ATOM}(?:(?:${TIGHT_OPERATOR}|${LOOSE_OPERATOR})${ATOM}){0,200}${EQUAVE}?(?<unit>${unit})?`;
}, "gi");

function nextExpression(text: string, from: number): RegExpExecArray | null {
  const search = EXPRESSION();
  search.lastIndex = from;
  return search.exec(text);
}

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

function fillingCode(run: Run): Candidate | undefined {
  const text = run.text.trim();
  if (isLookalike(text) || /^\d+-\d/.test(text)) return undefined;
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

/** `M3^5` and `P5 + M3^5`; but `M3: 5/4`, `P5 - 702c` and `P1-M3-P5` are lists. */
function isMadeOfNames(node: Expression, text: string): boolean {
  const isNames = nodesOf(node).every(({ kind }) => ["symbol", "chain", "group", "negate"].includes(kind));
  return isNames && !/\d-| - .* - /.test(text);
}
