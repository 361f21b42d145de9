import type { Line } from "../../notation/text";
import { scanLong } from "../c-numbers";
import type { Reading } from "../zyn-family/reading";

/** The next line that is neither blank nor a comment. `onSkip` is told of the blank ones. */
export function nextValue(reading: Reading, onSkip?: (line: Line) => void): Line | undefined {
  for (let line = reading.nextLine(); line; line = reading.nextLine()) {
    const first = line.text[contentStart(line.text)];
    if (first === undefined) onSkip?.(line);
    else if (first !== "!") return line;
  }
  return undefined;
}

export function contentOf(text: string): string {
  return text.slice(contentStart(text));
}

/** As a C++ stream reads an int: one that is too large stops at the limit. */
export function wholeNumberOf(text: string): number {
  return Math.min(scanLong(text)?.value ?? 0, INT_MAX);
}

export const INT_MAX = 2 ** 31 - 1;

/** It strips blanks from the start of a line, and all that is not ASCII counts as one. */
function contentStart(text: string): number {
  let start = 0;
  while (start < text.length && (text.charCodeAt(start) <= 32 || text.charCodeAt(start) > 127)) start++;
  return start;
}
