import type { Document } from "../../../model/document";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import { LIMITS } from "../../../notation/limits";
import { allProblems, type Problem } from "../../diagnostics";
import type { Action } from "../action";
import { fixesForKind } from "./all-of-kind";
import { fixesOf, type Gate } from "./gate";

interface Context {
  document: Document;
  settings: Settings;
  gate: Gate;
  asked: boolean;
}

/** Each problem's own fixes, and after the first of a kind, those for the whole kind. */
export function problemActions(problems: Problem[], context: Context): Action[] {
  const { gate } = context;
  return problems.flatMap((problem) => {
    const own = gate.pass(fixesOf(problem), problem);
    const isFirst = problems.find(({ code }) => code === problem.code) === problem;
    const forKind = isFirst && own.length > 0 ? fixesForKind(problem, kindOf(problem, context), gate) : [];
    return [...own, ...forKind].map((fix: Fix): Action => ({ ...fix, kind: "quickfix", problem }));
  });
}

/** A move of the cursor is not worth going through a long document, or more problems than are shown. */
function kindOf({ code }: Problem, { document, settings, asked }: Context): Problem[] {
  if (!asked && document.file.source.length > LONG_DOCUMENT) return [];
  const kind = [...allProblems(document, settings)].filter((other) => other.code === code);
  return asked || kind.length <= LIMITS.diagnostics ? kind : [];
}

const LONG_DOCUMENT = 50_000;
