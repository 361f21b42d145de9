import { writeScl } from "../../../../notation/write";
import { asFactor, readAlone } from "../../scale/readings";

/** Values that move to lines of their own, as `.scl` writes them. Whole numbers that climb to 1200 are cents. */
export function spelled(values: string[]): string[] {
  const areCents = values.at(-1) === "1200";
  // No scale in cents stays below five of them.
  const areFactors = values.length > 1 && values.every((text) => FACTOR.test(text));
  return values.map((text) => {
    if (areFactors) return asFactor(text.replace(",", "."));
    const entry = readAlone(text);
    if (entry.fault && entry.meant) return writeScl(entry.meant);
    if (entry.fault === "decimal-comma") return text.replace(",", ".");
    return areCents && (entry.form === "whole" || text === "0") ? `${text}.0` : text;
  });
}

export function isRising(values: number[]): boolean {
  return values.every((value, index) => index === 0 || value > values[index - 1]!);
}

/** `1.25`, `1,5` or `2` */
const FACTOR = /^[1-4](?:[.,]\d{1,20})?$/;
