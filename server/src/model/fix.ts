import type { Interval } from "../math/interval";
import { replace, type Edit, type Span } from "../notation/text";

/** A change that the user may choose, whether a problem or an action offers it. */
export interface Fix {
  title: string;
  edits: Edit[];
  /** `certain`: surely what was meant. `safe`: that, and no pitch changes as we read it. */
  confidence?: "certain" | "safe";
  /** What the new text should read as. That is checked, since its place has a say. */
  meant?: Interval;
  /** Which of several readings it takes, so that other problems of its kind can be read alike. */
  reading?: string;
  /** It mends every problem of its kind. */
  isForAll?: boolean;
  /** What no edit of the text can do. */
  fileAction?: "saveAsPlainText" | "reopenAsEightBit";
  /** The one to reopen the file in. */
  encoding?: string;
}

export function replacement(span: Span, text: string, confidence?: Fix["confidence"], remark?: string): Fix {
  return { title: `Replace with ${text}${remark ? ` (${remark})` : ""}`, edits: [replace(span, text)], confidence };
}
