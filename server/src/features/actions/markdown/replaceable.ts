import type { Mention } from "../../../notation/markdown/mentions";

/** Whether other text can take a value's place without changing what the text around it means. */
export function isReplaceable({ start, end, text, place, fillsCode }: Mention, source: string): boolean {
  if (SPLIT_BY_MARKUP.test(text) || !isBalanced(text)) return false;
  if (place !== "math" && PROGRAM_CODE.test(text)) return false;
  if (fillsCode) return true;
  const before = source.slice(Math.max(0, start - REACH), start);
  const after = source.slice(end, end + REACH);
  // In `203,9` a comma may be a decimal mark, whatever else it was taken for.
  const isWhole = !text.includes(".") && !text.includes("/");
  if (isWhole && (DIGIT_AND_COMMA_BEFORE.test(before) || COMMA_AND_DIGIT_AFTER.test(after))) return false;
  if (place === "math") return OPENS_TERM.test(before) && CLOSES_TERM.test(after);
  return !OPERATOR_BEFORE.test(before) && !OPERATOR_AFTER.test(after);
}

const REACH = 24;

/** `203,` */
const DIGIT_AND_COMMA_BEFORE = /\d,$/;
/** `,9` */
const COMMA_AND_DIGIT_AFTER = /^,\d/;

/** `Math.pow(2, 4/12)` and `2**(7/12)` are written in a language that has none of our forms. */
const PROGRAM_CODE = /[a-z]\d?\(|\*\*/i;

/** `**702** cents`: the closing marks would go, and the opening ones stay. */
const SPLIT_BY_MARKUP = /[`$]|[*_]\s(?<=\S[*_]\s)/;

// In a formula, writing two things side by side multiplies them. So a value must have a side of it to itself.
/** `=`, `\approx`, or the `$` at a formula's edge. */
const RELATION = String.raw`[$=≈<>,;&]|\\(?:approx|sim|simeq|equiv|to|rightarrow|q?quad|\\)`;
/** `r = `, or `\(` */
const OPENS_TERM = new RegExp(String.raw`(?:${RELATION}|\\[([]|(?:math|tex)\s*\n)\s*$`);
/** ` \approx 1.5`, or `\)` */
const CLOSES_TERM = new RegExp(String.raw`^\s*(?:${RELATION}|\\[)\]]|\.(?!\d)|\`{3}|~{3})`);

/** `f / 1.5` would fall apart around `3/2`. */
const OPERATOR_BEFORE = /(?:[/÷^√]|\w ?\*\* |<sup>)[ \t]*$(?<!\/\/[ \t]*)/;
/** And so would `1.5 ** n`. */
const OPERATOR_AFTER = /^\)?(?:[ \t]*\^|<sup>|[⁰¹²³⁴-⁹⁻]| \*\* |\*\*[\d(])/;

/** The `{` of `\frac{3`. */
const OPENING_BRACKET = /[({]/g;
/** The `)` of `7/12)`. */
const CLOSING_BRACKET = /[)}]/g;
/** `<sup>` */
const OPENING_TAG = /<[a-z]+[ >]/gi;
/** The start of `</sup>`. */
const CLOSING_TAG = /<\/[a-z]/gi;

function isBalanced(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(OPENING_BRACKET) === count(CLOSING_BRACKET) && count(OPENING_TAG) === count(CLOSING_TAG);
}
