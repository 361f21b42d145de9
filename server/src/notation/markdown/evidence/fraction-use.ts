import { hasWord, pattern, words } from "../words/patterns";
import type { Context, Meaning } from "./context";

/** The other uses of a fraction or a colon: a share of a comma, a time signature, a time of day. */
export function fractionUse(context: Context): Meaning | undefined {
  const { notation, before } = context.candidate;
  if (/^\d\d?:\d\d/.test(notation) && /\b(?:at|until|by|around) $/i.test(before) && !isSuperparticular(notation))
    return "other";
  const [, top, bottom] = /^[-+−]?(\d+)\/(\d+)$/.exec(notation)?.map(Number) ?? [];
  if (top === undefined || bottom === undefined) return undefined;
  return (top < bottom && isShare(context, top)) || isTimeSignature(context, top, bottom) ? "other" : undefined;
}

/** `1/4 comma`, `1/6 Pyth. comma`, `1/4 (5.38 cents) of a comma`, `1/5- or 1/6-comma` */
const SHARE = pattern(
  () => String.raw`^(?:-?,? (?:\w+ )?\d+/\d+)*(?: \([^()]*\))?[- ]?(?:[^\s\d,;]+ )?${words("shared")}`,
);
const TEMPERING = /\b[ck]omm?as?\b|meantone|комм|コンマ/i;
/** Two thirds of a string's length sound a fifth. */
const STRING = /string|length|saite|corde|cuerda|弦|струн/i;

function isShare({ before, after, cell, candidate }: Context, top: number): boolean {
  if (cell?.unit === "ratio") return false;
  if (SHARE().test(after)) return !STRING.test(after.slice(0, 30));
  const near = cell ? `${cell.under?.text} ${before} ${after}` : before.slice(-40) + after.slice(0, 40);
  return (
    top <= 2 &&
    !/^[12]\/[123]$/.test(candidate.notation.replace("1/3", "")) &&
    !/^[-−0]/.test(candidate.notation) &&
    TEMPERING.test(near)
  );
}

function isTimeSignature(context: Context, top: number, bottom: number): boolean {
  if (top > 15 || ![2, 4, 8, 16].includes(bottom) || context.cell?.unit === "ratio") return false;
  // An interval is written in lowest terms.
  if (["4/4", "6/8", "2/4", "12/8", "2/2"].includes(context.candidate.notation) && !/\d\/\d/.test(context.line))
    return true;
  const near = `${context.cell?.under?.text ?? ""} ${context.glimpse.join(" ")}`;
  return (
    hasWord("metre", near.replace(/(?:same|each|every|this|a|one|first) time/gi, "")) &&
    !hasWord("ratio", near) &&
    !hasWord("size", near)
  );
}

function isSuperparticular(notation: string): boolean {
  const [a, b] = notation.split(":").map(Number);
  return Math.abs(a! - b!) === 1;
}
