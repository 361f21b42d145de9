import { RatioLensError } from "../../math/errors";
import { parseExpression } from "../expression/parse";
import { isCalculatorOnly, operandsOf, type Expression } from "../expression/syntax";
import type { Span } from "../text";
import type { Run } from "./inline";
import { isLookalike, isRuledOutByContext } from "./lookalikes";

export type ColumnUnit = "cents" | "hertz" | "ratio" | "deviation";

/** Text in a Markdown document that may be an interval, a pitch or a chord. */
export interface Mention extends Span {
  text: string;
  /** The same in our own notation: `3/2` for `\frac{3}{2}`. */
  notation: string;
  expression: Expression;
  place: Run["kind"];
  /** True where it is all that its code span holds. */
  fillsCode: boolean;
  /** What its table column says that a bare number is. */
  column?: ColumnUnit;
  /** The text just before and after it. */
  before: string;
  after: string;
}

export function* mentionsIn(run: Run, column?: ColumnUnit): Generator<Mention> {
  if (!/\d/.test(run.text)) return;
  const whole = run.kind === "code-span" ? fillingMention(run, column) : undefined;
  if (whole) return yield whole;
  for (const match of run.text.matchAll(run.kind === "math" ? CANDIDATE_IN_MATH : CANDIDATE)) {
    const text = match[0];
    const before = run.text.slice(Math.max(0, match.index - CONTEXT), match.index);
    const after = run.text.slice(match.index + text.length, match.index + text.length + CONTEXT);
    const isTex = /frac|sqrt|\{/.test(text);
    const notation = isTex ? fromTex(text) : text.replace("\\\\", "\\");
    if (!isTex && (isLookalike(text) || isRuledOutByContext(text, before, after))) continue;
    const expression = parseExpression(notation);
    if (expression instanceof RatioLensError) continue;
    const start = run.start + match.index;
    yield {
      start,
      end: start + text.length,
      text,
      notation,
      expression,
      place: run.kind,
      fillsCode: false,
      column,
      before,
      after,
    };
  }
}

/** A bare whole number is an interval only where a column says so, or where the user asks. */
export function isBareWhole({ notation, column }: Mention): boolean {
  return column === undefined && /^[-+−]?\d+$/.test(notation);
}

const CONTEXT = 24;

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;
const ATOM = String.raw`(?:${NUMBER}|\([-−]?${NUMBER}(?:[/^*]${NUMBER}){1,20}\))`;
const LINK = String.raw`(?:[/⁄*]|::?|\\\\?|\^[-−]?)`;
const EQUAVE = String.raw`(?:<${NUMBER}(?:/\d+)?>|ed(?:[otf]|\d+(?:/\d+)?))`;
const UNIT = String.raw`(?:(?:c|st|oct|[ \u00a0]?(?:¢|cents?|[Hh]z|semitones?|octaves?))(?![\p{L}\d]))`;
/** A dash after a word, a number or a bracket joins or separates; it is no sign. */
const SIGN = String.raw`(?:(?<![\p{L}\d)\]¢⟩>.%-])[-+−])`;
const MONZO = String.raw`[\[|] ?[-−]?\d+(?:,? +[-−]?\d+|,[-−]?\d+){0,60} ?[>⟩]`;
/** A number in brackets is a remark, unless an operator or a unit is joined to it. */
const NOT_A_REMARK = String.raw`(?!\([^()]{0,200}\)(?![\^/*:\\c¢]))`;
const PLAIN = String.raw`${MONZO}|${NOT_A_REMARK}${SIGN}?${ATOM}(?:${LINK}${ATOM}){0,200}${EQUAVE}?${UNIT}?`;

const FRAC = String.raw`\\[dt]?frac(?:\{\d+\}\{\d+\}|\d\d)`;
const EXPONENT = String.raw`\^(?:${FRAC}|\{-?(?:${FRAC}|${NUMBER}(?:/\d+)?)\})`;
const TEX = String.raw`(?:${NUMBER}|(?:\\left)?\((?:${FRAC}|\d+/\d+)(?:\\right)?\))${EXPONENT}|${FRAC}|\\sqrt(?:\[\d+\])?\{${NUMBER}\}`;

const CANDIDATE = new RegExp(`${FRAC}|${PLAIN}`, "gu");
const CANDIDATE_IN_MATH = new RegExp(`${TEX}|${PLAIN}`, "gu");

function fillingMention(run: Run, column: ColumnUnit | undefined): Mention | undefined {
  const text = run.text.trim();
  if (isLookalike(text) || /^\d+-\d/.test(text)) return undefined;
  const expression = parseExpression(text);
  if (expression instanceof RatioLensError || !isPlainNotation(expression)) return undefined;
  const start = run.start + run.text.indexOf(text);
  return {
    start,
    end: start + text.length,
    text,
    notation: text,
    expression,
    place: run.kind,
    fillsCode: true,
    column,
    before: "",
    after: "",
  };
}

function isPlainNotation(node: Expression): boolean {
  return !isCalculatorOnly(node) && operandsOf(node).every(isPlainNotation);
}

function fromTex(tex: string): string {
  return tex
    .replace(/^\\[dt]?frac(?:\{(\d+)\}\{(\d+)\}|(\d)(\d))$/, "$1$3/$2$4")
    .replace(/\\[dt]?frac(?:\{(\d+)\}\{(\d+)\}|(\d)(\d))/g, "($1$3/$2$4)")
    .replace(
      /\\sqrt(?:\[(\d+)\])?\{(.*)\}/,
      (_, degree: string | undefined, base: string) => `${base}^(1/${degree ?? 2})`,
    )
    .replace(/\\left|\\right/g, "")
    .replaceAll("{", "(")
    .replaceAll("}", ")")
    .replace(/\(\(([^()]*)\)\)/g, "($1)");
}
