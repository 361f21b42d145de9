import { expect, test } from "vitest";
import { diagnose } from "../../../server/src/features/diagnostics";
import { readDocument } from "../../../server/src/model/document";
import { DEFAULT_SETTINGS } from "../../../server/src/model/settings";
import { ABOUT_TUNING, MARKDOWN, codesIn } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

const table = (...rows) => ["| ratio | cents |", "| - | - |", ...rows.map((row) => `| ${row} |`)].join("\n");

test.each([
  ["zero-denominator", "Try «3/0» here.", []],
  ["zero-denominator", "`«3/0»`", []],
  ["zero-denominator", table("«3/0» | "), []],
  ["not-positive", "Try «-3/2».", ["Try 2/3.", "Try 3/2."]],
  ["not-positive", "Try «0/1».", []],
  ["cents-mismatch", "5/4 («368.3»¢)", ["5/4 (386.3¢)"]],
  ["cents-mismatch", "- **5/4** = «368.3» cents", ["- **5/4** = 386.3 cents"]],
  ["cents-mismatch", "The third: `5/4` («400»c)", ["The third: `5/4` (386c)"]],
  [
    "cents-mismatch",
    table("9/8 | 204", "5/4 | «368.31»", "3/2 | 702"),
    [table("9/8 | 204", "5/4 | 386.31", "3/2 | 702")],
  ],
])("%s in %j", (code, marked, fixed) => {
  const problem = expectProblem(
    code,
    ABOUT_TUNING + marked,
    fixed.map((text) => ABOUT_TUNING + text),
    MARKDOWN,
  );
  expect(problem.severity).toBe("warning");
});

test.each([
  "9/8-3/2 and 9/8 - 3/2",
  "- 3/2",
  "The mediant of 0/1 and 1/0",
  "2^-1/2 and -1/4 comma",
  "```\nx = 3/0\n```",
  "5/4 (386¢), 3/2 (701.9¢), 3/2 = 702.0 cents",
  "~5/4 (400¢)",
  "5/4 (+13.7¢) and 5/4 (−13.7¢)",
  "5/4 is 14 cents flat",
  "3/2 - 4/3 = 204 cents",
  table("9/8 | 200", "5/4 | 400", "3/2 | 700", "2/1 | 1200"),
])("%j is left alone", (text) => expect(codesIn(ABOUT_TUNING + text, MARKDOWN)).toEqual([]));

test("an edited document gives what a fresh one gives", () => {
  const filler = "A fifth is 3/2 (702¢).\n\n".repeat(400);
  const texts = ["5/4", "5/0", "```\n\n5/0", "5/0", "5/4"].map((middle) => `${filler}${middle}\n\n${filler}7/0\n`);
  let document;
  const counts = texts.map(
    (text) => diagnose((document = readDocument("markdown", text, "", document)), DEFAULT_SETTINGS).length,
  );
  expect(counts).toEqual([1, 2, 0, 2, 1]);
});
