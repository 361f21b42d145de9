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
  ["not-positive", "Try the ratio «-3/2».", ["Try the ratio 2/3.", "Try the ratio 3/2."]],
  ["not-positive", "The interval is `«0/1»`.", []],
  ["not-positive", "«0/4» is a ratio.", []],
  ["not-positive", "Das Verhältnis «0/4» klingt rein.", []],
  ["not-positive", "比率は«0/4»です。", []],
  ["cents-mismatch", "Die Terz 5/4 hat «368,3» Cent.", ["Die Terz 5/4 hat 386.3 Cent."]],
  ["cents-mismatch", "長三度5:4は約«368»セントです。", ["長三度5:4は約386セントです。"]],
  [
    "cents-mismatch",
    "<table><tr><th>Ratio</th><th>Cents</th></tr>\n<tr><td>5/4</td><td>«368.3»</td></tr></table>",
    ["<table><tr><th>Ratio</th><th>Cents</th></tr>\n<tr><td>5/4</td><td>386.3</td></tr></table>"],
  ],
  [
    "cents-mismatch",
    "```\nratio   cents\n9/8     203.9\n5/4     «368.3»\n3/2     702.0\n```",
    ["```\nratio   cents\n9/8     203.9\n5/4     386.3\n3/2     702.0\n```"],
  ],
  ["not-positive", "The ratios are 3/2, «0/4».", []],
  ["not-positive", "| Interval |\n| - |\n| «0/1» |", []],
  ["cents-mismatch", "3/2 is «712.5» cents here.", ["3/2 is 702.0 cents here."]],
  ["not-positive", "9/8, «0/4», 4/3 and 3/2", []],
  ["not-positive", "- 9/8\n- «0/4»\n- 3/2", []],
  ["not-positive", table("9/8 |", "«-5/4» |"), [table("9/8 |", "4/5 |"), table("9/8 |", "5/4 |")]],
  ["cents-mismatch", "5/4&nbsp;(«368.3»¢)", ["5/4&nbsp;(386.3¢)"]],
  ["cents-mismatch", "The seventh, 7/4, is «986.8» cents.", ["The seventh, 7/4, is 968.8 cents."]],
  ["cents-mismatch", "In this temperament 5:4 is «368.3» cents.", ["In this temperament 5:4 is 386.3 cents."]],
  ["cents-mismatch", "$\\frac{5}{4}$ («368.3» cents)", ["$\\frac{5}{4}$ (386.3 cents)"]],
  ["cents-mismatch", "3/2 («386.31»¢)", ["3/2 (701.96¢)", "5/4 (386.31¢)"]],
  ["cents-mismatch", "18:80 («21.51»¢)", ["18:80 (2582.40¢)", "81:80 (21.51¢)"]],
  [
    "cents-mismatch",
    table("7/16 | «104.96»", "9/8 | 203.91"),
    [table("7/16 | 1431.17", "9/8 | 203.91"), table("17/16 | 104.96", "9/8 | 203.91")],
  ],
  [
    "cents-mismatch",
    table("9/8 | 204", "3/2 | 702", "5/4 | «368»") + "\n---\n",
    [table("9/8 | 204", "3/2 | 702", "5/4 | 386") + "\n---\n"],
  ],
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
  "The fifth, close to 3/2, is 696.6 cents.",
  "The fifth, which stands for 3/2, is 720 cents.",
  "9/8-3/2 and 9/8 - 3/2",
  "- 3/2",
  "Meantone -1/4 comes first.",
  "Two fifths get -1/12 P each.",
  "Jede Quinte erhält -1/4, die letzte -1/6.",
  "Narrow the interval -1/6 comma.",
  "Mitteltönig hat 3/2 (696,6 Cent) eine Schwebung.",
  "9/8 is 22 cents bigger than 10/9",
  "3/2 ist 20 Cent größer",
  "| fraction of a comma |\n| - |\n| 0/1 |",
  "81/80 is 20 cents larger than a schisma",
  "RPN 0/3, then NRPN 3/0",
  "Sustain on/off: 1/0",
  "Zero is stored as `0/1`.",
  "The parser rejects the ratio 3/0.",
  "Steps: 0/12, 1/12, 2/12, 7/12",
  "| fifth | fraction |\n| - | - |\n| C-G | -1/4 |\n| G-D | -1/4 |",
  "| port | state |\n| - | - |\n| a | 1/0 |",
  "A step is 1200/31 = 38.71 cents.",
  "Ein Schritt: 1200/53 ≈ 22.5 Cent",
  "1/4 (5.38 cents) of a comma",
  "1/6 (3.91¢) each, or 1/3 (13.7 cents) of the diesis",
  "18/31 (696.8 cents)",
  "19/12 = 1900 cents",
  "7/1 (968.8¢) and 7/4 (31 cents)",
  "4/3 (498.05¢)",
  "3/2 ≈ 700 cents",
  "In meantone, 3/2 is 696.6 cents.",
  "3/2 = 694.7 cents in 19edo",
  "5/4 (387.1¢), 3/2 (696.8¢), 7/4 (967.7¢)",
  "Half of 5/4 (193.2 cents)",
  "Zwischen 5/4 und 81/64 (21.5 Cent)",
  table("9/8 | 204", "5/4 | 386", "4/3 | 498", "3/2, tempered | 700", "7/1 | 969"),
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
