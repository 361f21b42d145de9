import { describe, expect, test } from "vitest";
import { parseScale } from "../../../server/src";
import { KEYMAP, applyAction, codesIn, kbm, mistakesIn, problemsIn, scl } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

const TRIAD = "x\n3\n5/4\n3/2\n2/1\n";
const isPreferred = (text) => problemsIn(text)[0].fixes()[0].confidence === "certain";

describe("the layout of a scale", () => {
  test.each([
    ["numbered-lines", "x\n2\n«1:» 5/4 386.314\n2: 3/2 701.955\n", "x\n2\n5/4 386.314\n3/2 701.955\n"],
    ["numbered-lines", "x\n3\n«1» 203.910\n2 701.955\n3 1200.000\n", "x\n3\n203.910\n701.955\n1200.000\n"],
    ["numbered-lines", "x\n9\n«1.» 5/4\n2. 3/2\n3. 2/1\n", TRIAD],
    ["numbered-lines", "x\r\n«1)» 3/2 ! G\r\n2) 2/1", "x\r\n 2\r\n3/2 ! G\r\n2/1"],
    ["numbered-lines", "«1»\t700\n2\t1200\n", "Untitled scale\n 2\n700.0\n1200.0\n"],
    ["numbered-lines", "2\n«1» 3/2\n2 2/1\n", "Untitled scale\n2\n3/2\n2/1\n"],
    ["numbered-lines", "x\n3\n«0:» 1/1 C\n# G\n1: 3/2\n2: 2/1\n", "x\n2\n! 1/1 C\n! G\n3/2\n2/1\n"],
    ["several-on-a-line", "x\n4\n«9/8 5/4 3/2 2/1»\n", "x\n4\n9/8\n5/4\n3/2\n2/1\n"],
    ["several-on-a-line", "x\n3\n«5/4, 3/2»,\n2/1\n", TRIAD],
    ["several-on-a-line", "x\n1\n«5/4;3/2;2/1»\n", TRIAD],
    ["several-on-a-line", "x\n3\n«400,700,1200»\n", "x\n3\n400.0\n700.0\n1200.0\n"],
    ["several-on-a-line", "x\n «400.0 3/2 2/1» ! top\n", "x\n 3\n 400.0\n 3/2\n 2/1 ! top\n"],
    ["several-on-a-line", "x\n2\n«1\\2 2\\2»\n", "x\n2\n600.0\n2/1\n"],
    ["comment-mark", "x\n2\n«// fifth»\n3/2\n2/1\n", "x\n2\n! fifth\n3/2\n2/1\n"],
    ["comment-mark", "«# a.scl»\n#\nx\n2\n3/2\n ; top\n2/1\n", "! a.scl\n!\nx\n2\n3/2\n! top\n2/1\n"],
    ["comment-mark", "# Title\n5\n«% fifth»\n3/2\n2/1\n", "# Title\n2\n! fifth\n3/2\n2/1\n"],
  ])("%s in %j", (code, marked, fixed) => {
    expectProblem(code, marked, [fixed]);
    expect(codesIn(marked)).toEqual([code]);
    expect(isPreferred(marked)).toBe(true);
  });

  test("pitches out of order with no count are split too, though not for certain", () => {
    const marked = "x\n«3/2 9/8 5/4 2/1»\n";
    expectProblem("several-on-a-line", marked, ["x\n 4\n3/2\n9/8\n5/4\n2/1\n"]);
    expect(isPreferred(marked)).toBe(false);
  });

  test("a mistake of its own is still shown", () => {
    expect(codesIn("x\n2\n// fifth\n3/0\n2/1\n")).toEqual(["comment-mark", "zero-denominator"]);
  });

  test("it is an error where it stands in for one", () => {
    expect(problemsIn("x\n3\n5/4 3/2 2/1\n")).toMatchObject([{ severity: "error" }]);
  });

  test("with its code off, the lines speak for themselves", () => {
    const settings = { diagnostics: { severity: { "several-on-a-line": "off" } } };
    expect(codesIn("x\n3\n5/4 3/2 2/1\n", { settings })).toEqual(["count-too-high"]);
  });
});

describe("values that are no intervals", () => {
  const offsets = "0 -9.8 -7.8 -5.9 -9.8 -2 -11.7 -3.9 -7.8 -11.7 -3.9 -7.8".split(" ");
  const tempered = "90.2 192.2 294.1 390.2 498.0 588.3 696.1 792.2 888.3 996.1 1092.2".split(" ");
  test.each([
    ["decimal-comma", scl("«1,25»", "1,5", "2,0"), [scl("5/4", "3/2", "2/1")]],
    [
      "frequencies",
      scl("«440 Hz» A", "550 Hz", "660Hz E", "880 Hz"),
      [scl("! 1/1 is 440 Hz A", "5/4", "3/2 E", "2/1")],
    ],
    ["frequencies", scl("«264.0»", "330.0", "396.0", "528.0"), [scl("! 1/1 is 264.0 Hz", "5/4", "3/2", "2/1")]],
    ["frequencies", scl("«200 Hz»", "300 Hz"), [scl("! 1/1 is 200 Hz", "3/2"), scl("! 1/1 is 200 Hz", "3/2", "2/1")]],
    [
      "frequencies",
      scl("«293.66 Hz»", "329.63 Hz", "587.32 Hz"),
      [scl("! 1/1 is 293.66 Hz", (1200 * Math.log2(329.63 / 293.66)).toFixed(6), "2/1")],
    ],
    ["frequencies", scl("«261.63»", "392.445", "392.445", "784.89"), [scl("! 1/1 is 261.63 Hz", "3/2", "3/2", "3/1")]],
    ["edo-offsets", scl("«0»", ...offsets.slice(1)), [scl("! 0", ...tempered, "2/1")]],
    ["steps-as-ratios", scl("«1/4»", "2/4", "3/4", "4/4"), [scl("300.0", "600.0", "900.0", "1200.0")]],
    ["steps-as-ratios", scl("«0/12»", "4/12", "7/12", "12/12"), [scl("! 0/12", "400.0", "700.0", "1200.0")]],
    [
      "steps-as-ratios",
      scl("«1/7»", "2/7", "3/7", "4/7", "5/7", "6/7", "7/7"),
      [scl(...[1, 2, 3, 4, 5, 6].map((step) => ((1200 * step) / 7).toFixed(6)), "1200.0")],
    ],
    ["listed-unison", scl("«1/1»", "5/4", "3/2"), [scl("5/4", "3/2", "2/1"), scl("5/4", "3/2")]],
  ])("%s in %j", (code, marked, fixed) => {
    expectProblem(code, marked, fixed);
    expect(codesIn(marked)).toEqual([code]);
  });

  test("offsets that end on 0 have two readings, and neither is preferred", () => {
    const fixes = problemsIn(scl(...offsets.slice(1), "0.0"))[0].fixes();
    expect(fixes.map(({ confidence }) => confidence)).toEqual([undefined, undefined]);
    expect(fixes[1].edits.map(({ text }) => text)).toEqual([...tempered, "1200.0"]);
  });

  test.each([
    [scl("32/29", "1/2", "16/29"), "1029.5"],
    [scl("3/2", "1/1"), "the same pitches"],
  ])("the period of %j is explained", (text, effect) => {
    const message = expect.stringContaining(effect);
    expect(problemsIn(text)).toMatchObject([{ code: "period-not-rising", severity: "information", message }]);
  });
});

test.each([
  ["sizes as labels", scl("5/4 386.314", "3/2 701.955")],
  ["degrees as labels", scl("200.0 1", "700.0 2")],
  ["frequencies as labels", scl("200.0 293.66", "700.0 392.00 Hz")],
  ["harmonics with their sizes", scl("1 0.0", "2 1200.0", "3 1901.955")],
  ["a tetrachord that doubles its first pitch", scl("249.0", "400.0", "498.0")],
  ["the upper half of an octave", scl("600.0", "700.0", "800.0", "900.0", "1100.0", "1200.0")],
  ["a description with a mark", "#5 pelog\n1\n700.0\n// the end\n"],
])("%s: no mistake", (_, text) => expect(mistakesIn(text)).toEqual([]));

describe("the layout of a map", () => {
  const map = kbm({}, 0, 1, 2);
  const three = { size: 3, octave: 3 };
  test.each([
    ["comment-mark", `«My map»\n${map}`, `! My map\n${map}`],
    ["comment-mark", `«3 keys a repeat»\n${map}`, `! 3 keys a repeat\n${map}`],
    ["comment-mark", `«// size»\n${kbm(three, "# keys", 0, 1, 2)}`, `! size\n${kbm(three, "! keys", 0, 1, 2)}`],
    ["comment-mark", `«Title»\n${kbm(three, "0 1 2")}`, `! Title\n${map}`],
    ["several-on-a-line", kbm(three, "«0 1 2»"), map],
    ["several-on-a-line", kbm(three, "«0,x»", 2), kbm({}, 0, "x", 2)],
    ["several-on-a-line", map.replace("0\n127", "«0 127»"), map],
  ])("%s in %j", (code, marked, fixed) => void expectProblem(code, marked, [fixed], KEYMAP));

  test("a label is no second entry, and a mistyped value is no title", () => {
    expect(codesIn(kbm({ size: 3 }, "0 60", "1 61"), KEYMAP)).toEqual([]);
    expect(codesIn(kbm({ size: "three" }, 0, 1, 2), KEYMAP)).toEqual(["invalid-value"]);
  });
});

test("a bare column of whole frequencies is not taken for a description and a count", () => {
  const column = "264\n297\n330\n396\n440\n528\n";
  expect(codesIn(column)).toEqual(["frequencies"]);
  const mended = applyAction(`«264»${column.slice(3)}`, "Write the scale over 264 Hz");
  expect(parseScale(mended).pitches.map(({ text }) => text)).toEqual(["9/8", "5/4", "3/2", "5/3", "2/1"]);
});
