import { hasWord } from "../words/patterns";
import { fitsUnit, unitsNamedIn, type ColumnUnit } from "../words/units";
import type { Context, Meaning } from "./context";
import { isStandardPitch } from "./form";
import { columnAround, isCounting, listAround } from "./lists";

/** A unit that the number's sentence names, or its line of code. */
export function sentence(context: Context): Meaning | undefined {
  if (context.value === undefined) return undefined;
  const isCode = context.block.kind === "code";
  const end = isCode ? END_OF_STATEMENT : END_OF_SENTENCE;
  const before = context.before.split(end).at(-1)!;
  const after = context.after.split(isCode ? "\n" : end, 1)[0]!;
  const list = listAround(context);
  const isListed = list.length > 2 && !isCounting(list);
  if (isCode && !isListed && context.places < 2) return undefined;
  if (context.places === 0 && !isListed && !isLoneValue(context, before + after)) return undefined;
  // What may be a count or a factor needs a unit that is said of the sentence, not one that belongs to another number.
  const isDoubtful = (context.places === 0 && !context.isSigned) || looksLikeFactor(context);
  const said = (text: string): string => (isDoubtful ? text.replace(OWN_UNIT, "") : text);
  return choose(context, unitsNamedIn(said(before))) ?? choose(context, unitsNamedIn(said(after)));
}

/** A unit named by the line that leads to the number's table, list or block of code. */
export function introduction(context: Context): Meaning | undefined {
  const { value, cell, block, before, after, places } = context;
  if (value === undefined) return undefined;
  const column = columnAround(context);
  const numbers = column.length > 1 ? column : listAround(context);
  const isInLines = context.isListItem || block.kind === "code";
  const endsItem = isInLines && END_OF_ITEM.test(after) && !ASSIGNED_OR_PASSED.test(before);
  const isEntry = cell ? cell.under !== undefined && !ANY_LETTER.test(before + after) : numbers.length > 2 || endsItem;
  if (!isEntry || isCounting(numbers) || (places === 0 && cell?.column === 0)) return undefined;
  return choose(context, unitsNamedIn(context.introduction.replace(OWN_UNIT, "")));
}

/** The end of the line, or the remark in `702 (a fifth)`. */
const END_OF_ITEM = /^ *(?:$|\n|\()/;
/** The start of `gain = 0.5` or `play(60)`. */
const ASSIGNED_OR_PASSED = /[=(] *$/;
/** The `n` of `702 new`, in any script. */
const ANY_LETTER = /\p{L}/u;
/** The period of `a fifth. It`, but not of `approx. 702`. */
const END_OF_SENTENCE = /[.!?](?=\s+[^\sa-z\d])|[。！？]/;
/** A line end, unless it follows `,` or `[`: a list may go on over several lines. */
const END_OF_STATEMENT = /(?<![,[({\s])\s*\n/;
/** `2 cents` in `702 cents`: the word after a number. */
const OWN_UNIT = /\d[ -]?(?:¢|[^\s\d,.:;()]+)/g;

/** `1.5`, `1.25`, `1.059` */
const FAMILIAR_FACTOR = /^1\.(?:5|25|0+\d*)$/;

function choose(context: Context, units: ColumnUnit[]): Meaning | undefined {
  const { value, places, isSigned } = context;
  const fitting = units.filter(
    (unit) => fitsUnit(value!, unit) && !(isSigned && (unit === "ratio" || unit === "hertz")),
  );
  if (fitting.includes("ratio") && (looksLikeFactor(context) || (fitting.length === 1 && places > 0))) return "ratio";
  if (fitting.includes("hertz") && (fitting.length === 1 || isStandardPitch(value!))) return "hertz";
  const inCents = fitting.find((unit) => unit === "cents" || unit === "deviation");
  // A sentence about cents may well quote a factor too.
  const isLikelyFactor = looksLikeFactor(context) && (places > 3 || FAMILIAR_FACTOR.test(String(value)));
  return isLikelyFactor ? undefined : inCents;
}

function looksLikeFactor({ value, places, isSigned }: Context): boolean {
  return !isSigned && places > 0 && value! >= 1 && value! <= 2;
}

/** The rest of `it is 702.` or `702 - 700`. */
const END_OF_VALUE = /^(?:$|[.,;)。]| ?[-+−=≈] ?\d)/;
/** The ` or` of `702 or 700`. */
const NEXT_WORD = /^ \S+/;

/** `in cents it is 702.`, but not `in cents, all 12 notes` or a year. */
function isLoneValue({ value, after, isSigned, candidate }: Context, sentence: string): boolean {
  const standsAlone = END_OF_VALUE.test(after) || hasWord("joiners", NEXT_WORD.exec(after)?.[0] ?? "");
  if (!standsAlone || candidate.place === "code") return false;
  return isSigned || (value! >= 50 && value! <= 1200 && !hasWord("counted", sentence));
}
