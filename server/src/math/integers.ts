export const MAX_EXACT = BigInt(Number.MAX_SAFE_INTEGER);
const MAX_INT32 = 0x7fffffff;

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function floorDiv(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  const isNegative = a < 0n !== b < 0n;
  return isNegative && quotient * b !== a ? quotient - 1n : quotient;
}

export function compareIntegers(a: bigint, b: bigint): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Carries the sign of b, or of a when b is 0, so that dividing by it makes b positive. */
export function gcd(a: bigint, b: bigint): bigint {
  const divisor = positiveGcd(abs(a), abs(b));
  return (b === 0n ? a : b) < 0n ? -divisor : divisor;
}

export function gcdOfNumbers(a: number, b: number): number {
  while (b > MAX_INT32 || a > MAX_INT32) {
    if (b === 0) return a;
    const rest = a % b;
    a = b;
    b = rest;
  }
  // The remainder of two 32-bit integers is several times as fast as that of two doubles.
  let small = a | 0;
  for (let divisor = b | 0; divisor !== 0;) {
    const rest = small % divisor;
    small = divisor;
    divisor = rest;
  }
  return small;
}

/** n with every factor of 2 divided out. */
export function oddPart(n: bigint): bigint {
  return n === 0n ? 0n : n / (n & -n);
}

export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  const bitsOfFirstDigit = 32 - Math.clz32(parseInt(hex.charAt(0), 16));
  return bitsOfFirstDigit + 4 * (hex.length - 1);
}

/** The largest integer whose power of this degree is at most n, for n ≥ 0. */
export function integerRoot(n: bigint, degree: bigint): bigint {
  if (n < 2n) return n;
  const bits = bitLength(n);
  if (degree >= BigInt(bits)) return 1n;
  // Newton's method falls slowly for a high degree, so start just above the root.
  const dropped = Math.max(0, bits - 53);
  const log2 = (Math.log2(Number(n >> BigInt(dropped))) + dropped) / Number(degree);
  const shift = Math.max(0, Math.floor(log2) - 40);
  let root = BigInt(Math.ceil(2 ** (log2 - shift) * (1 + 1e-9))) << BigInt(shift);
  for (;;) {
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

const LONG = 1n << 256n;

function positiveGcd(a: bigint, b: bigint): bigint {
  if (a < b) [a, b] = [b, a];
  if (b > LONG) [a, b] = shrinkByLehmer(a, b);
  while (b > MAX_EXACT) [a, b] = [b, a % b];
  return b === 0n ? a : BigInt(gcdOfNumbers(Number(b), Number(a % b)));
}

/** Euclid's steps on the leading bits alone, many at a time: plain Euclid would stall on terms of 10,000 digits. */
function shrinkByLehmer(a: bigint, b: bigint): [bigint, bigint] {
  let shift = BigInt(bitLength(a) - 48);
  while (b > LONG) {
    while (a >> shift < 1n << 40n) shift -= 8n;
    let [x, y] = [Number(a >> shift), Number(b >> shift)];
    // The steps so far, as a matrix: they turn a into xa·a + xb·b, and b into ya·a + yb·b.
    let [xa, xb, ya, yb] = [1, 0, 0, 1];
    while (y + ya !== 0 && y + yb !== 0) {
      const quotient = Math.floor((x + xa) / (y + ya));
      if (quotient !== Math.floor((x + xb) / (y + yb))) break;
      [x, xa, xb, y, ya, yb] = [y, ya, yb, x - quotient * y, xa - quotient * ya, xb - quotient * yb];
    }
    [a, b] = xb === 0 ? [b, a % b] : [BigInt(xa) * a + BigInt(xb) * b, BigInt(ya) * a + BigInt(yb) * b];
  }
  return [a, b];
}
