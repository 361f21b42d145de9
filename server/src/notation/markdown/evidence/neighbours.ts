import { hasWord, pattern, words } from "../words/patterns";
import { fitsUnit } from "../words/units";
import type { Context, Meaning } from "./context";
import { NUMBER, separator } from "./lists";

/** A unit that a list or a range states once: `0, 240 and 480 cents`, `700¢ vs 702`. */
export function sharedUnit({ value, places, before, after }: Context): Meaning | undefined {
  if (value === undefined) return undefined;
  const [, statedSize] = EQUALS_NUMBER.exec(after) ?? [];
  if (places > 0 && Math.abs(1200 * Math.log2(value) - Number(statedSize)) < 2) return "ratio";
  const isListed = places > 0 || !WORD_AHEAD.test(after);
  const unit = UNIT_AHEAD().exec(after)?.[1] ?? (isListed ? UNIT_BEHIND().exec(before.slice(-40))?.[1] : undefined);
  const meaning = unit && (hasWord("hertz", unit) ? "hertz" : "cents");
  return meaning && fitsUnit(value, meaning) ? meaning : undefined;
}

/** A ratio in the same row or line whose value or size this number is: `3/2 = 1.5`, `| 5/4 | 386 |`. */
export function statedRatio(context: Context): Meaning | undefined {
  const { value, places } = context;
  if (value === undefined || (places === 0 && (value < 50 || LONG_WORD_AHEAD.test(context.after)))) return undefined;
  if (places > 0 && value < 200 && AFTER_POWER.test(context.before.slice(-30))) return "ratio";
  const lastPlace = 10 ** -Math.min(places, 4);
  for (const [, top, bottom] of context.line.matchAll(RATIO)) {
    const factor = Number(top) / Number(bottom);
    if (places > 0 && Math.abs(factor - value) < lastPlace) return "ratio";
    if (Math.abs(Math.abs(1200 * Math.log2(factor)) - value) < lastPlace) return "cents";
  }
  return undefined;
}

/** The 1, 1.5 and 2 of `1, 9/8, 1.5, 2`. */
export function amongRatios({ value, before, after }: Context): Meaning | undefined {
  if (value === undefined || value < 1 || value > 3) return undefined;
  const endsItem = END_OF_ITEM.test(after);
  return endsItem && (RATIO_AHEAD.test(after) || RATIO_BEHIND.test(before.slice(-40))) ? "ratio" : undefined;
}

/** The rest of `12 steps`. */
export const WORD_AHEAD = /^ ?\p{L}/u;
/** The rest of `702 pipes`, but not of `702 or so`. */
const LONG_WORD_AHEAD = /^ ?\p{L}{3}/u;
/** `3/2`, `3 : 2` */
const RATIO = /(?<![\d.])(\d+)(?:[/:]| [/:] )(\d+)(?!\d|\.\d)/g;
/** What follows the 1.5 of `1.5, 2` or `(1.5)`. */
const END_OF_ITEM = /^(?:$|[,.;)\]}\n、]| [-–])/;
/** `(3/2)^12 = ` */
const AFTER_POWER = /(?:\^[({]?[\d/]+[)}]?|[⁰¹²³⁴-⁹]) *[=≈] *$/;
/** The rest of `1.49535 ≈ 696.578 cents` */
const EQUALS_NUMBER = /^ ?[=≈→] ?(\d+(?:\.\d+)?)/;
/** The rest of `1, 1.125, 5/4` */
const RATIO_AHEAD = /^(?:, ?|、)(?:[\d.]+, ?)*\d+\/\d/;
/** The start of `5/4, 1.5 and 2` */
const RATIO_BEHIND = /\d\/\d+(?:, ?[\d.]+)*(?:,? and |, ?|、)$/;
/** `¢`, `cents`, `Hz` */
const unit = (): string => String.raw`(¢|c\b|${words("cents", "hertz")})`;
/** Blanks alone part the items of a list, but also the cells of a row, which have different units. */
const joiner = (): string => separator({ blanksAlone: false });
/** The rest of `0, 240 and 480 cents` */
const UNIT_AHEAD = pattern(() => String.raw`^(?:${joiner()}${NUMBER}(?:,\d+)?){1,40}[\])]? ?${unit()}`);
/** The start of `700¢ vs 702` */
const UNIT_BEHIND = pattern(() => String.raw`\d ?${unit()}(?: ${words("joiners")} | [-+−=] )≈?$`);
