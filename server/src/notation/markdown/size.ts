import { LIMITS, tooMany, tooManyBytes, type Refusal } from "../limits";

/** The parser keeps a node for every block and cell, so their number has a limit, as the size has. */
export function refusalOf(source: string, lastAccepted?: string): Refusal | undefined {
  if (source.length > LIMITS.markdownSize) return tooManyBytes(LIMITS.markdownSize);
  // Counting again at each keystroke would cost more than the rest of the work.
  if (lastAccepted !== undefined && Math.abs(source.length - lastAccepted.length) < 1000) return undefined;
  const linesAndMarkers = /[^\r\n][\r\n]|(?:>|[-+*.)#][ \t])(?<=^[ \t>\d.)*+#-]{1,200})/gm;
  if (exceeds(source, linesAndMarkers, LIMITS.markdownLines))
    return tooMany(LIMITS.markdownLines, "lines of text, a list item or heading counting twice");
  return exceeds(source, /\|/g, LIMITS.markdownCells) ? tooMany(LIMITS.markdownCells, "table cells") : undefined;
}

function exceeds(source: string, pattern: RegExp, limit: number): boolean {
  let count = 0;
  while (count <= limit && pattern.test(source)) count++;
  return count > limit;
}
