import fc from "fast-check";

/** The same numbers from 0 to 1 for the same seed. */
export function seededRandoms(seed, count) {
  const wholes = fc.sample(fc.noBias(fc.integer({ min: 0, max: 2 ** 31 - 1 })), { seed, numRuns: count });
  return wholes.map((whole) => whole / 2 ** 31);
}

export function forAll(arbitraries, holds, numRuns = 300) {
  fc.assert(fc.property(...arbitraries, holds), { seed: 1200, numRuns });
}
