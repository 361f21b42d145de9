import type { Terms } from "../../math/terms";
import type { Mention } from "./mentions";

/** A ratio spelled as the value that it replaces: `\dfrac{3}{2}`, `<sup>3</sup>/<sub>2</sub>`, `3⁄2` or `3:2`. */
export function respellRatio({ text, notation }: Mention, { p, q }: Terms): string {
  const command = FRACTION_COMMAND.exec(text)?.[0] ?? (text.includes("frac") ? "\\frac" : undefined);
  if (command) return `${command}{${p}}{${q}}`;
  const [, before, between, after] = TWO_NUMBERS.exec(text) ?? [];
  // With a colon, either order is the rising interval.
  const isAlike = WITH_SLASH.test(notation) || (WITH_COLON.test(notation) && p >= q);
  return isAlike && between ? `${before}${p}${between}${q}${after}` : `${p}/${q}`;
}

/** A power of two as its place writes powers: `2^{7/12}` or `2<sup>7/12</sup>`. Undefined where steps will do. */
export function respellOctaves({ text, place }: Mention, { p, q }: Terms): string | undefined {
  if (place === "math") return `2^{${p}/${q}}`;
  return text.includes("<sup>") ? `2<sup>${p}/${q}</sup>` : undefined;
}

/** `\dfrac` */
const FRACTION_COMMAND = /^\\[dt]?frac/;
/** `3/2` */
const WITH_SLASH = /^\d+ ?[/⁄] ?\d+$/;
/** `3:2` */
const WITH_COLON = /^\d+ ?: ?\d+$/;
/** `<sup>3</sup>/<sub>2</sub>`. The groups are the text around the numbers. */
const TWO_NUMBERS = /^(\D*)\d+(\D+)\d+(\D*)$/;
