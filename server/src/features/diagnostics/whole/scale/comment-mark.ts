import { quoted } from "../../../../math/decimal";
import { trimmed } from "../../../../notation/text";
import { foreignMark } from "../layout";
import type { Draft } from "./draft";
import type { Observation } from "./rewrite";

/** `// fifth` */
export function commentMark({ marked, rows, count }: Draft): Observation | undefined {
  const [first] = marked;
  if (!first) return undefined;
  const isInHeader = first.start < (count ?? rows[0]!).start;
  const effect = isInHeader ? "takes such lines for the description and the count" : "takes this line for a pitch";
  const title = marked.length === 1 ? "Make it a comment" : `Make all ${marked.length} lines comments`;
  return {
    code: "comment-mark",
    at: trimmed(first),
    message: `Only "!" starts a comment, not ${quoted(foreignMark(first)!)}, so a synth ${effect}, and rejects or misreads the scale. Write "!".`,
    rewrites: () => [{ title, edits: [], count: rows.length, isCertain: true }],
    untouched: rows,
  };
}
