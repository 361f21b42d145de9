import { Fraction } from "../../math/fraction";
import { factorize, hasPrimesWithin } from "../../math/primes";
import { ifShort, MAX_NAME_LENGTH } from "./length";
import { malformed } from "./malformed";
import { lowExponents } from "./primes";
import { LETTERS, SHARPS } from "./pythagorean";
import type { NamingSystem } from "./system";

export const JOHNSTON: NamingSystem = { id: "johnston", title: "Ben Johnston", notes: { write, read } };

/** The just major scale, as 24ths. */
const NATURALS = [24, 27, 30, 32, 36, 40, 45];
const COMMAS: Record<string, [number, number] | undefined> = {
  7: [35, 36],
  11: [33, 32],
  13: [65, 64],
  17: [51, 50],
  19: [95, 96],
  23: [46, 45],
  29: [145, 144],
  31: [31, 30],
};
/** `Eb4[7,/11]+`: letter, sharps, octave, primes, and the rest. */
const NOTE = /^([A-G])([#♯x𝄪b♭𝄫♮]*)(-?\d+)?(?:\[([^\]]*)\])?(.*)$/su;
/** `++` */
const PLUSES = /^[+-]*$/;

function write(ratio: Fraction): string | undefined {
  if (ratio.sign <= 0 || !hasPrimesWithin(ratio, 2, 31)) return undefined;
  const marks: string[] = [];
  let fiveLimit = ratio;
  for (const { prime, exponent } of factorize(ratio).powers) {
    if (prime <= 5n) continue;
    if (marks.length + Math.abs(exponent) > MAX_NAME_LENGTH) return undefined;
    marks.push(...Array<string>(Math.abs(exponent)).fill(exponent < 0 ? `/${prime}` : `${prime}`));
    fiveLimit = fiveLimit.div(comma(`${prime}`).pow(BigInt(exponent)));
  }
  const [twos, threes, fives] = lowExponents(fiveLimit);
  const steps = 7 * twos + 11 * threes + 16 * fives;
  const octaves = Math.floor(steps / 7);
  const letter = steps - 7 * octaves;
  const [, extraThrees, extraFives] = lowExponents(fiveLimit.div(natural(letter)));
  const sharps = (extraThrees + 4 * extraFives) / 7;
  const primes = marks.length > 0 ? `[${marks.join(",")}]` : "";
  const pluses = signs(2 * sharps - extraFives, "+", "-");
  const name = `${LETTERS.charAt(letter)}${signs(sharps, "#", "b")}${4 + octaves}${primes}${pluses}`;
  return ifShort(name);
}

function read(name: string): Fraction {
  const match = NOTE.exec(name);
  if (!match) throw malformed(`"${name}" does not start with a letter from A to G.`);
  const [, letter = "", sharps = "", octave = "4", primes, pluses = ""] = match;
  if (!PLUSES.test(pluses)) {
    throw malformed(`"${pluses}" is out of place: a Johnston note is written like Eb4[7,/11]+.`);
  }
  let ratio = natural(LETTERS.indexOf(letter)).mul(Fraction.of(2n).pow(BigInt(octave) - 4n));
  for (const sign of sharps) ratio = ratio.mul(Fraction.of(25n, 24n).pow(BigInt(SHARPS[sign] ?? 0)));
  for (const sign of pluses) ratio = ratio.mul(Fraction.of(81n, 80n).pow(sign === "+" ? 1n : -1n));
  for (const mark of primes?.split(",").map((text) => text.trim()) ?? []) {
    ratio = mark.startsWith("/") ? ratio.div(comma(mark.slice(1))) : ratio.mul(comma(mark));
  }
  return ratio;
}

function comma(prime: string): Fraction {
  const terms = COMMAS[Number(prime)];
  if (!terms) throw malformed(`"${prime}" in the brackets is not a prime from 7 to 31.`);
  return Fraction.of(BigInt(terms[0]), BigInt(terms[1]));
}

function natural(letter: number): Fraction {
  return Fraction.of(BigInt(NATURALS[letter] ?? 24), 24n);
}

function signs(count: number, up: string, down: string): string {
  return (count < 0 ? down : up).repeat(Math.abs(count));
}
