import { MAX_EXACT, abs, bitLength, compareIntegers } from "./integers";

/** A numerator p and a denominator q ≥ 0, as generated: perhaps unreduced, and 1/0 in the tree. */
export interface Terms {
  readonly p: bigint;
  readonly q: bigint;
}

export function formatTerms({ p, q }: Terms): string {
  return `${p}/${q}`;
}

export function compareTerms(a: Terms, b: Terms): -1 | 0 | 1 {
  return compareIntegers(a.p * b.q, b.p * a.q);
}

export function heightOf({ p, q }: Terms): bigint {
  return p * q;
}

/** The exact value of a finite double, unreduced. */
export function termsOfDouble(value: number): Terms {
  let shift = 0;
  for (; !Number.isInteger(value); shift += 16) value *= 2 ** 16;
  return { p: BigInt(value), q: 1n << BigInt(shift) };
}

/** The nearest double, also where a term alone would overflow. */
export function nearestDouble({ p, q }: Terms): number {
  if (abs(p) <= MAX_EXACT && q <= MAX_EXACT) return Number(p) / Number(q);
  if (p < 0n) return -nearestDouble({ p: -p, q });
  const lastPlace = Math.max(floorLog2({ p, q }) - 52, -1074);
  return Number(roundToEven(timesPowerOfTwo({ p, q }, -lastPlace))) * 2 ** lastPlace;
}

/** log₂ of a positive value, keeping its relative precision near 1 and for terms of any length. */
export function log2Of({ p, q }: Terms): number {
  const value = nearestDouble({ p, q });
  if (value > 0.99 && value < 1.01) return Math.log1p(nearestDouble({ p: p - q, q })) / Math.LN2;
  if (value > 1e-300 && value < 1e300) return Math.log2(value);
  const octaves = floorLog2({ p, q });
  return octaves + Math.log2(nearestDouble(timesPowerOfTwo({ p, q }, -octaves)));
}

export function floorLog2({ p, q }: Terms): number {
  const estimate = bitLength(p) - bitLength(q);
  const scaled = timesPowerOfTwo({ p, q }, -estimate);
  return scaled.p >= scaled.q ? estimate : estimate - 1;
}

export function timesPowerOfTwo({ p, q }: Terms, exponent: number): Terms {
  return exponent >= 0 ? { p: p << BigInt(exponent), q } : { p, q: q << BigInt(-exponent) };
}

export function roundToEven({ p, q }: Terms): bigint {
  if (p < 0n) return -roundToEven({ p: -p, q });
  const floor = p / q;
  const twiceRest = 2n * (p % q);
  return twiceRest > q || (twiceRest === q && floor % 2n === 1n) ? floor + 1n : floor;
}
