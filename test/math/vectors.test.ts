import { expect, test } from "vitest";
import { RatioLensError, calculate, fraction } from "../../server/src";
import { VECTORS } from "../support/vectors";

test.each(VECTORS)("$expression", ({ expression, expect: expected, tol = 1e-6 }) => {
  if (expected?.error) expect(() => calculate(expression)).toThrow(expect.objectContaining({ kind: expected.error }));
  else expectToAgree(calculate(expression), expected, tol);
});

test.each([NaN, Infinity, -Infinity])("the double %d is no fraction", (value) => {
  expect(() => fraction(value)).toThrow(RatioLensError);
});

function expectToAgree(actual, expected, tolerance) {
  if (typeof expected === "number") {
    expect(actual).toBeTypeOf("number");
    expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance);
  } else if (expected !== null && typeof expected === "object") {
    if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
    const inAnyUnit = { semitones: actual.cents / 100, octaves: actual.cents / 1200, ...actual };
    for (const [key, value] of Object.entries(expected)) expectToAgree(inAnyUnit[key], value, tolerance);
  } else {
    expect(actual).toBe(expected);
  }
}
