import { Fraction } from "../../math/fraction";
import { gcdOfNumbers } from "../../math/integers";
import { Interval } from "../../math/interval";
import { diamond } from "../../math/odd-limit";
import { factorize, oddLimit } from "../../math/primes";
import { bitsOfChoice } from "./chance";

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
      if (Math.round(2 ** bitsOfChoice(chosen, among)) !== odds.length) continue;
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

/**
 * The two smallest products differ in one factor, and so do as many other pairs as there are ways to choose the rest.
 * So every factor's ratio to the largest one in the smallest product is found among the ratios that recur so often.
 */
function factorsOf(odds: number[], chosen: number, among: number): number[] | undefined {
  const all = new Set(odds);
  const smallest = odds[0]!;
  const recurrences = Math.round(2 ** bitsOfChoice(chosen - 1, among - 2));
  const recurs = (p: number, q: number): boolean => {
    const common = gcdOfNumbers(p, q);
    const [up, down] = [p / common, q / common];
    let missing = recurrences;
    for (const odd of odds) {
      const rest = odd / down;
      if (Number.isInteger(rest) && all.has(rest * up) && odd % down === 0 && --missing === 0) return true;
    }
    return false;
  };
  const neighbours = odds.filter((odd) => odd > smallest && recurs(odd, smallest));
  const second = odds[1]!;
  // Beside the pivot at `smallest`: larger factors take its place, and smaller ones give way to the next factor.
  const options = neighbours
    .slice(1)
    .flatMap((odd) => [Fraction.ofSmall(odd, smallest), Fraction.ofSmall(second, odd)]);
  const fits = (a: Fraction, b: Fraction): boolean => {
    const { p, q } = a.mul(b.reciprocal());
    return p !== q && recurs(Number(p), Number(q));
  };
  let tries = MOST_TRIES;
  const extend = (factors: Fraction[], rest: Fraction[]): number[] | undefined => {
    if (factors.length === among) return checked(factors, chosen, odds);
    for (const [index, next] of rest.entries()) {
      if (--tries < 0) return undefined;
      const found = extend(
        [...factors, next],
        rest.slice(index + 1).filter((other) => fits(other, next)),
      );
      if (found) return found;
    }
    return undefined;
  };
  const pair = [Fraction.ONE, Fraction.ofSmall(second, smallest)];
  return extend(
    pair,
    options.filter((option) => pair.every((factor) => fits(option, factor))),
  );
}

const MOST_TRIES = 200;

/** The factors as whole numbers, if their products are the scale. */
function checked(factors: Fraction[], chosen: number, odds: number[]): number[] | undefined {
  const denominator = factors.reduce((common, { q }) => (common / gcdOfNumbers(common, Number(q))) * Number(q), 1);
  const wholes = factors.map(({ p, q }) => (denominator / Number(q)) * Number(p)).sort((a, b) => a - b);
  // The outermost products turn most guesses away before all the others are listed.
  const span = productOf(wholes.slice(-chosen)) / productOf(wholes.slice(0, chosen));
  if (Math.abs((span * odds[0]!) / odds.at(-1)! - 1) > 1e-9) return undefined;
  const products = productsOf(wholes, chosen).sort((a, b) => a - b);
  const common = products.reduce(gcdOfNumbers);
  return products.every((product, index) => product / common === odds[index]) ? wholes : undefined;
}

function productOf(factors: number[]): number {
  return factors.reduce((product, factor) => product * factor, 1);
}

function productsOf(factors: number[], chosen: number): number[] {
  if (chosen === 0) return [1];
  if (chosen > factors.length) return [];
  return factors.flatMap((factor, index) =>
    productsOf(factors.slice(index + 1), chosen - 1).map((rest) => rest * factor),
  );
}
