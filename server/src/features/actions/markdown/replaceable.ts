import type { Mention } from "../../../notation/markdown/mentions";

/** Whether other text can take a value's place without changing what the text around it means. */
export function isReplaceable({ start, end, text, place, fillsCode }: Mention, source: string): boolean {
  if (SPLIT_BY_MARKUP.test(text) || !isBalanced(text)) return false;
  if (place !== "math" && PROGRAM_CODE.test(text)) return false;
  if (fillsCode) return true;
  const before = source.slice(Math.max(0, start - REACH), start);
  const after = source.slice(end, end + REACH);
  // In `203,9` a comma may be a decimal mark, whatever else it was taken for.
  if (!/[./]/.test(text) && (/\d,$/.test(before) || /^,\d/.test(after))) return false;
  if (place === "math") return OPENS_TERM.test(before) && CLOSES_TERM.test(after);
  return !OPERATOR_BEFORE.test(before) && !OPERATOR_AFTER.test(after);
}

const REACH = 24;

/** `Math.pow(2, 4/12)` and `2**(7/12)` are written in a language that has none of our forms. */
const PROGRAM_CODE = /[a-z]\d?\(|\*\*/i;

/** `**702** cents`: the closing marks would go, and the opening ones stay. */
const SPLIT_BY_MARKUP = /[`$]|[*_]\s(?<=\S[*_]\s)/;

/** In a formula, writing two things side by side multiplies them. So a value must have a side of it to itself. */
const RELATION = String.raw`[$=≈<>,;&]|\\(?:approx|sim|simeq|equiv|to|rightarrow|q?quad|\\)`;
const OPENS_TERM = new RegExp(String.raw`(?:${RELATION}|\\[([]|(?:math|tex)\s*\n)\s*$`);
const CLOSES_TERM = new RegExp(String.raw`^\s*(?:${RELATION}|\\[)\]]|\.(?!\d)|\`{3}|~{3})`);

/** `f / 1.5` and `1.5 ** n` would fall apart around `3/2`. */
const OPERATOR_BEFORE = /(?:[/÷^√]|\w ?\*\* |<sup>)[ \t]*$(?<!\/\/[ \t]*)/;
const OPERATOR_AFTER = /^\)?(?:[ \t]*\^|<sup>|[⁰¹²³⁴-⁹⁻]| \*\* |\*\*[\d(])/;

function isBalanced(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[({]/g) === count(/[)}]/g) && count(/<[a-z]+[ >]/gi) === count(/<\/[a-z]/gi);
}
