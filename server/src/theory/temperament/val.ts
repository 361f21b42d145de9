import { quoted } from "../../math/decimal";
import { RatioLensError, requireWhole } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import { primesUpTo, type PrimePower } from "../../math/primes";
import { allFactorsOf } from "./factors";

export const MAX_EDO = 1_000_000;
const MAX_VAL_PRIME = 1000;

/** An EDO's steps for 2, 3, 5, … `name` is 12 or "17c". Without a limit it ends at 13, or at its last wart. */
export function val(name: string | number, primeLimit?: number): number[] {
  const { edo, warts } = readVal(name);
  const limit = primeLimit ?? Math.max(USUAL_LIMIT, ...warts.keys());
  requireWhole("primeLimit", limit, 2, MAX_VAL_PRIME);
  return primesUpTo(limit).map((prime) => stepsOfPrime(prime, edo, warts.get(prime)));
}

export function formatVal(entries: readonly number[]): string {
  return `<${entries.join(" ")}]`;
}

/** The steps that a val gives a ratio, prime by prime. They need not be the nearest step. */
export function mapRatio(name: string | number, ratio: Fraction): number {
  const { edo, warts } = readVal(name);
  return stepsOfFactors(allFactorsOf(ratio), edo, warts);
}

/** How often each prime's letter is written. */
type Warts = ReadonlyMap<number, number>;

export function stepsOfFactors(factors: PrimePower[], edo: number, warts?: Warts): number {
  let steps = 0;
  for (const { prime, exponent } of factors) {
    steps += exponent * stepsOfPrime(Number(prime), edo, warts?.get(Number(prime)));
  }
  return steps;
}

const USUAL_LIMIT = 13;
const WART_LETTERS = "bcdefghijklmno";
const LAST_WART_PRIME = 47;
const PATENT_LETTER = "p";
/** `17c`: an EDO, and what follows it. */
const VAL_NAME = /^(\d+)(.*)$/s;

/** Each wart moves on to the next nearest whole number, and those lie on alternate sides. */
function stepsOfPrime(prime: number, edo: number, warts: number = 0): number {
  const exact = edo * Math.log2(prime);
  const nearest = Math.round(exact);
  const sideOfSecond = exact > nearest ? 1 : -1;
  const side = warts % 2 === 1 ? sideOfSecond : -sideOfSecond;
  return nearest + side * Math.ceil(warts / 2);
}

function readVal(name: string | number): { edo: number; warts: Warts } {
  const [edo, letters] = typeof name === "number" ? [name, ""] : splitName(name);
  requireWhole("The EDO", edo, 1, MAX_EDO);
  const oddPrimes = primesUpTo(LAST_WART_PRIME).slice(1);
  const warts = new Map<number, number>();
  for (const letter of letters) {
    if (letter === PATENT_LETTER) continue;
    const prime = oddPrimes[WART_LETTERS.indexOf(letter)];
    if (!prime) {
      throw new RatioLensError("syntax", `${quoted(letter)} is no wart. The letters b to o are the primes 3 to 47.`);
    }
    warts.set(prime, (warts.get(prime) ?? 0) + 1);
  }
  return { edo, warts };
}

function splitName(name: string): [edo: number, letters: string] {
  const match = VAL_NAME.exec(name.trim());
  if (match) return [Number(match[1]), match[2]!];
  throw new RatioLensError("syntax", `${quoted(name)} is no val. One starts with its EDO, as "17c" does.`);
}
