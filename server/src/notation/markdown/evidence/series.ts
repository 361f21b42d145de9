import type { Context, Meaning } from "./context";
import { isStandardPitch } from "./form";
import { columnAround, isCounting, listAround } from "./lists";

/** What the numbers of its list or column look like together, where no word names their unit. */
export function series(context: Context): Meaning | undefined {
  if (context.value === undefined) return undefined;
  const column = columnAround(context);
  const numbers = column.length >= SHORTEST ? column : listAround(context);
  if (numbers.length < SHORTEST) return undefined;
  if (isCounting(numbers)) return "other";
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const hasDecimals = !numbers.every(Number.isInteger);
  if (least >= 1 && most <= 2 && hasDecimals) return "ratio";
  if (least > 20 && numbers.filter(isStandardPitch).length >= (hasDecimals ? 1 : 2)) return "hertz";
  if (isScaleInCents(numbers, least, most)) return "cents";
  const isDeviations = least < 0 && most < 60 && least > -60 && hasDecimals && context.candidate.place !== "code";
  return isDeviations ? "deviation" : undefined;
}

const SHORTEST = 3;

function isScaleInCents(numbers: number[], least: number, most: number): boolean {
  // A list with 256 in it is more likely a programmer's.
  if (least < 0 || most <= 190 || most > 1250 || numbers.includes(256)) return false;
  const hasScaleEnd = least === 0 || most === 1200;
  return hasScaleEnd ? isRising(numbers) : numbers.every(isNearSemitone);
}

function isRising(numbers: number[]): boolean {
  return numbers.every((number, index) => index === 0 || number > numbers[index - 1]!);
}

function isNearSemitone(cents: number): boolean {
  return cents > 50 && Math.abs(cents - 100 * Math.round(cents / 100)) <= 22;
}
