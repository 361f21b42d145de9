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

type FixOfProblem = Fix & { problem: Problem };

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
      const [first] = taken;
      if (!first || !gate.suitsFile({ title: first.title, edits }, first.problem)) continue;
      this.record(taken, document.file.source);
      this.rounds.unshift(edits.toSorted((a, b) => a.start - b.start));
      return edits;
    }
    return [];
  }

  private record(fixes: FixOfProblem[], source: string): void {
    let offsets = fixes.map(({ problem }) => problem.start);
    for (const round of this.rounds) offsets = offsetsBefore(offsets, round);
    for (const [index, { title, problem }] of fixes.entries()) {
      const found = source.slice(problem.start, problem.end);
      this.changes.push({ offset: offsets[index]!, code: problem.code, found, title });
    }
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

function preferredFix(problem: Problem, gate: Gate): FixOfProblem[] {
  const preferred = fixesOf(problem).filter(({ confidence, edits }) => confidence && edits.length > 0);
  const [fix] = gate.passInPlace(preferred);
  return fix ? [{ ...fix, problem }] : [];
}

/** Where these rising offsets were before the edits. One inside new text goes to the start of what that replaced. */
function offsetsBefore(offsets: number[], edits: Edit[]): number[] {
  let passed = 0;
  let shift = 0;
  return offsets.map((offset) => {
    for (; passed < edits.length; passed++) {
      const { start, end, text } = edits[passed]!;
      if (offset < start + shift) break;
      if (offset < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return offset - shift;
  });
}
