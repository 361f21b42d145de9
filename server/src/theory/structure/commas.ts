import { Fraction } from "../../math/fraction";
import { gcdOfNumbers } from "../../math/integers";
import type { Tempering } from "./recipe";

export type Comma = Tempering["comma"];

export const PURE_FIFTH = 1200 * Math.log2(3 / 2);

export const COMMAS: Record<Comma, { p: number; q: number; cents: number; name: string }> = {
  syntonic: { p: 81, q: 80, cents: 21.50628959671485, name: "syntonic comma" },
  Pythagorean: { p: 531441, q: 524288, cents: 23.46001038464901, name: "Pythagorean comma" },
  schisma: { p: 32805, q: 32768, cents: 1.953720787934159, name: "schisma" },
};

/** p/q of a comma, in plain numbers for the searches, with its length in a recipe. */
export interface Share {
  comma: Comma;
  p: number;
  q: number;
  cents: number;
  bits: number;
}

export function shareOf(comma: Comma, numerator: number, denominator: number): Share {
  const divisor = gcdOfNumbers(Math.abs(numerator), denominator);
  // Adding 0 turns −0 into 0.
  const p = numerator / divisor + 0;
  const q = denominator / divisor;
  // A schisma and 1/11 syntonic comma are both all but 1/12 Pythagorean comma, which is the likelier.
  const isLookalike = comma === "schisma" || (comma === "syntonic" && q % 11 === 0);
  const rarity = (p > 0 ? 1.5 : 0) + (isLookalike ? 9 : 0);
  const bits = p === 0 ? 0 : 2.5 + rarity + 1.5 * Math.log2(q * Math.abs(p));
  return { comma: p === 0 ? "syntonic" : comma, p, q, cents: (COMMAS[comma].cents * p) / q, bits };
}

/** The simplest share of any comma within the tolerance of these cents. */
export function shareNear(cents: number, tolerance: number, maxDenominator: number): Share | undefined {
  let best: Share | undefined;
  for (const comma of ["syntonic", "Pythagorean", "schisma"] as const) {
    const size = COMMAS[comma].cents;
    const finest = comma === "schisma" ? Math.max(maxDenominator / 6, 1) : maxDenominator;
    for (let q = 1; q <= finest && Math.abs(cents) <= 2 * size + tolerance; q++) {
      const p = Math.round((cents * q) / size);
      if (Math.abs((p * size) / q - cents) > tolerance) continue;
      const share = shareOf(comma, p, q);
      if (!best || share.bits < best.bits) best = share;
      break;
    }
  }
  return best;
}

/** The largest denominator that luck seldom supplies: about q² shares with one up to q lie in 30 cents. */
export function finestDenominator(tolerance: number): number {
  return Math.min(Math.max(Math.sqrt((LUCKY_SHARES * 30) / (2 * tolerance)), 1), 60);
}

const LUCKY_SHARES = 0.04;

export function temperingOf({ comma, p, q }: Share): Tempering {
  return { comma, amount: Fraction.of(BigInt(p), BigInt(q)) };
}

/** "1/4 syntonic comma", "a schisma", whichever its sign. */
export function amountInWords({ comma, amount }: Tempering): string {
  const size = amount.abs();
  const { name } = COMMAS[comma];
  if (!size.isInteger) return `${size.toString()} ${name}`;
  return size.p === 1n ? `a ${name}` : `${size.p} ${name}s`;
}

/** "narrowed by 1/4 syntonic comma" */
export function temperingInWords(tempering: Tempering): string {
  return `${tempering.amount.sign < 0 ? "narrowed" : "widened"} by ${amountInWords(tempering)}`;
}

export function commaRatio(comma: Comma): Fraction {
  return Fraction.ofSmall(COMMAS[comma].p, COMMAS[comma].q);
}
