import { expect, test } from "vitest";
import { gcdOfNumbers } from "../../../server/src/math/integers";
import { harmonicEntropy } from "../../../server/src/theory/temperament/entropy";

/** The definition, summed over every ratio. */
function entropyInFull(cents) {
  const weights = [];
  for (let p = 1; p <= 10_000; p++) {
    for (let q = 1; p * q <= 10_000; q++) {
      const spreads = (cents / 1200 - Math.log2(p / q)) / Math.log2(1.01);
      if (gcdOfNumbers(p, q) === 1) weights.push(Math.exp(-(spreads ** 2) / 2) / Math.sqrt(p * q));
    }
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  const shares = weights.map((weight) => weight / total).filter((share) => share > 0);
  return -shares.reduce((sum, share) => sum + share * Math.log(share), 0);
}

test.each([0, 111, -498, 701.955, 1902, 8000, 15_600])("the entropy at %d cents is that of the full sum", (cents) => {
  expect(harmonicEntropy(cents)).toBeCloseTo(entropyInFull(cents), 9);
});

test.each([15_601, -1e9, NaN])("%d cents is refused", (cents) => {
  expect(() => harmonicEntropy(cents)).toThrow("within 15,600 cents");
});
