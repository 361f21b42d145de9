import { pattern, words } from "../words/patterns";
import type { Context } from "./context";

/** The numbers of the list that this one is in, itself included. */
export function listAround({ value, before, after }: Context): number[] {
  const earlier = numbersIn(LIST_BEHIND().exec(before)?.[1]);
  const later = numbersIn(LIST_AHEAD().exec(after)?.[0]);
  return [...earlier, value!, ...later];
}

/** The numbers that the first cells of its column hold. */
export function columnAround({ cell }: Context): number[] {
  const cells = cell?.under?.sample() ?? [];
  const numbers = cells.flatMap((text) => LONE_NUMBER.exec(text)?.[1] ?? []);
  return numbers.map((text) => toNumber(text.replace(",", ".")));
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

/** A pattern for what stands between two items of a list. */
export function separator({ blanksAlone }: { blanksAlone: boolean }): string {
  const ways = [
    `,? ${words("joiners")} `, // 240 and 480
    String.raw`\s*[,，、;–—→〜≈=]\s*`, // 240, 480
    String.raw`\s+[-+−/]\s+|-`, // 240 / 480, 240-480
    ...(blanksAlone ? [String.raw`\s+`] : []), // 240 480
    "[とや和或与到至]", // 240と480
  ];
  return `(?:${ways.join("|")})[≈±]?`;
}

/** `-13.7`; but the dash of `240-480` is no sign. */
export const NUMBER = String.raw`(?:(?<!\d)[-+−])?\d+(?:\.\d+)?`;
/** Each of `0, 203.9, -2`. */
const NUMBERS = new RegExp(NUMBER, "g");
/** A cell such as `203,9` or `≈702 (fifth)`. */
const LONE_NUMBER = /^≈?([-+−]?\d+(?:[.,]\d+)?)(?: ?\(.*)?$/;
/** The rest of `0, 240, 480` */
const LIST_AHEAD = pattern(
  () => String.raw`^(?:${separator({ blanksAlone: true })}${NUMBER}(?![\d/:\\]|\.\d|-?[a-z])){1,40}`,
);
/** The start of `0, 240, 480`, read backwards from its end. */
const LIST_BEHIND = pattern(
  () => String.raw`$(?<=((?:(?<![\w./:\\])${NUMBER}${separator({ blanksAlone: true })}){1,40}))`,
);

function numbersIn(list: string = ""): number[] {
  return list.match(NUMBERS)?.map(toNumber) ?? [];
}

function toNumber(text: string): number {
  return Number(text.replace("−", "-"));
}
