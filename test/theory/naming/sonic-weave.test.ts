import fc from "fast-check";
import { expect, test } from "vitest";
import { fromMonzo } from "../../../server/src/math/primes";
import { FJS } from "../../../server/src/theory/naming/fjs";
import { HEJI } from "../../../server/src/theory/naming/heji";
import { sonicWeave } from "../../support/sonic-weave";

const higher = fc.array(fc.constantFrom(0, 0, 0, 0, 0, 0, 1, -1, 2, -2), { minLength: 13, maxLength: 13 });
const MONZOS = fc
  .sample(fc.tuple(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -5, max: 5 }), higher), {
    seed: 1200,
    numRuns: 3500,
  })
  .map((parts) => parts.flat());
/** Its fractions end at 2⁵³. */
const RATIOS = MONZOS.map((monzo) => fromMonzo(monzo.map(BigInt))).filter(({ p, q }) => p < 2n ** 31n && q < 2n ** 31n);

/** It writes augmented as `a`, and ends a prime of the FJS's own radius in `c`. */
function theirNames(flavour) {
  const names = sonicWeave(RATIOS.map((ratio) => `FJS(${ratio}, '${flavour}')`)).map(String);
  return names.map((name) => name.replace(/^a+/, (quality) => quality.toUpperCase()).replaceAll("c", ""));
}

test.each([
  ["the FJS", FJS, "c"],
  ["Helmholtz-Ellis", HEJI, "h"],
])("%s names ratios as sonic-weave does, and reads its names", (_, { intervals }, flavour) => {
  expect(RATIOS.length).toBeGreaterThan(2000);
  const names = theirNames(flavour);
  expect(RATIOS.map((ratio) => intervals.write(ratio))).toEqual(names);
  expect(names.map((name) => `${intervals.read(name)}`)).toEqual(RATIOS.map(String));
});
