import type { Line, Span } from "../../../notation/text";
import type { Code } from "../../../model/codes";
import type { Finding } from "../rule";

/** What the writer of a file evidently did. It is reported once, in place of all that follows from it. */
export interface Reading extends Finding {
  code: Code;
  /** Whether a mistake at this place is only a consequence. */
  explains: (place: Span) => boolean;
}

/** A piece of a line. */
export interface Word extends Span {
  text: string;
}

export function wordAt(line: Line, index: number, text: string): Word {
  return { start: line.start + index, end: line.start + index + text.length, text };
}
