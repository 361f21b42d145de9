import PeerFraction from "fraction.js";
import { Bench } from "tinybench";
import { approximateOddLimit, approximatePrimeLimit } from "xen-dev-utils";
import { Fraction, Interval, firstWithin, nearby, nearestOddLimit } from "../../dist/library.js";
import { seededRandoms } from "../support/random";
import { compared } from "./measure";

const CENTS = seededRandoms(3, 100).map((random) => 1200 * random);
const THOUSANDTH = Fraction.of(1n, 1000n);
/** 2, 3, 5, 7, 11 and 13. */
const PRIMES_TO_13 = 6;

export function arithmeticRows() {
  const odd = (limit) =>
    race(
      (cents) => nearestOddLimit(Interval.fromCents(cents), limit),
      (cents) => approximateOddLimit(cents, limit),
    );
  const near = race(
    (cents) => nearby(Interval.fromCents(cents), { maxPrime: 13 }),
    (cents) => approximatePrimeLimit(cents, PRIMES_TO_13, 2),
  );
  // Both start from the same double, and turning it into a fraction counts on both sides.
  const first = race(
    (cents) => firstWithin(Fraction.fromDouble(2 ** (cents / 1200)), THOUSANDTH),
    (cents) => new PeerFraction(2 ** (cents / 1200)).simplify(0.001),
  );
  return [
    compared("`nearestOddLimit` at 15", "`approximateOddLimit`", odd(15), " µs", 1 / 10),
    compared("`nearestOddLimit` at 99", "`approximateOddLimit`", odd(99), " µs", 1 / 10),
    compared("`nearby` in the 13-limit", "`approximatePrimeLimit`", near, " µs", 1 / 20),
    compared("`firstWithin(x, 0.001)`", "`simplify(0.001)`", first, " µs", 1),
  ];
}

/** Microseconds a call, for each of the two. */
function race(...contestants) {
  const bench = new Bench({ time: 500, iterations: 5, warmupIterations: 2, throws: true });
  contestants.forEach((contestant, index) => bench.add(String(index), () => CENTS.map(contestant)));
  return bench.runSync().map(({ result }) => (1000 * result.latency.p50) / CENTS.length);
}
