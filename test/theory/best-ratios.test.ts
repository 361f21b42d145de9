import { expect, test } from "vitest";
import { Interval, bestRatios, parseInterval } from "../../server/src";

const ladder = (text, options) => bestRatios(parseInterval(text), options).join(" ");
const typed = (text, unit, options) =>
  ladder(unit === "cents" ? `${text}c` : text, { ...options, decimal: { text, unit } });

test.each([
  ["696.090", "3/2 112/75 136/91 148/99"],
  ["400.000", "5/4 63/50 475/377"],
  ["100.000", "16/15 17/16 18/17 143/135"],
  ["350.000", "11/9 60/49 153/125"],
  ["600.000", "7/5 17/12 99/70"],
  ["833.090", "13/8 21/13 34/21 55/34"],
  ["-696.090", "2/3 75/112 91/136 99/148"],
])("%s cents climb by %s", (cents, expected) => expect(typed(cents, "cents")).toBe(expected));

test("a recognised or literal ratio stands alone, unless it is outside the limits", () => {
  expect(typed("1.3333", "factor")).toBe("4/3");
  expect(typed("1.26", "factor")).toBe("63/50");
  expect(typed("407.820", "cents")).toBe("81/64");
  expect(typed("968.826", "cents", { maxPrime: 3, tolerance: 30 })).toMatch(/^16\/9/);
});

test("it stops within the typed digits", () => expect(typed("400", "cents")).toBe("5/4 63/50"));
test("an interval too wide for small terms has none", () => expect(ladder("2^(61/2)")).toBe(""));
test("a senseless tolerance is refused", () => expect(() => ladder("400c", { tolerance: -1 })).toThrow(/tolerance/));

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const oddPart = (n) => (n % 2 === 0 ? oddPart(n / 2) : n);
const largestPrimes = new Array(4001).fill(1);
for (let n = 2; n <= 4000; n++)
  if (largestPrimes[n] === 1) for (let multiple = n; multiple <= 4000; multiple += n) largestPrimes[multiple] = n;

/** Lists every reduced fraction near the target, and then follows the rules word for word. */
function bruteForce(cents, tolerance, maxPrime) {
  const all = [];
  for (let q = 1; q <= 2000; q++) {
    const middle = q * 2 ** (cents / 1200);
    for (let p = Math.max(1, Math.floor(middle * 0.98)); p <= middle * 1.02 && p * q <= 1e6; p++) {
      if (gcd(p, q) > 1) continue;
      const prime = Math.max(largestPrimes[p], largestPrimes[q]);
      all.push({ p, q, prime, error: Math.abs(cents - 1200 * Math.log2(p / q)), complexity: p * q * prime ** 2 });
    }
  }
  const least = (ratios, key) => ratios.reduce((a, b) => (a && a[key] <= b[key] ? a : b), undefined);
  const within = (reach) =>
    least(
      all.filter(({ error, prime }) => error <= reach && prime <= maxPrime),
      "complexity",
    );
  const nearest = least(
    all.filter(({ p, q }) => oddPart(p) <= 15 && oddPart(q) <= 15),
    "error",
  );
  const rungs = [nearest?.error <= 20 && nearest.prime <= maxPrime ? nearest : within(tolerance)];
  while (rungs.at(-1)?.error >= 0.1 && rungs.length < 4)
    rungs.push(within(Math.min(tolerance, rungs.at(-1).error / 2)));
  return rungs.filter(Boolean).map(({ p, q }) => `${p}/${q}`);
}

test("it agrees with brute force", () => {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  for (let round = 0; round < 200; round++) {
    const cents = 4800 * random() - 1800;
    const [tolerance, maxPrime] = [pick(0.05, 1, 5, 5, 30), pick(3, 5, 7, 13, Infinity, Infinity)];
    const found = bestRatios(Interval.fromCents(cents), { tolerance, maxPrime }).map(String);
    expect(found, `${cents}¢ ± ${tolerance}, primes to ${maxPrime}`).toEqual(bruteForce(cents, tolerance, maxPrime));
  }
});
