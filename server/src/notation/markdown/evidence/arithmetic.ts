import { orUndefined } from "../../../math/errors";
import { evaluate } from "../../expression/evaluate";
import { toInterval } from "../../expression/quantity";
import { plainFraction } from "../../expression/syntax";
import { hasWord, pattern, words } from "../words/patterns";
import type { Context, Meaning } from "./context";

/** A formula may work out a size or a frequency rather than a ratio: `1200/31 = 38.71 cents`, `440 * 3/2`. */
export function arithmetic(context: Context): Meaning | undefined {
  const { notation, expression } = context.candidate;
  if (expression.kind !== "chain") return undefined;
  const [top, bottom] = plainFraction(expression) ?? [];
  if (Number(top) < 8 * Number(bottom)) return undefined;
  const factor = orUndefined(() => toInterval(evaluate(expression)).factor);
  if (factor === undefined) return undefined;
  const [, result, unit] = RESULT().exec(context.after) ?? [];
  const stated = Number(result?.replace(",", "."));
  if (unit && Math.abs(stated / factor - 1) < 0.02) return hasWord("hertz", unit) ? "hertz" : "cents";
  if (factor < 8) return undefined;
  if (WITH_1200.test(notation)) return "cents";
  if (TIMES_A_PITCH.test(notation)) return "hertz";
  return COUNTING.test(notation) ? "other" : undefined;
}

/** `1200/31`, `7 * 1200/12` */
const WITH_1200 = /(?<![\d./])1200(?![\d^])/;
/** `440 * 3/2` */
const TIMES_A_PITCH = /^(?:440|432|261\.6\d*|220) ?[*×·]/;
/** ` = 38.71 cents` */
const RESULT = pattern(() => String.raw`^ ?[=≈] ?(\d+(?:[.,]\d+)?)[.…]* ?(¢|c\b|${words("cents", "hertz")})`);
/** `2^14`, `12 × 100`, `44100/64`: too large for an interval, and not built from small primes' powers. */
const COUNTING = /^2\^(?:8|1[0-6]|[2-9]\d)$|^10\^|^[^^]*(?:\d{3}|\d\.\d)|^\d+ ?[×*] ?\d+$/;
