import type { Run } from "../inline";
import { rewriteCommas } from "./commas";
import { bracketed, Rewritten } from "./rewritten";
import { rewriteTex } from "./tex";

/** A run with its numbers as our notation writes them. `nearby` gives the text around it, which tells its language. */
export function inPlainNotation({ text, kind }: Run, nearby: () => string): Rewritten {
  const plain = new Rewritten(text);
  if (HAS_SIGNS.test(text)) rewriteSigns(plain);
  if (kind === "math" || HAS_TEX.test(text)) rewriteTex(plain);
  if (HAS_COMMAS.test(plain.text)) rewriteCommas(plain, kind, nearby);
  if (HAS_CALLS.test(text)) rewriteCalls(plain);
  if (HAS_STARS_OR_ESCAPES.test(plain.text)) rewriteOperators(plain);
  return plain;
}

/** `&nbsp;`, `<sup>`, `√` */
const HAS_SIGNS = /[&<]|[^\0-~¢]/;
/** `\frac{3}{2}`, `2^{7/12}` */
const HAS_TEX = /\\(?:[dt]?frac|sqrt)|\^\{/;
/** `203,9` */
const HAS_COMMAS = /\d,\d/;
/** `Math.pow(2, 7/12)` */
const HAS_CALLS = /pow|sqrt|log/i;
/** `2**3`, `3 \* 5` */
const HAS_STARS_OR_ESCAPES = /[\d)] ?[*\\]/;

/** The entities that can be part of a number or its unit. */
const ENTITIES: Record<string, string> = {
  "&nbsp;": " ",
  "&#160;": " ",
  "&thinsp;": " ",
  "&cent;": "¢",
  "&#162;": "¢",
  "&minus;": "−",
  "&frasl;": "/",
  "&times;": "×",
  "&middot;": "·",
  "&radic;": "√",
  "&asymp;": "≈",
  "&plusmn;": "±",
};

const SIGNS: Record<string, string> = {
  "\u00a0": " ",
  "\u2009": " ",
  "\u202f": " ",
  "：": ":",
  "∶": ":",
  "／": "/",
  "∕": "/",
  "⋅": "·",
  "￠": "¢",
  "－": "-",
  "＋": "+",
  "．": ".",
};
/** `：`, `７` */
const SIGN = new RegExp(`[${Object.keys(SIGNS).join("")}０-９]`, "g");
/** `¹²` */
const RAISED = "[⁰¹²³⁴-⁹]+";
/** `<sup>3</sup>/<sub>2</sub>` */
const STACKED_FRACTION = /<sup>(\d+)<\/sup>[/⁄]<sub>(\d+)<\/sub>/g;
/** `√2`, `¹²√2` and `<sup>12</sup>√2` */
const RADICAL = new RegExp(
  String.raw`(?:<sup>(\d+)</sup>|(${RAISED})|(?<![\d.])(12))?([√∛∜])(\d+(?:\.\d+)?|\([\d/.]+\))`,
  "g",
);
/** `<sup>7/12</sup>` and `⁷⁄¹²` */
const EXPONENT = new RegExp(`<sup>([^<>]{1,40})</sup>|(⁻?${RAISED}(?:[/⁄ᐟ]${RAISED})?)`, "g");

/** `&nbsp;`, `&#162;` */
const ENTITY = /&#?\w+;/g;
/** The word in `3対2`, as Japanese, Chinese and Korean say a ratio. */
const WORD_FOR_COLON = /(?<=\d) ?[対比대] ?(?=\d)/g;
/** The dash of `–13.7`, but not of `240 –480`. */
const DASH_AS_MINUS = /(?<=^|[\s(])(?<!\d )–(?=\d)/g;
/** `<sub>2</sub>` */
const SUBSCRIPT = /<sub>[^<>]{0,40}<\/sub>/g;

function rewriteSigns(plain: Rewritten): void {
  plain.replace(ENTITY, ([entity]) => ENTITIES[entity] ?? " ");
  plain.replace(SIGN, ([sign]) => SIGNS[sign] ?? sign.normalize("NFKC"), true);
  plain.replace(WORD_FOR_COLON, () => ":");
  plain.replace(DASH_AS_MINUS, () => "−");
  plain.replace(STACKED_FRACTION, ([, top, bottom]) => `${top}/${bottom}`);
  plain.replace(RADICAL, ([, tagged, raised, twelve, sign, base]) => {
    const degree = tagged ?? raised?.normalize("NFKC") ?? twelve ?? "√∛∜".indexOf(sign!) + 2;
    return `(${base}^(1/${degree}))`;
  });
  plain.replace(EXPONENT, ([, tagged, raised]) => {
    const exponent = tagged ?? raised!.normalize("NFKC").replace("ᐟ", "/");
    return `^${bracketed(exponent)}`;
  });
  plain.replace(SUBSCRIPT, ([tagged]) => `_${tagged.slice("<sub>".length, -"</sub>".length)}`);
}

/** An argument with no variable: `7/12`, `(3/2) / 2` */
const CONSTANT = String.raw`((?:[-\d./ ]|\([-\d./^ ]+\)){1,60})`;
/** `Math.pow(2, 7/12)` */
const POWER_CALL = new RegExp(String.raw`\b(?:\w+\.)?powf?\(${CONSTANT},${CONSTANT}\)`, "gi");
/** `np.sqrt(2)` */
const ROOT_CALL = new RegExp(String.raw`\b(?:\w+\.)?sqrt\(${CONSTANT}\)`, "gi");
/** `1200 * log2(3/2)` is the size of 3/2. */
const SIZE_CALL = new RegExp(String.raw`\b1200 *[*×·]? *(?:\w+\.|\\)?log_?[2₂] *\*?\(${CONSTANT}\)`, "gi");

function rewriteCalls(plain: Rewritten): void {
  plain.replace(POWER_CALL, ([, base, exponent]) => `(${bracketed(base!)}^${bracketed(exponent!)})`);
  plain.replace(ROOT_CALL, ([, base]) => `(${bracketed(base!)}^(1/2))`);
  plain.replace(SIZE_CALL, ([, ratio]) => `(${ratio})`);
}

/** The operator of `2**3`. */
const DOUBLE_STAR = /(?<=[\d)])(?:\*\*| \*\* )(?=[\d(])/g;
/** The operator of `7\\12`. */
const ESCAPED_BACKSLASH = /(?<=\d)\\\\(?=\d)/g;
/** The operator of `3 \* 5`. */
const ESCAPED_STAR = /(?<=[\d)] ?)\\\*/g;

function rewriteOperators(plain: Rewritten): void {
  plain.replace(DOUBLE_STAR, () => "^");
  plain.replace(ESCAPED_BACKSLASH, () => "\\");
  plain.replace(ESCAPED_STAR, () => "*");
}
