import { Fraction } from "../../math/fraction";
import { gcdOfNumbers } from "../../math/integers";
import { countChoices } from "./chance";

/**
 * `among` factors whose products, `chosen` at a time, are in the proportion of these ascending odd numbers.
 *
 * The two smallest products differ in one factor, and so do as many other pairs as there are ways to choose the rest.
 * So every factor's ratio to the largest one in the smallest product is found among the ratios that recur so often.
 */
export function factorsOf(odds: number[], chosen: number, among: number): number[] | undefined {
  const all = new Set(odds);
  const smallest = odds[0]!;
  const recurrences = countChoices(chosen - 1, among - 2);
  const recurs = (p: number, q: number): boolean => {
    const common = gcdOfNumbers(p, q);
    const [up, down] = [p / common, q / common];
    let missing = recurrences;
    for (const odd of odds) {
      const rest = odd / down;
      const hasPartner = Number.isInteger(rest) && all.has(rest * up) && odd % down === 0;
      if (hasPartner && --missing === 0) return true;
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
    const { p, q } = a.div(b);
    return p !== q && recurs(Number(p), Number(q));
  };
  let tries = MOST_TRIES;
  const extend = (factors: Fraction[], rest: Fraction[]): number[] | undefined => {
    if (factors.length === among) return checked(factors, chosen, odds);
    for (const [index, next] of rest.entries()) {
      if (--tries < 0) return undefined;
      const stillFitting = rest.slice(index + 1).filter((other) => fits(other, next));
      const found = extend([...factors, next], stillFitting);
      if (found) return found;
    }
    return undefined;
  };
  const pair = [Fraction.ONE, Fraction.ofSmall(second, smallest)];
  const fitting = options.filter((option) => pair.every((factor) => fits(option, factor)));
  return extend(pair, fitting);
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
