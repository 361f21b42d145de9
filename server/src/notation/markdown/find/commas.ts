import type { Run } from "../inline";
import { hasWord, pattern, words } from "../words/patterns";
import type { Rewritten } from "./rewritten";

/** Makes a decimal comma a period, and drops a comma of thousands. One that parts two values stays. */
export function rewriteCommas(plain: Rewritten, kind: Run["kind"], nearby: () => string): void {
  let usesComma: boolean | undefined;
  plain.replace(WITH_COMMA, (match) => {
    const [text, whole = "", rest = "", decimals] = match;
    if (partsTwoValues(match, kind)) return text;
    const mayBeThousands = rest.length === 3 && THOUSANDS.test(whole);
    if (decimals) return mayBeThousands ? whole + rest + decimals : text;
    if (!mayBeThousands) return `${whole}.${rest}`;
    usesComma ??= writesDecimalCommas(nearby());
    return usesComma ? `${whole}.${rest}` : whole + rest;
  });
}

/** `203,9` or `1,200.5`, but no part of `0,200,400` or `9/8,5/4`. */
const WITH_COMMA = /(?<![\d.]|\d[,\\])(\d+),(\d+)(\.\d+)?(?!\d|[,\\]\d)/g;
/** The `1` of `1,200`, but not the `701` of `701,955`. */
const THOUSANDS = /^[1-9]\d?$/;

/** The two ends of `(3,2)`. */
const IN_BRACKETS = { before: /[([{]$/, after: /^[)\]}]/ };
/** The `9/` and `/4` of `9/8,5/4`. */
const IN_RATIOS = { before: /\d[/:]$/, after: /^[/:]\d/ };
/** The rest of `203,9 Cent`. */
const UNIT_NEXT = pattern(() => `^ ?(?:¢|${words("cents", "hertz")})`);

function partsTwoValues(match: RegExpExecArray, kind: Run["kind"]): boolean {
  const [text, left = "", right = ""] = match;
  const { index, input } = match;
  const before = input.slice(Math.max(0, index - 2), index);
  const after = input.slice(index + text.length, index + text.length + 16);
  const isInBrackets = IN_BRACKETS.before.test(before) && IN_BRACKETS.after.test(after);
  if (isInBrackets && (kind !== "prose" || left.length === right.length)) return true;
  if (IN_RATIOS.before.test(before) && IN_RATIOS.after.test(after)) return true;
  // In code, it is an argument if anything but a unit touches it.
  const touching = before.slice(-1) + after.slice(0, 1);
  return kind === "code" && touching.trim() !== "" && !UNIT_NEXT().test(after);
}

/** `1,5`, `1,4983` or `701,955`, none of which counts thousands. */
const PLAINLY_DECIMAL = /(?<![\d,])(?:\d+,(?:\d\d?|\d{4,})|\d{3},\d{3})(?!,?\d)/;
/** `the` */
const ENGLISH = /\bthe\b/i;

function writesDecimalCommas(text: string): boolean {
  return PLAINLY_DECIMAL.test(text) || (hasWord("decimalComma", text) && !ENGLISH.test(text));
}
