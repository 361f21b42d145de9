import { quoted } from "../../../math/decimal";
import { RatioLensError } from "../../../math/errors";
import { combinationProducts, genusProducts, scaleOfProducts } from "../../../theory/scale/products";
import { askChoice, askWhole, type Interview } from "../../../model/interview";
import type { Kind, Made } from "./kind";

export const productSet: Kind = {
  label: "Combination product set",
  detail: "such as a hexany, dekany or eikosany",
  *make() {
    const factors = readFactors(yield { prompt: "Which factors?", initial: "1 3 5 7" });
    if (factors.length < 2) throw new RatioLensError("range", "Give at least two factors, such as 1 3 5 7.");
    const usual = Math.floor(factors.length / 2);
    const taken = yield* askWhole("How many factors make each product?", usual, 1, factors.length - 1);
    const name = `Combination product set, ${taken} out of ${factors.join(" ")}`;
    return yield* askRoot(name, combinationProducts(factors, taken));
  },
};

export const genus: Kind = {
  label: "Euler–Fokker genus",
  detail: "every product of some primes, such as 3 3 5",
  *make() {
    const answer = yield { prompt: "Which primes? Repeat one to take it more than once.", initial: "3 3 5 7" };
    const digits = FOKKER_DIGITS.exec(answer.trim())?.[1];
    const factors = digits ? digits.split("").map(Number) : readFactors(answer);
    return yield* askRoot(`Euler-Fokker genus [${factors.join(" ")}]`, genusProducts(factors));
  },
};

/** "[3357]", where each digit is a prime. */
const FOKKER_DIGITS = /^\[?([357]{2,12})\]?$/;
/** What stands between the factors of "1.3.5.7", "[3, 3, 5]" or "1-3-5-7". */
const BETWEEN_FACTORS = /[\s,;.:·×*[\]{}]+|(?<=\d)-(?=\d)/;
/** "11" */
const WHOLE = /^\d+$/;

const MAX_FACTORS = 12;
const MAX_FACTOR = 9999;

function readFactors(text: string): number[] {
  const words = text.split(BETWEEN_FACTORS).filter(Boolean);
  const wrong = words.find((word) => !WHOLE.test(word) || Number(word) < 1 || Number(word) > MAX_FACTOR);
  if (wrong) throw new RatioLensError("range", `${quoted(wrong)} is not a whole number from 1 to ${MAX_FACTOR}.`);
  if (words.length > MAX_FACTORS) throw new RatioLensError("range", `The limit is ${MAX_FACTORS} factors.`);
  return words.map(Number);
}

/** These scales have no tonic of their own, and each choice gives another mode. */
function* askRoot(name: string, products: bigint[]): Interview<Made> {
  if (products.length < 2)
    throw new RatioLensError("range", "These factors give one note only, since octaves are alike.");
  const options = Object.fromEntries(products.map((product) => [String(product), { label: String(product), product }]));
  const { product } = yield* askChoice("Which product is 1/1?", options);
  return { description: `${name}, with ${product} as 1/1`, pitches: scaleOfProducts(products, product) };
}
