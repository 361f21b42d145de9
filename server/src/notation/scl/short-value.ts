import { Interval } from "../../math/interval";

/** A positive value of few digits, read without long arithmetic. Undefined for any other. */
export function readShortValue(cents: string | undefined, p: string = "", q: string = "1"): Interval | undefined {
  if (cents !== undefined) return cents.length <= MOST_LETTERS ? shortCents(cents) : undefined;
  const above = Number(p);
  const below = Number(q);
  const isShort = above > 0 && below > 0 && p.length <= MOST_LETTERS && q.length <= MOST_LETTERS;
  return isShort ? Interval.fromSmallRatio(above, below) : undefined;
}

const MOST_LETTERS = 12;

function shortCents(text: string): Interval | undefined {
  const cents = Number(text);
  if (cents <= 0 || cents > 100_000) return undefined;
  const scale = 10 ** (text.length - 1 - text.indexOf("."));
  return Interval.fromSmallCents(Math.round(cents * scale), scale);
}
