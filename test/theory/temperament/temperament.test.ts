import fc from "fast-check";
import { expect, test } from "vitest";
import { consistencyLimit, fraction, mapRatio, sExpression } from "../../../server/src";
import { fromMonzo, primesUpTo } from "../../../server/src/math/primes";
import { commonTemperingEdos } from "../../../server/src/theory/temperament/edos";
import { forAll } from "../../support/random";
import { sonicWeave } from "../../support/sonic-weave";

test("vals with warts map ratios as sonic-weave does", () => {
  const name = fc
    .tuple(fc.integer({ min: 5, max: 2000 }), fc.array(fc.constantFrom(..."bcdefghijklmno"), { maxLength: 5 }))
    .map(([edo, warts]) => `${edo}${warts.sort().join("")}`);
  const monzo = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 15, maxLength: 15 });
  const cases = fc.sample(fc.tuple(name, monzo), { seed: 1200, numRuns: 2000 });
  const primes = primesUpTo(47).join(".");
  const expected = sonicWeave(cases.map(([val, exponents]) => `${val}@${primes} dot [${exponents.join(" ")}>`));
  cases.forEach(([val, exponents], index) =>
    expect([val, mapRatio(val, fromMonzo(exponents.map(BigInt)))]).toEqual([val, expected[index].valueOf() + 0]),
  );
});

test("an EDO is consistent as far as the nearest steps of its ratios add up", () => {
  for (let edo = 1; edo <= 400; edo++) {
    const steps = (factor) => Math.round(edo * Math.log2(factor));
    const holdsIn = (limit) => {
      const odds = Array.from({ length: (limit + 1) / 2 }, (_, index) => 2 * index + 1);
      return odds.every((a) => odds.every((b) => steps(a / b) === steps(a) - steps(b)));
    };
    const limit = consistencyLimit(edo);
    expect([edo, holdsIn(limit), holdsIn(limit + 2)]).toEqual([edo, true, false]);
  }
});

test("an S-expression is found for each form, and has the ratio's value", () => {
  const square = (k) => fraction(k * k, k * k - 1n);
  const valueOf = (text) => {
    const [first, second] = text.match(/\d+/g).map((k) => square(BigInt(k)));
    return !second ? first : text.includes("*") ? first.mul(second) : first.div(second);
  };
  forAll(
    [fc.bigInt({ min: 2n, max: 10n ** 20n })],
    (k) => {
      for (const text of [`S${k}`, `S${k}*S${k + 1n}`, `S${k}/S${k + 1n}`, `S${k}/S${k + 2n}`]) {
        expect(valueOf(sExpression(valueOf(text)))).toEqual(valueOf(text));
      }
    },
    100,
  );
});

test.each([
  ["81/80", [12, 19, 24, 31]],
  ["80/81", [12, 19, 24, 31]],
  ["64/63", [12, 15, 17, 22]],
  ["1/1", []],
  ["1000036000099/1000036000098", []],
])("the common EDOs that temper out %s", (comma, edos) => {
  expect(commonTemperingEdos(fraction(comma))).toEqual(edos);
});
