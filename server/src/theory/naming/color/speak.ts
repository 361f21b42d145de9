import type { Fraction } from "../../../math/fraction";
import type { PrimePower } from "../../../math/primes";
import { ifShort } from "../length";
import { spokenDegree } from "../pythagorean";
import { partsOf } from "./parts";
import { colorSyllable, multipliers } from "./syllables";

/** Stands for a prime or a count that has no word. */
const UNSAYABLE = "?";
/** Alone, these would be taken for other words: 11/8 is an `ilo 4th`. */
const NEED_AN_I = ["lo", "so", "no", "nu"];
/** `sasa` */
const SEVERAL_SYLLABLES = /[aeiou][^aeiou]+[aeiou]/;

/** 50/49 is `biruyo -2nd`. */
export function colorSpoken(ratio: Fraction): string | undefined {
  const parts = partsOf(ratio);
  if (!parts || parts.colors.some(({ prime }) => !colorSyllable(prime, true))) return undefined;
  const size = repeated(parts.magnitude < 0 ? "sa" : "la", Math.abs(parts.magnitude));
  const words = [repeated("co", parts.octaves), size, sayColors(parts.colors) || "wa"].filter(Boolean);
  const isLong = (index: number): boolean => SEVERAL_SYLLABLES.test(words[index] ?? "");
  const word = words.map((part, index) => (isLong(index - 1) && isLong(index) ? `-${part}` : part)).join("");
  const lead = NEED_AN_I.includes(word) ? "i" : "";
  const name = `${parts.descending ? "descending " : ""}${lead}${word} ${spokenDegree(parts.degree)}`;
  return name.includes(UNSAYABLE) ? undefined : ifShort(name);
}

function sayColors(colors: PrimePower[]): string {
  const [first] = colors;
  if (!first) return "";
  // "-a" ends the reach of a multiplier.
  const close = (said: string, used: number): string =>
    used < colors.length ? `${said}-a${sayColors(colors.slice(used))}` : said;
  for (let length = colors.length; length >= 2; length--) {
    const run = length === colors.length || needsMultiplier(first) ? sayRun(colors.slice(0, length)) : undefined;
    if (run) return close(run, length);
  }
  const syllable = colorSyllable(first.prime, first.exponent > 0) ?? UNSAYABLE;
  const count = Math.abs(first.exponent);
  if (needsMultiplier(first)) return close(multiplier(count) + syllable, 1);
  return syllable.repeat(count) + sayColors(colors.slice(1));
}

/** Several colours under one multiplier, where they allow it. */
function sayRun(run: PrimePower[]): string | undefined {
  let factor = Math.min(...run.map(({ exponent }) => Math.abs(exponent)));
  while (run.some(({ exponent }) => exponent % factor !== 0)) factor--;
  if (factor === 1) return undefined;
  const divided = run.map(({ prime, exponent }) => ({ prime, exponent: exponent / factor }));
  if (needsMultiplier(divided[0]!)) return undefined;
  const said = sayColors(divided);
  const isInterrupted = divided.slice(0, -1).some(needsMultiplier) && said.includes("-a");
  return isInterrupted ? undefined : multiplier(factor) + said;
}

function needsMultiplier({ prime, exponent }: PrimePower): boolean {
  return Math.abs(exponent) >= (prime > 19n ? 2 : 3);
}

function repeated(syllable: string, count: number): string {
  return count < 3 ? syllable.repeat(count) : multiplier(count) + syllable;
}

function multiplier(count: number): string {
  let said = "";
  let left = count;
  for (const [factor, word] of multipliers().reverse()) {
    for (; left % factor === 0; left /= factor) said += word;
  }
  return left === 1 ? said : UNSAYABLE;
}
