import { mentionSite } from "../../../model/site";
import type { Excerpt } from "./excerpt";

/** A number with the decimal mark of the value that it replaces, or else of the nearest decimal in its block. */
export function withDecimalMarkOf(excerpt: Excerpt, text: string): string {
  if (!text.includes(".")) return text;
  const mark = markNear(excerpt);
  const losesBraces = mark === "{,}" && excerpt.mention.place !== "math";
  return text.replace(DECIMAL_POINT, losesBraces ? "," : mark);
}

/** The point of `701.955`. */
const DECIMAL_POINT = /(?<=\d)\.(?=\d)/;
/** The mark of `701.955`, `701,955` or LaTeX's `701{,}955`. */
const DECIMAL_MARK = /(?<=\d)(?:[.,]|\{,\})(?=\d)/;
const REACH = 400;

function markNear({ file, mention }: Excerpt): string {
  const [block] = file.blocks(mention);
  const neighbours = [...file.mentions(block!, { start: mention.start - REACH, end: mention.end + REACH })];
  const distance = ({ start }: { start: number }): number => Math.abs(start - mention.start);
  const decimals = neighbours.filter(
    (other) => DECIMAL_MARK.test(other.text) && mentionSite(other)?.notation.includes("."),
  );
  const [nearest] = decimals.sort((a, b) => distance(a) - distance(b));
  return DECIMAL_MARK.exec(nearest?.text ?? "")?.[0] ?? ".";
}
