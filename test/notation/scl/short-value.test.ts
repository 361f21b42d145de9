import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDecimal } from "../../../server/src/math/decimal";
import { Fraction } from "../../../server/src/math/fraction";
import { Interval } from "../../../server/src/math/interval";
import { readShortValue } from "../../../server/src/notation/scl/short-value";

const RUNS = { seed: 1, numRuns: 2000 };

test("short cents are read as the long way reads them", () => {
  const sameAsLong = (whole, places) => {
    const text = `${whole}.${places}`;
    expect(readShortValue(text)).toEqual(Interval.fromCents(parseDecimal(text).value));
  };
  const examples = [
    [600, ""],
    [1200, "0"],
    [1800, "000"],
    [1, "00000001"],
  ];
  fc.assert(fc.property(fc.integer({ min: 1, max: 99_999 }), fc.stringMatching(/^\d{0,6}$/), sameAsLong), {
    ...RUNS,
    examples,
  });
});

test("short ratios are read as the long way reads them", () => {
  const term = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 999_999_999_999 }));
  const sameAsLong = (p, q) => {
    expect(readShortValue(undefined, `${p}`, `${q}`)).toEqual(Interval.fromRatio(Fraction.of(BigInt(p), BigInt(q))));
  };
  fc.assert(fc.property(term, term, sameAsLong), RUNS);
});
