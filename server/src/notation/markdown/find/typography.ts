import type { Run } from "../inline";
import { hasWord, pattern, words } from "../words/patterns";
import { bracketed, Rewritten } from "./rewritten";
import { rewriteTex } from "./tex";

/** A run with its numbers as our notation writes them. `nearby` gives the text around it, which tells its language. */
export function inPlainNotation({ text, kind }: Run, nearby: () => string): Rewritten {
  const plain = new Rewritten(text);
  if (/[&<]|[^\0-~¢]/.test(text)) rewriteSigns(plain);
  if (kind === "math" || /\\(?:[dt]?frac|sqrt)|\^\{/.test(text)) rewriteTex(plain);
  if (/\d,\d/.test(plain.text)) rewriteCommas(plain, kind, nearby);
  if (/pow|sqrt|log/i.test(text)) rewriteCalls(plain);
  if (!/[\d)] ?[*\\]/.test(plain.text)) return plain;
  plain.replace(/(?<=[\d)])(?:\*\*| \*\* )(?=[\d(])/g, () => "^");
  plain.replace(/(?<=\d)\\\\(?=\d)/g, () => "\\");
  plain.replace(/(?<=[\d)] ?)\\\*/g, () => "*");
  return plain;
}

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
const SIGN = new RegExp(`[${Object.keys(SIGNS).join("")}０-９]`, "g");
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

function rewriteSigns(plain: Rewritten): void {
  plain.replace(/&#?\w+;/g, ([entity]) => ENTITIES[entity] ?? " ");
  plain.replace(SIGN, ([sign]) => SIGNS[sign] ?? sign.normalize("NFKC"), true);
  plain.replace(/(?<=\d) ?[対比대] ?(?=\d)/g, () => ":");
  // A dash that opens a number is its minus sign.
  plain.replace(/(?<=^|[\s(])(?<!\d )–(?=\d)/g, () => "−");
  plain.replace(STACKED_FRACTION, ([, top, bottom]) => `${top}/${bottom}`);
  plain.replace(RADICAL, ([, tagged, raised, twelve, sign, base]) => {
    const degree = tagged ?? raised?.normalize("NFKC") ?? twelve ?? "√∛∜".indexOf(sign!) + 2;
    return `(${base}^(1/${degree}))`;
  });
  plain.replace(
    EXPONENT,
    ([, tagged, raised]) => `^${bracketed(tagged ?? raised!.normalize("NFKC").replace("ᐟ", "/"))}`,
  );
  plain.replace(/<sub>[^<>]{0,40}<\/sub>/g, ([tagged]) => `_${tagged.slice(5, -6)}`);
}

/** `203,9` or `1,200.5`, but no part of `0,200,400` or `9/8,5/4`. */
const WITH_COMMA = /(?<![\d.]|\d[,\\])(\d+),(\d+)(\.\d+)?(?!\d|[,\\]\d)/g;
const UNIT_NEXT = pattern(() => `^ ?(?:¢|${words("cents", "hertz")})`);

function rewriteCommas(plain: Rewritten, kind: Run["kind"], nearby: () => string): void {
  let usesComma: boolean | undefined;
  plain.replace(WITH_COMMA, ({ 0: text, 1: whole, 2: rest, 3: decimals, index, input }) => {
    const [before, after] = [input.slice(Math.max(0, index - 2), index), input.slice(index + text.length).slice(0, 16)];
    const hasUnit = UNIT_NEXT().test(after);
    const isPair =
      /[([{]$/.test(before) && /^[)\]}]/.test(after) && (kind !== "prose" || rest!.length === whole!.length);
    const isListed = /\d[/:]$/.test(before) && /^[/:]\d/.test(after);
    const isArgument = kind === "code" && /\S$|^\S/.test(before.slice(-1) + after.slice(0, 1)) && !hasUnit;
    if (isPair || isListed || isArgument) return text;
    const mayBeThousands = rest!.length === 3 && /^[1-9]\d?$/.test(whole!);
    if (decimals) return mayBeThousands ? whole! + rest! + decimals : text;
    if (!mayBeThousands || (usesComma ??= writesDecimalCommas(nearby()))) return `${whole}.${rest}`;
    return whole! + rest!;
  });
}

function writesDecimalCommas(text: string): boolean {
  return (
    /(?<![\d,])(?:\d+,(?:\d\d?|\d{4,})|\d{3},\d{3})(?!,?\d)/.test(text) ||
    (hasWord("decimalComma", text) && !/\bthe\b/i.test(text))
  );
}

const CONSTANT = String.raw`((?:[-\d./ ]|\([-\d./^ ]+\)){1,60})`;
const POWER_CALL = new RegExp(String.raw`\b(?:\w+\.)?powf?\(${CONSTANT},${CONSTANT}\)`, "gi");
const ROOT_CALL = new RegExp(String.raw`\b(?:\w+\.)?sqrt\(${CONSTANT}\)`, "gi");
/** `1200 * log2(3/2)` is the size of 3/2. */
const SIZE_CALL = new RegExp(String.raw`\b1200 *[*×·]? *(?:\w+\.|\\)?log_?[2₂] *\*?\(${CONSTANT}\)`, "gi");

function rewriteCalls(plain: Rewritten): void {
  plain.replace(POWER_CALL, ([, base, exponent]) => `(${bracketed(base!)}^${bracketed(exponent!)})`);
  plain.replace(ROOT_CALL, ([, base]) => `(${bracketed(base!)}^(1/2))`);
  plain.replace(SIZE_CALL, ([, ratio]) => `(${ratio})`);
}
