import type { Fix } from "../../../model/fix";
import type { Problem } from "../../diagnostics";
import { combined } from "./combine";
import { fixesOf, type Gate } from "./gate";

/**
 * For each way to mend the problem, one fix that mends its kind in that way. `kind` is every problem with its code.
 * One that has a preferred fix gets it, and one that cannot be mended in this way is left.
 */
export function fixesForKind(problem: Problem, kind: Problem[], gate: Gate): Fix[] {
  const own = fixesOf(problem);
  if (kind.length < 2 || own.length === 0 || own.some(({ isForAll }) => isForAll)) return [];
  const choices = kind.map((other) => gate.passInPlace(fixesOf(other)).filter(({ edits }) => edits.length > 0));
  const readings = new Set(own.map(({ reading }) => reading));
  const fixes = [...readings].flatMap((reading): Fix[] => {
    const chosen = choices.flatMap((offered) => choose(offered, reading) ?? []);
    const { edits, taken } = combined(chosen);
    if (taken.length < 2) return [];
    const amount = taken.length === kind.length ? `all ${kind.length}` : `${taken.length} of the ${kind.length}`;
    const manner = reading && chosen.some(({ confidence }) => !confidence) ? `, as ${reading}` : "";
    return [{ title: `Fix ${amount} of this kind (${problem.code})${manner}`, edits, isForAll: true }];
  });
  return fixes.filter((fix) => gate.suitsFile(fix, problem));
}

function choose(offered: Fix[], reading: string | undefined): Fix | undefined {
  const preferred = offered.find(({ confidence }) => confidence);
  const alike = offered.filter((fix) => fix.reading === reading);
  return preferred ?? (alike.length === 1 ? alike[0] : undefined);
}
