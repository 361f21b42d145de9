import { expect, test } from "vitest";
import { calculate } from "../../../server/src";
import vectors from "../../theory/name-vectors.json";

const EXACT_OPS = ["val", "mapRatio", "temperingEdos", "consistencyLimit", "sExpression"];

function callOf({ op, input }) {
  if (typeof input !== "object") return `${op}(${input})`;
  const args = Object.entries(input).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return `${op}(${args.join(", ")})`;
}

function casesOf(...ops) {
  return vectors.filter(({ op }) => ops.includes(op)).map((vector) => [callOf(vector), vector.expected]);
}

test.each(casesOf(...EXACT_OPS))("%s", (call, expected) => {
  expect(calculate(call)).toEqual(expected);
});

test.each(casesOf("heights"))("%s", (call, expected) => {
  const [tenney, weil] = [expect.closeTo(expected.tenney, 5), expect.closeTo(expected.weil, 5)];
  expect(calculate(call)).toEqual({ ...expected, tenney, weil });
});

test.each(casesOf("entropy"))("%s", (call, expected) => {
  expect(Math.abs(calculate(call) - expected)).toBeLessThan(0.002);
});

test.each(["3/2", "2/3", '"3/2"', "701.955c", "-701.955", "1200*log2(3/2)"])(
  "entropy(%s) is that of the fifth",
  (size) => expect(calculate(`entropy(${size})`)).toBeCloseTo(4.122, 2),
);

test.each([
  ["val(12)", "<12 19 28 34 42 44]"],
  ["val(12edo, 5)", "<12 19 28]"],
  ['val("12p", 6)', "<12 19 28]"],
  ['val("17ccc", 5)', "<17 27 41]"],
  ['val("27eg")', "<27 43 63 76 94 100 111]"],
  ["mapRatio(12, 1/1)", 0],
  ["consistencyLimit(1)", 3],
  ["consistencyLimit(22edo)", 11],
  ["temperingEdos(3/2)", []],
  ["sExpression(7/4)", null],
  ["sExpression(1/1)", null],
  ["sExpression(80/81)", null],
])("%s", (call, expected) => {
  expect(calculate(call)).toEqual(expected);
});

test.each([
  ["val(17c)", "in quotes"],
  ['val("17z")', "is no wart"],
  ['val("17C")', "is no wart"],
  ['val("c17")', "starts with its EDO"],
  ["val(0)", "from 1 to 1,000,000"],
  ["val(12.5)", "whole number"],
  ["val(13edt)", "of the octave"],
  ["val(12, 10^9)", "from 2 to 1,000"],
  ["mapRatio(12, 700c)", "irrational"],
  ["temperingEdos(81/80, 10^9)", "from 1 to 10,000"],
  ["consistencyLimit(10^30)", "from 1 to 1,000,000"],
  ["heights(1000003*1000033)", "too large to find"],
  ["entropy(20000)", "within 15,600 cents"],
])("%s is refused", (call, cause) => {
  expect(() => calculate(call)).toThrow(cause);
});
