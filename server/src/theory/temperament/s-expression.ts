import type { Fraction } from "../../math/fraction";
import { compareTerms, type Terms } from "../../math/terms";

/** A ratio by the square superparticulars Sk = k²/(k²−1): `S9`, `S6*S7`, `S4/S5` or `S5/S7`, the first that fits. */
export function sExpression(ratio: Fraction): string | undefined {
  for (const form of FORMS) {
    const k = indexOf(ratio, form);
    if (k) return form.write(k);
  }
  return undefined;
}

interface Form {
  value: (k: bigint) => Terms;
  write: (k: bigint) => string;
}

/** Two indices of this length still make a name of under 100 characters. */
const LARGEST_INDEX = 10n ** 47n;

const FORMS: Form[] = [
  { value: square, write: (k) => `S${k}` },
  { value: (k) => times(square(k), square(k + 1n)), write: (k) => `S${k}*S${k + 1n}` },
  { value: (k) => over(square(k), square(k + 1n)), write: (k) => `S${k}/S${k + 1n}` },
  { value: (k) => over(square(k), square(k + 2n)), write: (k) => `S${k}/S${k + 2n}` },
];

/** Every form falls as k grows, so halving finds it. */
function indexOf(ratio: Fraction, { value }: Form): bigint | undefined {
  let [low, high] = [2n, LARGEST_INDEX];
  while (low <= high) {
    const k = (low + high) / 2n;
    const order = compareTerms(value(k), ratio);
    if (order === 0) return k;
    if (order > 0) low = k + 1n;
    else high = k - 1n;
  }
  return undefined;
}

function square(k: bigint): Terms {
  return { p: k * k, q: k * k - 1n };
}

function times(a: Terms, b: Terms): Terms {
  return { p: a.p * b.p, q: a.q * b.q };
}

function over(a: Terms, b: Terms): Terms {
  return times(a, { p: b.q, q: b.p });
}
