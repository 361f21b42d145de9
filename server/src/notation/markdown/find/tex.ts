import { bracketed, type Rewritten } from "./rewritten";

/** Rewrites LaTeX with our operators. Variables and unknown commands stay, and so mark a formula that has no value. */
export function rewriteTex(tex: Rewritten): void {
  tex.replace(BRACED_MARK, ([braced]) => braced[1]!);
  tex.replace(LEFT_BRACKET, () => "(");
  tex.replace(RIGHT_BRACKET, () => ")");
  tex.replace(SYMBOL, ([, name]) => SYMBOLS[name!]!);
  tex.replace(SPACE, () => " ");
  tex.replace(LINE_BREAK, () => " ; ");
  tex.replace(STYLED_WORDS, ([, inner]) => inner!);
  tex.replace(STYLED_NUMBERS, ([whole, inner]) => `${inner} `.padStart(whole.length), true);
  tex.replace(RAISED_DEGREE, ([, braced, digits]) => `\\sqrt[${braced ?? digits}]`);
  for (let depth = 0; depth < DEEPEST; depth++) {
    if (!rewriteInnermost(tex)) break;
  }
  tex.replace(UNWRITTEN_PRODUCT, ([left]) => `${left.trim()}*`);
}

/** The `{,}` of `701{,}955`. */
const BRACED_MARK = /\{[,.:]\}/g;
/** `\left(` */
const LEFT_BRACKET = /\\left\s*\(/g;
/** `\right)` */
const RIGHT_BRACKET = /\\right\s*\)/g;
/** `\\` */
const LINE_BREAK = /\\\\/g;
/** `^{7/12}`, `_{2}` */
const BRACED_SCRIPT = /([\^_])\s*\{([^{}]*)\}/g;
/** `{3 \over 2}` */
const OVER = /\{([^{}]*)\\over\b([^{}]*)\}/g;

/** Rewrites the commands that have no braces inside their own. False if there were none. */
function rewriteInnermost(tex: Rewritten): boolean {
  return [
    tex.replace(FRACTION, ([, top, digit, bottom, lastDigit]) => quotient(top ?? digit!, bottom ?? lastDigit!)),
    tex.replace(ROOT, ([, degree, base, digit]) => `(${bracketed(base ?? digit!)}^(1/${bracketed(degree ?? "2")}))`),
    tex.replace(BRACED_SCRIPT, ([, mark, inner]) => mark + bracketed(inner!)),
    tex.replace(OVER, ([, top, bottom]) => quotient(top!, bottom!)),
  ].includes(true);
}

function quotient(top: string, bottom: string): string {
  return `(${bracketed(top)}/${bracketed(bottom)})`;
}

const DEEPEST = 6;
const SYMBOLS: Record<string, string> = {
  cdot: "*",
  times: "*",
  div: "÷",
  approx: "≈",
  simeq: "≈",
  sim: "≈",
  fallingdotseq: "≈",
  pm: "±",
  colon: ":",
  backslash: "\\",
  rangle: "⟩",
  cent: "¢",
  textcent: "¢",
  to: "→",
  rightarrow: "→",
  Rightarrow: "→",
  Longrightarrow: "→",
  implies: "→",
  iff: "→",
  therefore: "→",
  equiv: "=",
  cong: "≈",
  approxeq: "≈",
  doteq: "≈",
  risingdotseq: "≈",
  ne: "≠",
  neq: "≠",
  lt: "<",
  gt: ">",
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
  notag: ";",
  nonumber: ";",
  tag: ";",
  label: ";",
};
/** `\cdot`, `\approx` */
const SYMBOL = new RegExp(String.raw`\\(${Object.keys(SYMBOLS).join("|")})(?![a-zA-Z])`, "g");
/** `\,`, `\quad`, `~` */
const SPACE = /(?<!\\)\\(?:[,;:! ]|q?quad\b|displaystyle\b)|~/g;
/** `\text`, `\mathbf` */
const STYLE = String.raw`\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|mbox|boxed|operatorname)\s*`;
/** `\text{ cents}` */
const STYLED_WORDS = new RegExp(String.raw`${STYLE}\{([^{}\d]*)\}`, "g");
/** `\mathbf{3/2}` */
const STYLED_NUMBERS = new RegExp(String.raw`${STYLE}\{([^{}]*)\}`, "g");
/** `^{12}\sqrt{2}`, with nothing before it to raise. */
const RAISED_DEGREE = /(?:\{\}|(?<![\w)}]))\^(?:\{(\d+)\}|(\d+))\s*\\sqrt/g;
/** `{12}`, or one digit with no braces. */
const ARGUMENT = String.raw`\s*(?:\{([^{}]*)\}|(\d))`;
/** `\frac{3}{2}`, `\tfrac32` */
const FRACTION = new RegExp(String.raw`\\(?:[dtcs]|nice)?frac${ARGUMENT}${ARGUMENT}`, "g");
/** `\sqrt{2}`, `\sqrt[12]{2}` */
const ROOT = new RegExp(String.raw`\\sqrt(?:\[([^\][]*)\])?${ARGUMENT}`, "g");
/** The end of the left factor in `440(2^(1/12))`, `(3/2)(4/3)` and `2^8 3^(-5)`. */
const UNWRITTEN_PRODUCT = /[\d)](?=\()|\)(?=\d)|(?:\)|(?<=\^\d{0,3})\d) +(?=\(\d+[/^]|\d+\^)/g;
