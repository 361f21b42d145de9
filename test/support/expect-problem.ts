import { expect } from "vitest";
import { applyEdits } from "../../server/src/notation/text";
import { codesIn, mistakesIn, open, problemsIn } from "./documents";

/**
 * The text has one problem with this code, on the range between « and », and no other mistake.
 * Its fixes lead to these texts, in which the problem is gone and no error has appeared.
 */
export function expectProblem(code, marked, fixed, options) {
  const { text, span } = open(marked, options);
  const found = problemsIn(marked, options).filter((problem) => problem.code === code);
  expect(found).toMatchObject([span]);
  expect(mistakesIn(marked, options).filter((problem) => problem.code !== code)).toEqual([]);
  const results = (found[0].fixes?.() ?? []).map(({ edits }) => applyEdits(text, edits));
  expect(results).toEqual(fixed);
  for (const result of results) {
    expect(codesIn(result, options)).not.toContain(code);
    expect(mistakesIn(result, options).filter(({ severity }) => severity === "error")).toEqual([]);
  }
  return found[0];
}
