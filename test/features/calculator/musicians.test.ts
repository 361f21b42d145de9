import { expect, test } from "vitest";
import { calculate as toJson, parseInterval } from "../../../server/src";
import { adviceOn, calculate, present } from "../../../server/src/features/calculator";
import { finish } from "../../../server/src/math/work";
import { DEFAULT_SETTINGS } from "../../../server/src/model/settings";
import { parseExpression } from "../../../server/src/notation/expression/parse";
import { isCalculatorOnly } from "../../../server/src/notation/expression/syntax";
import { NAMED_RATIOS } from "../../../server/src/theory/names";

const cents = (factor) => 1200 * Math.log2(factor);
const rows = (input) => present(finish(calculate(input)), DEFAULT_SETTINGS);

test.each([
  ["perfect fifth", "3/2"],
  ["Perfect-5th", "3/2"],
  ["pure major third", "5/4"],
  ["syntonic comma", "81/80"],
  ["comma of Didymus", "81/80"],
  ["wurschmidt comma", "393216/390625"],
  ["7th harmonic", "7/1"],
  ["perfect fifth down", "2/3"],
  ["fifth + major third", "15/8"],
  ["fifth^12 - 7 octaves", "531441/524288"],
  ["½", "1/2"],
  ["1¼", "5/4"],
  ["³⁄₂", "3/2"],
  ["0.(3)", "1/3"],
  ["1.1(6)", "7/6"],
  ["(3/2)²", "9/4"],
  ["2⁸ × 3⁻⁵", "256/243"],
  ["3 ÷ 2", "3/2"],
  ["√(9/4)", "3/2"],
  ["∛8", "2/1"],
  ["2^(5-3)", "4/1"],
])("%s is %s", (input, ratio) => expect(toJson(input)).toMatchObject({ ratio }));

test("every name in the table reads as a ratio that has it", () => {
  for (const name of NAMED_RATIOS.flatMap(({ names }) => names)) {
    const ratios = NAMED_RATIOS.filter(({ names }) => names.includes(name)).map(({ ratio }) => ratio);
    expect(ratios, name).toContain(toJson(name.toUpperCase()).ratio);
  }
});

test.each([
  ["2**(7/12)", 700],
  ["2⁷ᐟ¹²", 700],
  ["¹²√2", 100],
  ["702 ct", 702],
  ["-½c", -0.5],
  ["(702-700)c", 2],
  ["3/2 / (syntonic comma)^(1/4)", cents(5) / 4],
  ["1200*log2(3/2) - 700c", cents(1.5) - 700],
  ["log2(3/2) oct", cents(1.5)],
  ["19edo", 1200 / 19],
  ["19-EDO", 1200 / 19],
  ["19-tet", 1200 / 19],
  ["13edt", cents(3) / 13],
  ["9ed3/2", cents(1.5) / 9],
  ["7\\12edo", 700],
  ["4\\13edt", (4 * cents(3)) / 13],
])("%s in cents", (input, size) => expect(toJson(input).cents).toBeCloseTo(size, 9));

test.each([
  ["1200*log2(3/2)", cents(1.5), "a size in cents"],
  ["1200/ln(2) * ln(5/4)", cents(1.25), "a size in cents"],
  ["1200*log(2/3)/log(2) + 700", 700 - cents(1.5), "a size in cents"],
  ["-12*log2(3)", -cents(3) / 100, "a size in semitones"],
  ["log(3)/log(2)", Math.log2(3), "a size in octaves"],
  ["log(2)/log(3/2)", 1200 / cents(1.5), undefined],
  ["1200*log10(3/2)", 1200 * Math.log10(1.5), undefined],
])("%s is a plain number", (input, value, detail) => {
  expect(toJson(input)).toBeCloseTo(value, 9);
  expect(rows(input)[0].detail).toBe(detail);
});

test("a tuning shows how it fits", () => {
  expect(toJson("19edo").fits[0]).toEqual({
    ratio: "3/2",
    steps: 11,
    error: expect.closeTo(13200 / 19 - cents(1.5), 9),
  });
  expect(rows("19edo")[1]).toMatchObject({ text: "11\\19", detail: "3/2 −7.218¢ · perfect fifth" });
});

test("two pitches beat", () => {
  expect(toJson("440Hz - 432Hz")).toMatchObject({ beatHz: 8, ratio: "55/54" });
  expect(toJson("220Hz*3 - 330Hz*2")).toMatchObject({ beatHz: 0, ratio: "1/1" });
  expect(toJson("440Hz + 2Hz")).toBe(442);
});

test.each([
  ["1/(4:5:6)", "10:12:15"],
  ["1:5/4:3/2", "4:5:6"],
  ["1/6:1/5:1/4", "10:12:15"],
])("%s is shown as %s", (input, text) => expect(rows(input)[0].text).toBe(text));

test.each([
  ["5/4:3/2", "6/5"],
  ["2^7/12", "700.000c"],
  ["syntonic comma / 4", "5.377c"],
  ["semitone", "16/15"],
  ["7/12:2", undefined],
  ["3^4/80", undefined],
])("the second reading of %s", (input, text) => expect(rows(input).find(({ group }) => group)?.text).toBe(text));

test.each([
  ["7/12", "7\\12"],
  ["1200/31", "1\\31"],
  ["440 * 3/2", "440Hz"],
  ["log(3)", "natural"],
  ["0:4:7", "4:5:6"],
  ["100/3c", "(100/3)c"],
  ["1/4-comma", "(comma)^(1/4)"],
  ["(4:5:6) * 2", "not as a chord"],
])("%s gets advice", (input, advice) => expect(adviceOn(finish(calculate(input)))).toContain(advice));

test.each([
  ["perfect fith", "perfect fifth"],
  ["1,5", "1.5"],
  ["4 5 6", "4:5:6"],
  ["3/2 + 4/3", "3/2 * 4/3"],
  ["702 - 700", "702c - 700c"],
  ["3/2 + 14", "3/2 + 14c"],
  ["3/2 x 4/3", "3/2 * 4/3"],
  ["1.333...", "1.(3)"],
  ["(3/2", "(3/2)"],
  ["[-4 4 -1]", "[-4 4 -1>"],
  ["2^{7/12}", "2^(7/12)"],
  ["12√2", "2^(1/12)"],
  ["7/12edo", "7\\12"],
  ["1200 log2(3/2)", "1200 * log2(3/2)"],
  ["3/2 in cents", "3/2"],
  ["3/2 in 19edo", "stepCount(3/2, 1\\19)"],
  ["1/4 syntonic comma", "(syntonic comma)^(1/4)"],
  ["quarter-comma meantone", "3/2 / (81/80)^(1/4)"],
  ["major triad", "4:5:6"],
  ["third", "major third"],
  ["9/4 mod 2", "reduce(9/4, 2)"],
  ["1 1/2", "3/2"],
  ["3/2 up an octave", "3/2 * octave"],
  ["3/2 vs 7\\12", "deviation(3/2, 7\\12)"],
  ["A4=440", "440Hz"],
  ["zo 7th", 'interval("zo 7th")'],
])("%s is refused, with %s as the nearest form", (input, form) => {
  expect(() => toJson(input)).toThrow(`Did you mean ${form}?`);
});

test.each([
  ["log2(0)", "above zero"],
  ["log(3, 1)", "cannot be 1"],
  ["0edo", "whole number"],
  ["5ed1", "larger than 1/1"],
  ["440Hz + 5", "440Hz + 5Hz"],
])("%s is refused", (input, cause) => expect(() => toJson(input)).toThrow(cause));

test.each(["perfect fifth", "5th", "19edo", "log2(3)"])("%s is for the calculator alone", (input) => {
  expect(isCalculatorOnly(parseExpression(input))).toBe(true);
  expect(() => parseInterval(input)).toThrow("not an interval");
});
