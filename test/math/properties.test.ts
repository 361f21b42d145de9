import fc from "fast-check";
import PeerFraction from "fraction.js";
import { expect, test } from "vitest";
import { Fraction, Interval, firstWithin, limitDenominator, nearby, nearestOddLimit, simplest } from "../../server/src";
import { gcd } from "../../server/src/math/integers";
import { decode, encode } from "../../server/src/math/tree-paths";
import { centsOf } from "../support/documents";
import { forAll } from "../support/random";

// The slow, obvious ways, on small whole numbers, where doubles are exact.

const whole = (min, max) => fc.integer({ min, max });
const of = (p, q) => Fraction.of(BigInt(p), BigInt(q));
const euclid = (a, b) => (b ? euclid(b, a % b) : a);
const odd = (n) => (n % 2 ? n : odd(n / 2));
const from = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const pairs = (ps, qs) => qs.flatMap((q) => ps.filter((p) => euclid(Math.abs(p), q) === 1).map((p) => [p, q]));
const primesOf = (n) => from(2, Math.max(2, n)).filter((p) => n % p === 0 && from(2, p).every((d) => d === p || p % d));

test("limitDenominator is the closest fraction within the bounds", () => {
  forAll([whole(-900, 900), whole(1, 300), whole(1, 20), whole(1, 40)], (a, b, maxDen, maxNum) => {
    const [best] = pairs(from(-maxNum, maxNum), from(1, maxDen)).sort(
      ([p, q], [r, s]) => Math.abs(p * b - a * q) * s - Math.abs(r * b - a * s) * q || q - s || p - r,
    );
    expect(`${limitDenominator(of(a, b), BigInt(maxDen), BigInt(maxNum))}`).toBe(best.join("/"));
  });
});

test("firstWithin has the smallest denominator strictly within the tolerance", () => {
  forAll([whole(-900, 900), whole(1, 300), whole(1, 3), whole(1, 500)], (a, b, t, u) => {
    const nearest = (q) => Math.ceil((2 * a * q - b) / (2 * b));
    const q = from(1, 300).find((q) => Math.abs(nearest(q) * b - a * q) * u < t * b * q);
    expect(`${firstWithin(of(a, b), of(t, u))}`).toBe(`${nearest(q)}/${q}`);
  });
});

test("simplest has the smallest denominator, then the smallest numerator", () => {
  forAll([whole(-90, 90), whole(1, 40), whole(1, 40), fc.boolean(), fc.boolean()], (lo, width, d, loOpen, hiOpen) => {
    const inside = (q) =>
      from(Math.floor((lo * q) / d), Math.ceil(((lo + width) * q) / d)).filter(
        (p) => p * d >= lo * q + +loOpen && p * d <= (lo + width) * q - +hiOpen,
      );
    const q = from(1, 80).find((q) => inside(q).length > 0);
    const [p] = inside(q).sort((a, b) => Math.abs(a) - Math.abs(b));
    expect(`${simplest(of(lo, d), of(lo + width, d), loOpen, hiOpen)}`).toBe(`${p}/${q}`);
  });
});

test("nearestOddLimit is the closest of all fractions in the odd limit", () => {
  forAll(
    [whole(-2_400_000, 2_400_000), fc.oneof(whole(1, 31), whole(128, 135))],
    (millicents, limit) => {
      const cents = millicents / 1000 + 0.0001;
      const inOctave = cents - 1200 * Math.floor(cents / 1200);
      const terms = from(1, 2 * limit).filter((n) => odd(n) <= limit);
      const errors = terms.flatMap((q) =>
        terms.filter((p) => p >= q && p <= 2 * q).map((p) => Math.abs(inOctave - centsOf(p / q))),
      );
      const { fraction, octaves, deviationCents } = nearestOddLimit(Interval.fromCents(cents), limit);
      expect(Math.abs(deviationCents)).toBeCloseTo(Math.min(...errors), 8);
      expect(centsOf(fraction.toNumber()) + 1200 * octaves + deviationCents).toBeCloseTo(cents, 8);
    },
    150,
  );
});

test("nearby lists the fractions of least height that meet the limits", () => {
  const TERMS = from(1, 400);
  const largestPrime = TERMS.map((n) => Math.max(1, ...primesOf(n)));
  const all = pairs(TERMS, TERMS).filter(([p, q]) => p * q <= 20_000 && p >= q / 2 && p <= 4 * q);
  forAll(
    [whole(-1100, 2300), whole(2, 40), fc.constantFrom(3, 5, 7, 13, 127, Infinity), fc.constantFrom(9, 45, Infinity)],
    (cents, tolerance, maxPrime, oddLimit) => {
      const target = cents + 0.123;
      const expected = all
        .filter(([p, q]) => Math.abs(centsOf(p / q) - target) <= tolerance && Math.max(odd(p), odd(q)) <= oddLimit)
        .filter(([p, q]) => Math.max(largestPrime[p - 1], largestPrime[q - 1]) <= maxPrime)
        .sort(([p, q], [r, s]) => p * q - r * s || p / q - r / s);
      const { ratios } = nearby(Interval.fromCents(target), { tolerance, maxPrime, oddLimit, count: 5 });
      expect(ratios.filter(({ p, q }) => p * q <= 20_000n).map(String)).toEqual(
        expected.slice(0, 5).map((pair) => pair.join("/")),
      );
    },
  );
});

test("decode undoes encode, and encode undoes decode", () => {
  forAll(
    [whole(1, 5000), whole(1, 5000)],
    (p, q) => void expect(Fraction.reduce(decode(encode(of(p, q))))).toEqual(of(p, q)),
  );
  forAll([fc.stringMatching(/^[LR]{1,80}$/)], (code) => void expect(encode(decode(code))).toBe(code));
});

test("fraction arithmetic agrees with fraction.js", () => {
  const fractions = fc.tuple(fc.bigInt(-(10n ** 120n), 10n ** 120n), fc.bigInt(1n, 10n ** 120n));
  const text = ({ s, n, d }) => `${s * n}/${d}`;
  forAll([fractions, fractions.filter(([p]) => p !== 0n), whole(-6, 6)], (a, b, power) => {
    const [ours, theirs] = [[a, b].map(([p, q]) => Fraction.of(p, q)), [a, b].map(([p, q]) => new PeerFraction(p, q))];
    for (const op of ["add", "sub", "mul", "div"])
      expect(`${ours[0][op](ours[1])}`).toBe(text(theirs[0][op](theirs[1])));
    expect(`${ours[1].pow(BigInt(power))}`).toBe(text(theirs[1].pow(power)));
    expect(`${ours[0].floor()}/1`).toBe(text(theirs[0].floor()));
    expect(ours[0].compare(ours[1])).toBe(theirs[0].compare(theirs[1]));
  });
});

test("gcd of long numbers agrees with Euclid", () => {
  const long = fc.bigInt(1n, 2n ** 2000n);
  forAll([long, long, long], (a, b, c) => void expect(gcd(a * c, b * c)).toBe(euclid(a, b) * c), 50);
});

test("cents are right where a term overflows a double", () => {
  expect(Interval.fromRatio(Fraction.of(3n ** 1000n, 2n ** 1584n)).cents).toBeCloseTo(
    1000 * centsOf(3) - 1584 * 1200,
    8,
  );
});
