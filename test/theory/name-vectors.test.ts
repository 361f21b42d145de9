import { expect, test } from "vitest";
import { RatioLensError, calculate } from "../../server/src";
import { NAME_VECTORS } from "../support/vectors";

test.each(NAME_VECTORS.map((vector) => [vector.expression, vector]))("%s", (expression, { op, input, expected }) => {
  if (op === "interval") expectInterval(`parse("${input}")`, expected);
  if (op === "interval" || op === "note") return expectInterval(expression, expected);
  const value = calculate(expression);
  if (op === "entropy") return expect(Math.abs(value - expected)).toBeLessThan(0.002);
  const near = (field) => ({ [field]: expect.closeTo(expected[field], 5) });
  expect(value).toEqual(op === "heights" ? { ...expected, ...near("tenney"), ...near("weil") } : expected);
});

function expectInterval(expression, expected) {
  if (expected === null) return expect(() => calculate(expression)).toThrow(RatioLensError);
  const [steps, edo] = expected.split("\\");
  if (edo) expect(calculate(expression).cents).toBeCloseTo((1200 * steps) / edo, 9);
  else expect(calculate(expression).ratio).toBe(expected);
}
