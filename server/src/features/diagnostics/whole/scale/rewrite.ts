import { isValid } from "../../../../notation/scl/pitch-line";
import { caret, replace, type Edit, type Span } from "../../../../notation/text";
import type { Code } from "../../../../model/codes";
import type { Fix } from "../../../../model/fix";
import { insertLine } from "../../../../model/scale-edits";
import { PLACEHOLDER_DESCRIPTION } from "../../scale/header";
import { makeComment } from "../layout";
import type { Reading } from "../reading";
import type { Draft } from "./draft";

/** One way to write what was meant. `edits` mend the rows alone. */
export interface Rewrite {
  title: string;
  edits: Edit[];
  count: number;
  isCertain: boolean;
}

export interface Observation {
  code: Code;
  at: Span;
  message: string;
  rewrites: () => Rewrite[];
  /** Rows with a mistake of their own, which is still reported. */
  untouched?: Draft["rows"];
}

/** Each fix also mends the comments and the header, so that one action is enough. */
export function toReading(draft: Draft, { code, at, message, rewrites, untouched = [] }: Observation): Reading {
  const ownMistakes = new Set(untouched.map(({ start }) => start));
  const toFix = ({ title, edits, count, isCertain }: Rewrite): Fix => {
    const comments = [...draft.extraText, ...draft.marked].map(makeComment);
    return {
      title,
      edits: joined([...headerEdits(draft, count), ...comments, ...edits]),
      confidence: isCertain && untouched.every(isValid) ? "certain" : undefined,
    };
  };
  return {
    code,
    start: at.start,
    end: at.end,
    message,
    fixes: () => rewrites().map(toFix),
    explains: ({ start }) => !ownMistakes.has(start),
  };
}

/** Adds 2/1 on a line below the last row, indented as that is. */
export function appendOctave({ scale, rows }: Pick<Draft, "scale" | "rows">): Edit {
  const { line, start } = rows.at(-1)!;
  return replace(caret(line.end), `${scale.lineEnd}${scale.source.slice(line.margin, start)}2/1`);
}

function headerEdits({ scale, description, count, rows }: Draft, pitches: number): Edit[] {
  const edits = description ? [] : [insertLine(scale, PLACEHOLDER_DESCRIPTION, (count ?? rows[0]!).line)];
  if (!count) edits.push(insertLine(scale, ` ${pitches}`, rows[0]!.line));
  else if (count.value !== pitches) edits.push(replace(count, String(pitches)));
  return edits;
}

/** Editors differ on the order of edits that start at one place, so such edits become one. */
function joined(edits: Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last?.start === edit.start) result[result.length - 1] = { ...edit, text: last.text + edit.text };
    else result.push(edit);
  }
  return result;
}
