import type { Operator, Unit } from "./syntax";

const DIGITS = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
/** `1.5`, `.5e1` */
export const NUMBER = new RegExp(DIGITS, "y");
/** `−13.7` */
export const SIGNED_NUMBER = new RegExp(String.raw`(?:[-+−]\s*)?${DIGITS}`, "y");
/** `¢`, `st`, `Hz`: a group for each of `UNITS`. */
export const UNIT = /(?:(cents?|cts?|c|¢)|(semitones?|st)|(octaves?|oct)|(hz|hertz))(?![\p{L}\d_])/iuy;
const UNITS: Unit[] = ["cents", "semitones", "octaves", "hertz"];
/** `+`, `-` or the typographic `−` */
export const SIGN = /[-+−]/y;
/** The middle operator of `3/2 / 4/3`. */
export const LOOSE_PRODUCT = /[*×·⋅∙÷]|(?<=\s)[/⁄∕](?=\s)/y;
/** The slash of `3/2`. */
export const TIGHT_SLASH = /(?<!\s)[/⁄∕]|[/⁄∕](?!\s)/y;
/** `*`, `×` or `/`, with blanks or without. */
export const ANY_PRODUCT = /[*×·⋅∙÷/⁄∕]/y;
/** `^`, `**` */
export const POWER = /\^|\*\*/y;
/** The exponent of `3⁻⁵` or `2⁷ᐟ¹²`. */
export const SUPERSCRIPT = /([⁺⁻]?[⁰¹²³⁴-⁹]+)(?:[ᐟ⁄/]([⁰¹²³⁴-⁹]+))?/y;
/** `√`, `¹²√`, `∛` */
export const ROOT = /([⁰¹²³⁴-⁹]*)√|[∛∜]/y;
/** The `edt` of `9\13edt`. */
export const NAMED_EQUAVE = /ed([otf])\b/iy;
/** The `ed` of `5\9ed3/2`. */
export const BEFORE_EQUAVE = /ed(?=[\d(])/iy;
/** The slash of `5\9ed3/2`. */
export const SLASH_IN_DIGITS = /(?<=\d)\/(?=\d)/y;

export function toUnit(match: RegExpExecArray): Unit {
  return UNITS.find((_, index) => match[index + 1])!;
}

export function degreeOfRoot([sign, degree]: RegExpExecArray): string {
  if (degree) return toAscii(degree);
  if (sign === "∛") return "3";
  return sign === "∜" ? "4" : "2";
}

/** Raised and lowered digits, fraction signs and the typographic minus, as a keyboard types them. */
export function toAscii(text: string): string {
  return text.normalize("NFKC").replaceAll("−", "-").replaceAll("⁄", "/");
}

export function toOperator(symbol: string): Operator {
  if ("*×·⋅∙".includes(symbol)) return "*";
  if ("/⁄∕÷".includes(symbol)) return "/";
  return symbol === "+" ? "+" : "-";
}
