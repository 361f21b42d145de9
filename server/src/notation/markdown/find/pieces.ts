import type { Span } from "../../text";
import type { Run } from "../inline";

/** Whether an expression is only a piece of a power, a product or a division, whose value is something else. */
export function isPieceOfFormula(text: string, { start, end }: Span, place: Run["kind"]): boolean {
  const before = text.slice(Math.max(0, start - REACH), start);
  const after = text.slice(end, end + REACH);
  if (isOperand(before, after, place)) return true;
  const opening = openBracketIn(before);
  if (opening < 0) return false;
  const outside = before.slice(0, opening);
  return FUNCTION.test(outside) || isOperand(outside, after.replace(REST_OF_BRACKET, ""), place);
}

const REACH = 60;
/** The name in `log2(3/2)` or `√(3/2)`. */
const FUNCTION = /(?:\b(?:pow|powf|exp|exp2|ln|log_?\w{0,2}|sqrt|sin|cos|mod)|log₂|√) ?$/i;
/** The ` + 1)` of `(3/2 + 1)^2`, or all the text if the bracket does not close. */
const REST_OF_BRACKET = /^(?:[^()\n]|\([^()\n]*\))*\)|^[^]*/;

/** In prose a star may be emphasis or a bullet, and a slash or a dot with blanks around it may part two phrases. */
const IN_PROSE = {
  /** `x^`, `f * `, `n / ` */
  before: /(?:\^ ?[-−]?|[\w)](?:[*/]| \* | ?[×÷] ?)|\b[a-z]_?\d?(?: \/ | ?· ?))$/,
  /** `^n`, ` * f`, `/n` */
  after: /^(?: ?\^|\*[a-z\d(]|\/[\w(]| \* [\w(]| ?[×÷] ?(?:[\d(]|\w{1,2}\b)|(?: \/ | ?· ?)[a-z]\b)/,
};
const IN_CODE = {
  /** `x ** `, `freq / `, `n % ` */
  before: /(?:\^ ?[-−]?|[\w)\]] ?(?:\*\*?|[/×·÷%]) ?[-−]?)$/,
  /** ` * freq` or `.pow`, but not the marks of a comment. */
  after: /^(?: ?(?:\^|\*(?!\/)|\/(?![/*])|[×·÷]) ?[-\w(\\]|\.pow)/,
};
const IN_MATHS = {
  /** `f_`, `n + `, `\log ` */
  before: /(?:[\^_*/×·÷] *[-−]?|(?<![a-z])[a-z] *[-+−] *|\\(?!begin|end|hline)[a-z]+ *\{?|\}\{)$/i,
  /** `^n`, ` f`, `\pi` */
  after: /^ *(?:[\^*/×·÷]|[-+−]? *[a-z](?![a-z])|\\(?!end|hline|[lc]?dots)[a-z])/i,
};
const OPERATORS = { prose: IN_PROSE, math: IN_MATHS, code: IN_CODE, "code-span": IN_CODE };

function isOperand(before: string, after: string, place: Run["kind"]): boolean {
  const operator = OPERATORS[place];
  return operator.before.test(before.slice(-16)) || operator.after.test(after);
}

function openBracketIn(before: string): number {
  for (let index = before.length - 1, depth = 0; index >= 0 && before[index] !== "\n"; index--) {
    if (before[index] === ")") depth++;
    else if (before[index] === "(" && depth-- === 0) return index;
  }
  return -1;
}
