import type { Code } from "../../../model/codes";
import type { Document } from "../../../model/document";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import type { Edit } from "../../../notation/text";
import { allProblems, hasSafeFix, type Problem } from "../../diagnostics";
import { combined } from "./combine";
import { Gate, fixesOf } from "./gate";

export interface Change {
  /** In the text before any change. */
  offset: number;
  code: Code;
  /** The text that was at fault. */
  found: string;
  title: string;
}

/** Chooses the preferred fixes of a file in rounds, a kind of mistake each, since mending one kind may end another. */
export class PreferredFixes {
  readonly changes: Change[] = [];
  /** The latest first, each in the order of the text. */
  private readonly rounds: Edit[][] = [];

  /** The next edits for the document, which must be the result of the last ones. None when it is done. */
  next(document: Document, settings: Settings): Edit[] {
    if (this.rounds.length >= MOST_ROUNDS) return [];
    const gate = new Gate(document, settings);
    for (const problems of mistakesByCode(document, settings)) {
      const { edits, taken } = combined(problems.flatMap((problem) => preferredFix(problem, gate)));
      if (!taken[0] || !gate.suitsFile({ title: taken[0].title, edits }, taken[0].problem)) continue;
      const offsets = this.rounds.reduce(
        offsetsBefore,
        taken.map(({ problem }) => problem.start),
      );
      for (const [index, { title, problem }] of taken.entries()) {
        const found = document.file.source.slice(problem.start, problem.end);
        this.changes.push({ offset: offsets[index]!, code: problem.code, found, title });
      }
      this.rounds.unshift([...edits].sort((a, b) => a.start - b.start));
      return edits;
    }
    return [];
  }
}

/** More than there are kinds of mistake. It ends two fixes that would undo each other. */
const MOST_ROUNDS = 50;

/** A hint marks no mistake, so it is no reason to change a pitch. */
function mistakesByCode(document: Document, settings: Settings): Iterable<Problem[]> {
  const byCode = new Map<Code, Problem[]>();
  for (const problem of allProblems(document, settings)) {
    if (problem.severity === "hint" && !hasSafeFix(problem.code)) continue;
    if (!byCode.has(problem.code)) byCode.set(problem.code, []);
    byCode.get(problem.code)!.push(problem);
  }
  return byCode.values();
}

function preferredFix(problem: Problem, gate: Gate): (Fix & { problem: Problem })[] {
  const preferred = fixesOf(problem).filter(({ confidence, edits }) => confidence && edits.length > 0);
  const [fix] = gate.passInPlace(preferred);
  return fix ? [{ ...fix, problem }] : [];
}

/** Where these rising offsets were before the edits. One inside new text goes to the start of what that replaced. */
function offsetsBefore(offsets: number[], edits: Edit[]): number[] {
  let [passed, shift] = [0, 0];
  return offsets.map((offset) => {
    for (let edit = edits[passed]; edit && edit.start + shift <= offset; edit = edits[++passed]) {
      if (offset < edit.start + shift + edit.text.length) return edit.start;
      shift += edit.text.length - (edit.end - edit.start);
    }
    return offset - shift;
  });
}
