import { withoutMarkup } from "../markup";
import { hasWord, pattern, words } from "../words/patterns";
import type { Context, Meaning } from "./context";

/** The other uses of a fraction or a colon: a share of a comma, a time signature, a time of day. */
export function fractionUse(context: Context): Meaning | undefined {
  const { notation, before } = context.candidate;
  if (CLOCK_TIME.test(notation) && BEFORE_A_TIME.test(before) && !isSuperparticular(notation)) return "other";
  const [, top, bottom] = FRACTION.exec(notation)?.map(Number) ?? [];
  if (top === undefined || bottom === undefined) return undefined;
  const [, after] = context.glimpse;
  if (YEAR_OF_CITATION.test(after) || (bottom <= 12 && SEVERAL_COMMAS.test(after))) return "other";
  return (top < bottom && isShare(context)) || isTimeSignature(context, top, bottom) ? "other" : undefined;
}

/** `10:15` */
const CLOCK_TIME = /^\d\d?:\d\d/;
/** The start of `at 10:15`. */
const BEFORE_A_TIME = /\b(?:at|until|by|around) $/i;
/** `1/4`, `-2/7` */
const FRACTION = /^[-+−]?(\d+)\/(\d+)$/;
/** A journal's volume and number: `29/2 (1991), 106` */
const YEAR_OF_CITATION = /^ \((?:1[89]|20)\d\d\)[,:]/;
/** `7/4 commas sharp` */
const SEVERAL_COMMAS = /^ (?:commas|of a comma)\b/;

/** `1/4 comma`, `1/6 Pyth. comma`, `1/4 (5.38 cents) of a comma`, `1/5- or 1/6-comma` */
const SHARE = pattern(
  () => String.raw`^(?:-?,? (?:\w+ )?\d+/\d+)*(?: \([^()]*\))?[- ]?(?:[^\s\d,;]+ )?${words("shared")}`,
);
/** `comma`, `Komma`, `meantone` */
const TEMPERING = /\b[ck]omm?as?\b|meantone|комм|コンマ/i;
/** `of the string`, `of its length`: two thirds of that sound a fifth. */
const STRING = /string|length|saite|corde|cuerda|弦|струн/i;

/** The fractions that name a meantone wherever commas are spoken of: 1/3, 1/4, 2/7. */
const MEANTONE_SHARE = /^(?:1\/3|[12]\/(?:[4-9]|1\d))$/;

function isShare(context: Context): boolean {
  const { glimpse, cell, candidate } = context;
  if (cell?.unit === "ratio") return false;
  const after = withoutMarkup(glimpse[1]);
  if (SHARE().test(after)) return !STRING.test(after);
  return MEANTONE_SHARE.test(candidate.notation) && TEMPERING.test(headingAndGlimpse(context));
}

/** An interval is written in lowest terms, and these are not. */
const UNREDUCED_METRES = ["4/4", "6/8", "2/4", "12/8", "2/2"];
/** `5/4` */
const ANY_FRACTION = /\d\/\d/;
/** `at the same time`, which speaks of no metre. */
const TIME_AS_OCCASION = /(?:same|each|every|this|a|one|first) time/gi;

function isTimeSignature(context: Context, top: number, bottom: number): boolean {
  if (top > 15 || ![2, 4, 8, 16].includes(bottom) || context.cell?.unit === "ratio") return false;
  if (UNREDUCED_METRES.includes(context.candidate.notation) && !ANY_FRACTION.test(context.line)) return true;
  const near = headingAndGlimpse(context);
  const speaksOfMetre = hasWord("metre", near.replace(TIME_AS_OCCASION, ""));
  return speaksOfMetre && !hasWord("ratio", near) && !hasWord("size", near);
}

function headingAndGlimpse({ cell, glimpse }: Context): string {
  return `${cell?.under?.text ?? ""} ${glimpse.join(" ")}`;
}

function isSuperparticular(notation: string): boolean {
  const [a, b] = notation.split(":").map(Number);
  return Math.abs(a! - b!) === 1;
}
