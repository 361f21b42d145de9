import { expect, test } from "vitest";
import { actionsAt, applyAction, centsOf, codesIn, mistakesIn, problemsIn, scl } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

const among = (value) => scl("9/8", `${value} G`, "2/1");
const fixesAt = (marked) => actionsAt(marked).filter(({ problem }) => problem);

test.each([
  ["foreign-notation", "7\\12 + 1.955", "701.955"],
  ["foreign-notation", "1\\2 - 0.5 + 100.0", "699.5"],
  ["foreign-notation", "700.0+1.955", "701.955"],
  ["foreign-notation", "(7\\12 + 1.5)", "701.5"],
  ["foreign-notation", "2/1-498.045", "701.955"],
  ["foreign-notation", "1404.0/2", "702.0"],
  ["foreign-notation", "1.2e2", "120.0"],
  ["decimal-comma", "1,200.000", "1200.000"],
  ["decimal-comma", "1.200,5", "1200.5"],
  ["decimal-comma", "1,5c", "1.5"],
  ["decimal-comma", "23,46", "23.46"],
  ["malformed-ratio", "3//2", "3/2"],
])("%s: %s has one reading, which is preferred", (code, value, meant) => {
  expectProblem(code, among(`«${value}»`), [among(meant)]);
  expect(fixesAt(among(`$0${value}`))).toMatchObject([{ confidence: "certain" }]);
});

test.each([
  ["decimal-comma", "1,25", ["5/4 (386.31¢)", "1.25 (1.25¢)"]],
  ["decimal-comma", "1,200", ["6/5 (315.64¢)", "1.200 (1.20¢)", "1200.0 (1200.00¢)"]],
  ["foreign-notation", "3\\2", ["3/2 (701.96¢)", "1800.0 (1800.00¢)"]],
  ["foreign-notation", "2:3", ["3/2 (701.96¢)", "2/3 (−701.96¢)"]],
  ["foreign-notation", "2^7/12", ["700.0 (700.00¢)", "32/3 (4098.04¢)"]],
  ["foreign-notation", "15e-1", ["3/2 (701.96¢)", "1.5 (1.50¢)"]],
  ["foreign-notation", "7\\12 + 2", ["702.0 (702.00¢)", "1900.0 (1900.00¢)"]],
  ["integer-cents", "700", ["700.0 (700.00¢)", "700/1 (11341.45¢)"]],
])("%s: %s has several readings, each with its pitch", (code, value, titles) => {
  const results = titles.map((title) => among(title.split(" ")[0]));
  expectProblem(code, among(`«${value}»`), results);
  const fixes = fixesAt(among(`$0${value}`));
  expect(fixes.map(({ title }) => title)).toEqual(titles.map((title) => `Replace with ${title}`));
  expect(fixes.filter(({ confidence }) => confidence)).toEqual([]);
});

test.each(["4:5:6", "7\\12 -2.0", "7\\12 - 3/2", "7/12\\1"])(
  "%s may be no single pitch, so its fix is not preferred",
  (value) => {
    expect(fixesAt(among(`$0${value}`))).toMatchObject([{ confidence: undefined }]);
  },
);

test("steps past the octave are steps among others of their division", () => {
  expect(fixesAt(scl("1\\2", "$03\\2"))[0]).toMatchObject({ confidence: "certain", result: scl("1\\2", "1800.0") });
});

test.each([
  ["4/3 + 1.23", (centsOf(4 / 3) + 1.23).toFixed(6), "4/3 ! + 1.23"],
  ["3/2 * 81/80", "243/160", "3/2 ! * 81/80"],
  ["700.0 - 3.5", "696.5", "700.0 ! - 3.5"],
])("a synth ignores the rest of %s", (value, sum, kept) => {
  expectProblem("ignored-sum", among(`«${value}»`), [among(sum), among(kept)]);
});

test.each(["5/4 -13.7", "3/2 + 2c", "3/2 - 702.0", "3/2 - 1.5", "3/2 - 392.4", "3/2 - 7", "3/2 - 5th", "3/2 ! + 1.0"])(
  "%s is a pitch and its label",
  (line) => expect(mistakesIn(scl(line, "2/1"))).toEqual([]),
);

test("messages say what is played", () => {
  expect(problemsIn(among("1.2e2"))[0].message).toContain("Surge XT reads it as 120 cents");
  expect(problemsIn(among("1,200.000"))[0].message).toContain("reads it as 1 cent. Write 1200.000.");
  expect(problemsIn(among("7\\12 + 1.955"))[0].message).toContain("reads it as 7/1. Write 701.955.");
});

test("small whole numbers become cents with the rest, but not a closing octave", () => {
  expect(applyAction(scl("25", "$050", "75", "100"), "Make all 4")).toBe(scl("25.0", "50.0", "75.0", "100.0"));
  expect(applyAction(scl("$0400", "700", "2"), "Make all 2")).toBe(scl("400.0", "700.0", "2"));
});

test("a small whole number that rises among cents has lost its period", () => {
  const rest = ["50.0", "2/1"];
  expectProblem("integer-cents", scl("«25»", ...rest), [scl("25.0", ...rest), scl("25/1", ...rest)]);
});

test("a scale of one-cent steps is no factor", () => expect(codesIn(scl("1.0"))).toEqual([]));

test("a miswritten pitch is neither taken for the count nor lost past it", () => {
  expect(applyAction("x\n$0386,314\n2/1\n", "Insert the count")).toBe("x\n 2\n386,314\n2/1\n");
  expect(applyAction("x\n$01\n5/4\n7\\12\n2/1\n", "Set the count")).toBe("x\n3\n5/4\n7\\12\n2/1\n");
  expect(codesIn("x\n1\n2/1\n2019-05-01\n")).toEqual([]);
});

test.each([
  ["x\n$03\n3/2\n2/1\n", "certain"],
  ["x\n$03\n5/4\n3/2\n", undefined],
  ["x\n$0400\n700.0\n2/1\n", undefined],
])("lowering the count of %j is %s", (marked, confidence) => expect(fixesAt(marked)).toMatchObject([{ confidence }]));
