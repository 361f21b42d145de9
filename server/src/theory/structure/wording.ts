import type { Interval } from "../../math/interval";
import type { Precision } from "./precision";

/** `695.493¢`, as finely as the scale was typed, up to three decimals. */
export function centsInWords(cents: number, { decimals }: Precision): string {
  return `${Number(cents.toFixed(Math.min(decimals + 1, 3)))}¢`;
}

export function sizeInWords(interval: Interval, precision: Precision): string {
  return interval.ratio?.toString() ?? centsInWords(interval.cents, precision);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
