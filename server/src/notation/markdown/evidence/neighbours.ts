import { hasWord, pattern, words } from "../words/patterns";
import { fitsUnit } from "../words/units";
import type { Context, Meaning } from "./context";

/** A unit that a list or a range states once: `0, 240 and 480 cents`, `700¢ vs 702`. */
export function sharedUnit({ value, places, before, after }: Context): Meaning | undefined {
  if (value === undefined) return undefined;
  const [, statedSize] = EQUALS_NUMBER.exec(after) ?? [];
  if (places > 0 && Math.abs(1200 * Math.log2(value) - Number(statedSize)) < 2) return "ratio";
  const isListed = places > 0 || !/^ ?\p{L}/u.test(after);
  const unit = UNIT_AHEAD().exec(after)?.[1] ?? (isListed ? UNIT_BEHIND().exec(before.slice(-40))?.[1] : undefined);
  const meaning = unit && (hasWord("hertz", unit) ? "hertz" : "cents");
  return meaning && fitsUnit(value, meaning) ? meaning : undefined;
}

/** A ratio in the same row or line whose value or size this number is: `3/2 = 1.5`, `| 5/4 | 386 |`. */
export function statedRatio(context: Context): Meaning | undefined {
  const { value, places } = context;
  if (value === undefined || (places === 0 && (value < 50 || /^ ?\p{L}{3}/u.test(context.after)))) return undefined;
  if (places > 0 && value < 200 && AFTER_POWER.test(context.before.slice(-30))) return "ratio";
  const lastPlace = 10 ** -Math.min(places, 4);
  for (const [, top, bottom] of context.line.matchAll(/(?<![\d.])(\d+)(?:[/:]| [/:] )(\d+)(?!\d|\.\d)/g)) {
    const factor = Number(top) / Number(bottom);
    if (places > 0 && Math.abs(factor - value) < lastPlace) return "ratio";
    if (Math.abs(Math.abs(1200 * Math.log2(factor)) - value) < lastPlace) return "cents";
  }
  return undefined;
}

/** The 1, 1.5 and 2 of `1, 9/8, 1.5, 2`. */
export function amongRatios({ value, before, after }: Context): Meaning | undefined {
  if (value === undefined || value < 1 || value > 3) return undefined;
  const endsItem = /^(?:$|[,.;)\]}\n、]| [-–])/.test(after);
  return endsItem && (RATIO_AHEAD.test(after) || RATIO_BEHIND.test(before.slice(-40))) ? "ratio" : undefined;
}

/** The numbers of the list that this one is in, itself included. */
export function listAround({ value, before, after }: Context): number[] {
  const numbersIn = (text: string = ""): number[] => (text.match(new RegExp(NUMBER, "g")) ?? []).map(toNumber);
  return [...numbersIn(LIST_BEHIND().exec(before)?.[1]), value!, ...numbersIn(LIST_AHEAD().exec(after)?.[0])];
}

/** The numbers that the first cells of its column hold. */
export function columnAround({ cell }: Context): number[] {
  const cells = cell?.under?.sample() ?? [];
  return cells.flatMap((text) => LONE_NUMBER.exec(text)?.[1] ?? []).map((text) => toNumber(text.replace(",", ".")));
}

/** Numbers such as 0, 1, 2, 3 or 60, 62, 64 count something, whatever the text around them says. */
export function isCounting(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]!);
  return (
    steps.length > 1 &&
    numbers.every((number) => Number.isInteger(number) && number >= 0) &&
    steps.every((step) => step > 0 && step <= 7)
  );
}

const NUMBER = String.raw`(?:(?<!\d)[-+−])?\d+(?:\.\d+)?`;
/** `(3/2)^12 = ` */
const AFTER_POWER = /(?:\^[({]?[\d/]+[)}]?|[⁰¹²³⁴-⁹]) *[=≈] *$/;
/** The rest of `1.49535 ≈ 696.578 cents` */
const EQUALS_NUMBER = /^ ?[=≈→] ?(\d+(?:\.\d+)?)/;
const RATIO_AHEAD = /^(?:, ?|、)(?:[\d.]+, ?)*\d+\/\d/;
const RATIO_BEHIND = /\d\/\d+(?:, ?[\d.]+)*(?:,? and |, ?|、)$/;
const LONE_NUMBER = /^≈?([-+−]?\d+(?:[.,]\d+)?)(?: ?\(.*)?$/;
const separator = (): string =>
  String.raw`(?:,? ${words("joiners")} |\s*[,，、;–—→〜≈=]\s*|\s+[-+−/]\s+|-|\s+|[とや和或与到至])[≈±]?`;
const unit = (): string => String.raw`(¢|c\b|${words("cents", "hertz")})`;
/** Blanks alone part the items of a list, but also the cells of a row, which have different units. */
const joiner = (): string => separator().replace(String.raw`|\s+|`, "|");
const UNIT_AHEAD = pattern(() => String.raw`^(?:${joiner()}${NUMBER}(?:,\d+)?){1,40}[\])]? ?${unit()}`);
const UNIT_BEHIND = pattern(() => String.raw`\d ?${unit()}(?: ${words("joiners")} | [-+−=] )≈?$`);
const LIST_AHEAD = pattern(() => String.raw`^(?:${separator()}${NUMBER}(?![\d/:\\]|\.\d|-?[a-z])){1,40}`);
const LIST_BEHIND = pattern(() => String.raw`$(?<=((?:(?<![\w./:\\])${NUMBER}${separator()}){1,40}))`);

function toNumber(text: string): number {
  return Number(text.replace("−", "-"));
}
