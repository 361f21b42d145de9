import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { diamond } from "../../math/odd-limit";
import { factorize, oddLimit } from "../../math/primes";
import { countChoices } from "./chance";
import { factorsOf } from "./product-factors";

// `odds` are a scale's pitches, octaves aside, as the smallest odd numbers in their proportion, ascending.

/** An Euler–Fokker genus holds every divisor of one number. */
export function genusName(odds: number[]): string | undefined {
  const product = odds.at(-1)!;
  if (odds.some((odd) => product % odd !== 0)) return undefined;
  const { powers, rest } = factorize(Fraction.ofSmall(product, 1));
  const divisors = powers.reduce((count, { exponent }) => count * (exponent + 1), 1);
  if (divisors !== odds.length || !rest.equals(Fraction.ONE)) return undefined;
  if (powers.length === 1) return `a chain of ${divisors - 1} steps of ${stepOf(powers[0]!.prime)}`;
  const factors = powers.flatMap(({ prime, exponent }) => Array<bigint>(exponent).fill(prime));
  return `Euler–Fokker genus ${factors.join("·")}`;
}

/** A combination product set holds the products of every choice of so many of its factors. */
export function productSetName(odds: number[]): string | undefined {
  for (let among = 4; among <= MOST_FACTORS; among++) {
    const names: { name: string; largest: number }[] = [];
    for (let chosen = 2; chosen <= among - 2; chosen++) {
      if (countChoices(chosen, among) !== odds.length) continue;
      const factors = factorsOf(odds, chosen, among);
      if (!factors) continue;
      const kind = SET_NAMES[odds.length] ?? "combination product set";
      names.push({ name: `${kind}: products of ${chosen} of ${factors.join(", ")}`, largest: factors.at(-1)! });
    }
    // Choosing from some factors gives the same set as leaving out from their reciprocals.
    if (names.length > 0) return names.sort((a, b) => a.largest - b.largest)[0]!.name;
  }
  return undefined;
}

/** A tonality diamond holds every ratio up to an odd limit. */
export function diamondName(ratios: Fraction[], count: number): string | undefined {
  const limit = Math.max(...ratios.map((ratio) => Number(oddLimit(ratio))));
  if (limit > count) return undefined;
  const inside = diamond(limit).filter((ratio) => oddLimit(ratio) > 1n);
  return inside.length + 1 === count ? `${limit}-odd-limit tonality diamond` : undefined;
}

const MOST_FACTORS = 8;
const SET_NAMES: Record<number, string> = { 6: "hexany", 10: "dekany", 15: "pentadekany", 20: "eikosany" };

function stepOf(prime: bigint): string {
  return Interval.fromRatio(Fraction.of(prime)).reduce().toFraction().toString();
}
