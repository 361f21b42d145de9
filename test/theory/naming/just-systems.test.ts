import fc from "fast-check";
import { expect, test } from "vitest";
import { Fraction, colorSpoken, note, parseInterval } from "../../../server/src";
import { fromMonzo } from "../../../server/src/math/primes";
import { SYSTEMS } from "../../../server/src/theory/naming";
import { forAll } from "../../support/random";

const exponent = (most) => fc.bigInt({ min: -most, max: most });
const higher = fc.array(fc.oneof(fc.constant(0n), fc.constant(0n), exponent(4n)), { maxLength: 9 });
const RATIO = fc
  .tuple(exponent(20n), exponent(14n), higher)
  .map(([twos, threes, rest]) => fromMonzo([twos, threes, ...rest]));
const WRITERS = [
  ...SYSTEMS.flatMap(({ id, intervals, notes }) => [
    ...(intervals ? [[`${id} intervals`, intervals.write, (name) => parseInterval(name).ratio]] : []),
    ...(notes ? [[`${id} notes`, notes.write, (name) => note(name, "C4", id).ratio]] : []),
  ]),
  ["spoken colours", colorSpoken, (name) => parseInterval(name).ratio],
];

test.each(WRITERS)("%s read back to their ratios", (_, write, read) => {
  let named = 0;
  forAll([RATIO], (ratio) => {
    const name = write(ratio);
    if (name === undefined) return;
    named++;
    expect(read(name).toString(), name).toBe(ratio.toString());
  });
  expect(named).toBeGreaterThan(280);
});

test.each(WRITERS)("%s have no name past the limits", (_, write) => {
  expect(
    write(Fraction.of(5n ** 200n * 7n ** 101n * 11n ** 103n * 13n ** 107n * 17n ** 109n * 19n ** 113n * 71n ** 127n)),
  ).toBeUndefined();
  expect(write(Fraction.of((2n ** 61n - 1n) * (2n ** 89n - 1n)))).toBeUndefined();
});

test.each([
  ["M3^15", "mark 15"],
  ["M3^5_7h", "do not mix"],
  ["M3^53h", "5 to 47"],
  ["M3_", "missing"],
  ["yg3", "over and under"],
  ["21o3", "21"],
  ["Lsw3", '"s"'],
  ["y0", "degree 0"],
  ["yoxo 3rd", '"xo"'],
])("%s is refused for %s", (name, part) => expect(() => parseInterval(name)).toThrow(part));
