import { describe, expect, test } from "vitest";
import { applyAction, codesIn, mistakesIn, problemsIn, scl } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

const among = (value) => scl("9/8", `${value} ! G`, "2/1");

test.each([
  ["invalid-pitch", "error", "fifth", []],
  ["invalid-pitch", "error", "perfect fifth", ["3/2"]],
  ["not-positive", "error", "0", []],
  ["not-positive", "error", "0/1", []],
  ["not-positive", "error", "-3/2", ["2/3", "3/2"]],
  ["not-positive", "error", "-50", ["-50.0"]],
  ["zero-denominator", "error", "3/0", []],
  ["malformed-ratio", "error", "3//2", ["3/2"]],
  ["malformed-ratio", "error", "3/", ["3/2", "3/1"]],
  ["malformed-ratio", "error", "3/2/5", ["3/2"]],
  ["malformed-ratio", "error", "3/2.5", ["6/5"]],
  ["foreign-notation", "error", "7\\12", ["700.0"]],
  ["foreign-notation", "error", "702c", ["702.0"]],
  ["foreign-notation", "error", "3:2", ["3/2"]],
  ["foreign-notation", "error", "7:12:2", ["700.0"]],
  ["foreign-notation", "error", "7e2", ["700.0"]],
  ["foreign-notation", "error", "7.02e2", ["702.0"]],
  ["foreign-notation", "error", "[-1 1>", ["3/2"]],
  ["foreign-notation", "error", "2^(7/12)", ["700.0"]],
  ["foreign-notation", "error", "1.5/1", ["3/2"]],
  ["foreign-notation", "error", "3⁄2", ["3/2"]],
  ["foreign-notation", "error", "−5.0", ["-5.0"]],
  ["decimal-comma", "error", "701,955", ["701.955"]],
  ["integer-cents", "warning", "700", ["700.0", "700/1"]],
  ["decimal-ratio", "warning", "1.5", ["3/2"]],
  ["spaced-slash", "warning", "3 / 2", ["3/2"]],
  ["unreduced", "hint", "6/4", ["3/2"]],
  ["exact-ratio", "hint", "701.95500", ["3/2"]],
  ["too-large", "error", "1".repeat(10_001), []],
])("%s (%s), case %#", (code, severity, value, fixed) => {
  expect(expectProblem(code, among(`«${value}»`), fixed.map(among)).severity).toBe(severity);
});

test.each([
  ["decimal-ratio", scl("«1.5»", "5/4", "2/1"), [scl("3/2", "5/4", "2/1")]],
  ["integer-cents", scl("«702» cents", "2/1"), [scl("702.0 cents", "2/1"), scl("702/1 cents", "2/1")]],
  ["missing-description", "! a\n «2»\n3/2\n2/1\n", ["! a\nUntitled scale\n 2\n3/2\n2/1\n"]],
  ["missing-description", "«3/2»\r\n2/1", ["Untitled scale\r\n 2\r\n3/2\r\n2/1"]],
  ["missing-description", "«»", ["Untitled scale\n 0\n"]],
  ["missing-description", "«! only»", ["! only\nUntitled scale\n 0\n"]],
  ["missing-count", "Fifth\n«3/2»\n2/1\n", ["Fifth\n 2\n3/2\n2/1\n"]],
  ["missing-count", "«Fifth»", ["Fifth\n 0\n"]],
  ["invalid-count", "Fifth\n«twelve»\n3/2\n2/1\n", ["Fifth\n2\n3/2\n2/1\n"]],
  ["invalid-count", "Fifth\n«by me»\n1\n2/1\n", ["Fifth\n! by me\n1\n2/1\n"]],
  ["count-too-high", "x\n «3»\n3/2\n2/1\n", ["x\n 2\n3/2\n2/1\n"]],
  ["count-too-low", "x\n «1»\n3/2\n2/1\n", ["x\n 2\n3/2\n2/1\n"]],
  ["blank-line", scl("3/2", "«»", "2/1").replace("\n3\n", "\n2\n"), [scl("3/2", "2/1")]],
  ["indented-comment", "x\n2\n3/2\n  «! y»\n2/1\n", ["x\n2\n3/2\n! y\n2/1\n"]],
  ["encoding", "\uFEFF«T»est\n0\n", ["Test\n0\n"]],
  ["rich-text", "«{\\rtf1\\ansi»\n12\n", []],
  ["not-a-tuning", "«// a block»\nFUNCTION_BLOCK Motor\nVAR\n", []],
  ["listed-unison", scl("«1/1»", "3/2", "2/1"), [scl("3/2", "2/1")]],
  ["listed-unison", scl("«0.0»", "3/2", "2/1"), [scl("3/2", "2/1")]],
  ["unsorted", scl("3/2 G", "«5/4» E", "2/1"), [scl("5/4 E", "3/2 G", "2/1")]],
  ["duplicate", scl("3/2", "«3/2»", "2/1"), [scl("3/2", "2/1")]],
  ["duplicate", scl("3/2", "«6/4» mine", "2/1"), [scl("3/2", "!6/4 mine", "2/1")]],
])("%s in %j", (code, marked, fixed) => void expectProblem(code, marked, fixed));

test("a message says how a synth reads the text", () => {
  expect(problemsIn(among("7\\12"))[0].message).toBe(
    '"7\\12" is not .scl notation: a synth reads it as 7/1. Write 700.0.',
  );
});

test("a whole scale of factors is mended at once", () => {
  const factors = ["1.125", "1.25", "1.3333", "1.5", "2.0"];
  expect(codesIn(scl(...factors))).toEqual(factors.map(() => "decimal-ratio"));
  expect(applyAction(scl("$01.125", ...factors.slice(1)), "Read all 5")).toBe(scl("9/8", "5/4", "4/3", "3/2", "2/1"));
});

test("every dropped period is found", () => {
  const steps = Array.from({ length: 12 }, (_, index) => String(100 * index + 100));
  expect(codesIn(scl(...steps))).toEqual(steps.map(() => "integer-cents"));
});

test.each([
  ["a run of harmonics", ["3", "9", "64"]],
  ["high harmonics", ["31", "32", "33", "34"]],
  ["a first step of 1.95 cents", ["1.95", "203.91", "2/1"]],
  ["a fine division", Array.from({ length: 60 }, (_, index) => (1.5 * index + 1.5).toFixed(1))],
  ["blank lines and comments after the pitches", ["2/1", "", " ! end"]],
])("%s is left alone", (_, lines) => expect(mistakesIn(scl(...lines))).toEqual([]));

test("one mistake gives one diagnostic", () => {
  expect(codesIn(scl("9/8", "700", "7/4", "2/1"))).toEqual(["integer-cents"]);
  expect(codesIn("x\n2\n3/2\nthe octave follows\n2/1\n")).toEqual(["invalid-pitch"]);
});

test("a severity can be changed or turned off", () => {
  const settings = { diagnostics: { severity: { unreduced: "error", "integer-cents": "off" } } };
  expect(problemsIn(scl("6/4", "700"), { settings })).toMatchObject([{ code: "unreduced", severity: "error" }]);
});

test("past 1,000, errors come first and the rest are counted", () => {
  const problems = problemsIn(scl(...Array(1200).fill("3 / 2"), "3/0"));
  expect(problems).toHaveLength(1001);
  expect(problems.at(-2).code).toBe("zero-denominator");
  expect(problems.at(-1).message).toMatch(/^201 more/);
});

test("fix all applies the safe fixes and no others", () => {
  const fixed = applyAction("$0x\n4\n6/4\n\n ! c\n7 / 4\n1000\n1100.0\n", "Apply all", { only: ["source.fixAll"] });
  expect(fixed).toBe("x\n4\n3/2\n! c\n7/4\n1000\n1100.0\n");
});

describe("encodings", () => {
  test.each([
    [{ name: "utf-8", hasBom: true }, "byte order mark"],
    [{ name: "utf-16le", hasBom: true }, "UTF-16"],
  ])("%j is reported from the bytes", (saved, cause) => {
    const [problem] = problemsIn(scl("2/1"), { saved });
    expect(problem).toMatchObject({ code: "encoding", message: expect.stringContaining(cause) });
    expect(problem.fixes()).toMatchObject([{ fileAction: "saveAsPlainText", confidence: "safe" }]);
  });

  test("an 8-bit file open as UTF-8 is to be reopened before it is saved", () => {
    const [problem] = problemsIn("F\uFFFDr\n0\n", { saved: { name: "windows-1252", hasBom: false } });
    expect(problem).toMatchObject({
      code: "undecodable-text",
      start: 1,
      end: 2,
      message: expect.stringContaining("saving would damage"),
    });
    expect(problem.fixes()).toMatchObject([{ fileAction: "reopenAsEightBit" }]);
  });
});

describe("Ableton's directives", () => {
  const ascl = (...lines) => scl("3/2", "2/1", ...lines.map((line) => `! @ABL ${line}`));
  test.each([
    ["invalid-reference-pitch", ["REFERENCE_PITCH «9» 0 440"]],
    ["invalid-reference-pitch", ["REFERENCE_PITCH 3 «2» 440"]],
    ["invalid-reference-pitch", ["«REFERENCE_PITCH» 3 0"]],
    ["invalid-directive", ["«NOTE_NAMES» C"]],
    ["invalid-directive", ["NOTE_RANGE_BY_FREQUENCY 20 «30000»"]],
    ["invalid-directive", ["«NOTE_RANGE_BY_INDEX» 0 0"]],
    ["invalid-directive", ["REFERENCE_PITCH 3 0 440", "NOTE_RANGE_BY_FREQUENCY 20", "«NOTE_RANGE_BY_INDEX» 0 0"]],
  ])("%s in %j", (code, lines) => void expectProblem(code, ascl(...lines), [], { name: "a.ascl" }));

  test("valid ones pass", () => {
    const text = ascl("REFERENCE_PITCH -2 1 440.5", 'NOTE_NAMES C "G 2"', "SOURCE a b", "NOTE_RANGE_BY_INDEX 0 0 5 1");
    expect(codesIn(text, { name: "a.ascl" })).toEqual([]);
  });
});
