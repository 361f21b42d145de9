import { LIMITS, tooMany, tooManyBytes, type Refusal } from "../limits";

/** The parser makes a node for every block, cell and mark, so their number has a limit, as the size has. */
export function refusalOf(source: string, lastAccepted?: string): Refusal | undefined {
  if (source.length > LIMITS.markdownSize) return tooManyBytes(LIMITS.markdownSize);
  // Counting again at each keystroke would cost more than the rest of the work.
  if (lastAccepted !== undefined && Math.abs(source.length - lastAccepted.length) < 1000) return undefined;
  if (exceeds(source, LINE, LIMITS.markdownLines)) return tooMany(LIMITS.markdownLines, "lines of text");
  return exceeds(source, MARK, LIMITS.markdownMarks)
    ? tooMany(LIMITS.markdownMarks, "table cells, list items and quotation marks")
    : undefined;
}

/** The end of a line that is not empty. */
const LINE = /[^\r\n][\r\n]/g;
/** A `|` anywhere; a `>`, `- ` or `1. ` among the marks that open a line. */
const MARK = /\||(?:>|[-+*.)][ \t])(?<=^[ \t>\d.)*+-]{1,200})/gm;

function exceeds(source: string, pattern: RegExp, limit: number): boolean {
  let count = 0;
  pattern.lastIndex = 0;
  while (count <= limit && pattern.test(source)) count++;
  return count > limit;
}
