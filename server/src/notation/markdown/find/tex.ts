import { bracketed, type Rewritten } from "./rewritten";

/** Rewrites LaTeX with our operators. Variables and unknown commands stay, and so mark a formula that has no value. */
export function rewriteTex(tex: Rewritten): void {
  tex.replace(/\{[,.:]\}/g, ([braced]) => braced[1]!);
  tex.replace(/\\left\s*\(/g, () => "(");
  tex.replace(/\\right\s*\)/g, () => ")");
  tex.replace(SYMBOL, ([, name]) => SYMBOLS[name!]!);
  tex.replace(SPACE, () => " ");
  tex.replace(/\\\\/g, () => " ; ");
  tex.replace(STYLED_WORDS, ([, inner]) => inner!);
  tex.replace(STYLED_NUMBERS, ([whole, inner]) => `${inner} `.padStart(whole.length), true);
  tex.replace(RAISED_DEGREE, ([, braced, digits]) => `\\sqrt[${braced ?? digits}]`);
  for (let depth = 0; depth < DEEPEST && rewriteInnermost(tex); depth++);
  tex.replace(UNWRITTEN_PRODUCT, ([left]) => `${left.trim()}*`);
}

function rewriteInnermost(tex: Rewritten): boolean {
  return [
    tex.replace(
      FRACTION,
      ([, top, digit, bottom, lastDigit]) => `(${bracketed(top ?? digit!)}/${bracketed(bottom ?? lastDigit!)})`,
    ),
    tex.replace(ROOT, ([, degree, base, digit]) => `(${bracketed(base ?? digit!)}^(1/${bracketed(degree ?? "2")}))`),
    tex.replace(/([\^_])\s*\{([^{}]*)\}/g, ([, mark, inner]) => mark + bracketed(inner!)),
    tex.replace(/\{([^{}]*)\\over\b([^{}]*)\}/g, ([, top, bottom]) => `(${bracketed(top!)}/${bracketed(bottom!)})`),
  ].includes(true);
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
const SYMBOL = new RegExp(String.raw`\\(${Object.keys(SYMBOLS).join("|")})(?![a-zA-Z])`, "g");
const SPACE = /(?<!\\)\\(?:[,;:! ]|q?quad\b|displaystyle\b)|~/g;
const STYLE = String.raw`\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|mbox|boxed|operatorname)\s*`;
/** `\text{ cents}` */
const STYLED_WORDS = new RegExp(String.raw`${STYLE}\{([^{}\d]*)\}`, "g");
/** `\mathbf{3/2}` */
const STYLED_NUMBERS = new RegExp(String.raw`${STYLE}\{([^{}]*)\}`, "g");
/** `^{12}\sqrt{2}`, with nothing before it to raise. */
const RAISED_DEGREE = /(?:\{\}|(?<![\w)}]))\^(?:\{(\d+)\}|(\d+))\s*\\sqrt/g;
const ARGUMENT = String.raw`\s*(?:\{([^{}]*)\}|(\d))`;
const FRACTION = new RegExp(String.raw`\\(?:[dtcs]|nice)?frac${ARGUMENT}${ARGUMENT}`, "g");
const ROOT = new RegExp(String.raw`\\sqrt(?:\[([^\][]*)\])?${ARGUMENT}`, "g");
/** The end of the left factor in `440(2^(1/12))`, `(3/2)(4/3)` and `2^8 3^(-5)`. */
const UNWRITTEN_PRODUCT = /[\d)](?=\()|\)(?=\d)|(?:\)|(?<=\^\d{0,3})\d) +(?=\(\d+[/^]|\d+\^)/g;
