import { LIMITS, tooMany, tooManyBytes, type Refusal } from "../limits";

/** The parser keeps a node for every block and cell, so their number has a limit, as the size has. */
export function refusalOf(source: string, lastAccepted?: string): Refusal | undefined {
  if (source.length > LIMITS.markdownSize) return tooManyBytes(LIMITS.markdownSize);
  // Counting again at each keystroke would cost more than the rest of the work.
  if (lastAccepted !== undefined && Math.abs(source.length - lastAccepted.length) < 1000) return undefined;
  const linesAndMarkers = new RegExp(`[^\\r\\n][\\r\\n]|${MARKER}`, "gm");
  if (exceeds(source, linesAndMarkers, LIMITS.markdownLines))
    return tooMany(LIMITS.markdownLines, "lines of text, a list item or heading counting twice");
  // Each can open a list or quotation of its own, which costs several nodes.
  if (exceeds(source, new RegExp(MARKER, "gm"), LIMITS.markdownMarkers))
    return tooMany(LIMITS.markdownMarkers, "list items, headings and quotation marks");
  return exceeds(source, /\|/g, LIMITS.markdownCells) ? tooMany(LIMITS.markdownCells, "table cells") : undefined;
}

const MARKER = String.raw`(?:>|[-+*.)#][ \t])(?<=^[ \t>\d.)*+#-]{1,200})`;

function exceeds(source: string, pattern: RegExp, limit: number): boolean {
  let count = 0;
  while (count <= limit && pattern.test(source)) count++;
  return count > limit;
}
