import { hasWord } from "./patterns";

/** What a heading or a sentence can say that a bare number is. A deviation is in cents. */
export type ColumnUnit = "cents" | "hertz" | "ratio" | "deviation";

/** The units that a text names, the most telling first: "frequency ratio" names a ratio alone. */
export function unitsNamedIn(text: string): ColumnUnit[] {
  const phrase = spelledOut(text);
  const isDeviation = DEVIATION_SIGN.test(phrase) || hasWord("deviation", phrase);
  const units: ColumnUnit[] = [];
  if (CENTS_SIGN.test(phrase) || hasWord("cents", phrase)) units.push(isDeviation ? "deviation" : "cents");
  if (hasWord("ratio", phrase)) units.push("ratio");
  if (hasWord("hertz", phrase) || (units.length === 0 && hasWord("frequency", phrase))) units.push("hertz");
  return units.length === 0 && isDeviation && !phrase.includes("%") ? ["deviation"] : units;
}

/** Whether a number could be in that unit at all. */
export function fitsUnit(value: number, unit: ColumnUnit): boolean {
  if (unit === "ratio") return value > 0 && value < 20;
  return unit === "hertz" ? value >= 8 : Math.abs(value) <= 12_000;
}

/** `baseFreq` and `base_freq` as two words. */
export function spelledOut(text: string): string {
  return text.replace(CAMEL_CASE, "$1 $2").replaceAll("_", " ");
}

/** The `seF` of `baseFreq`. */
const CAMEL_CASE = /([a-z]{2})([A-Z])/g;
/** `±`, `Δ` */
const DEVIATION_SIGN = /[±Δ]/;
/** `¢`, `Size (c)` */
const CENTS_SIGN = /[¢￠]|&cent;|[([]c[)\]]/;
