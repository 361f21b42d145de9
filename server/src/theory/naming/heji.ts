import { Fraction } from "../../math/fraction";
import type { PrimePower } from "../../math/primes";
import { malformed } from "./malformed";
import { markedIntervals, markedNotes, spell, type Marks } from "./marked";
import type { NamingSystem } from "./system";
import { noteName, sharpsOf } from "./pythagorean";

const MARKS: Marks = { commaOf, isAbove: raises, ending: "h", read: readMark };

export const HEJI: NamingSystem = {
  id: "heji",
  title: "Helmholtz-Ellis",
  intervals: markedIntervals(MARKS),
  notes: markedNotes(MARKS),
};

export interface HejiGlyphs {
  /** SMuFL code points, in the order in which they stand before the letter. */
  glyphs: number[];
  letter: string;
  octave: number;
}

/** Undefined where there is no name, or no sign for so many sharps or arrows. */
export function hejiGlyphs(ratio: Fraction, tonic: string = "C4"): HejiGlyphs | undefined {
  const spelled = spell(ratio.mul(HEJI.notes!.read(tonic)), MARKS);
  if (!spelled) return undefined;
  const { fifths, staffSteps, primes } = spelled;
  const sharps = sharpsOf(fifths);
  const fives = primes.find(({ prime }) => prime === 5n)?.exponent ?? 0;
  if (Math.abs(sharps) > 2 || Math.abs(fives) > 3) return undefined;
  const higherPrimes = primes.filter(({ prime }) => prime > 5n);
  const glyphs = higherPrimes.reverse().flatMap(signsOf);
  if (fives !== 0) glyphs.push(signWithArrows(sharps, fives));
  else if (sharps !== 0 || glyphs.length === 0) glyphs.push(PLAIN_SIGNS[sharps + 2]!);
  return { glyphs, letter: noteName(fifths, staffSteps).charAt(0), octave: 4 + Math.floor(staffSteps / 7) };
}

/** The revision of 2020: each prime's comma, and its signs that lower and that raise. */
const PRIMES: Record<string, { comma: [bigint, bigint]; signs?: [number, number] }> = {
  5: { comma: [80n, 81n] },
  7: { comma: [63n, 64n], signs: [0xe2de, 0xe2df] },
  11: { comma: [33n, 32n], signs: [0xe2e2, 0xe2e3] },
  13: { comma: [26n, 27n], signs: [0xe2e4, 0xe2e5] },
  17: { comma: [2176n, 2187n], signs: [0xe2e6, 0xe2e7] },
  19: { comma: [513n, 512n], signs: [0xe2e8, 0xe2e9] },
  // SMuFL has the names of these two the wrong way round.
  23: { comma: [736n, 729n], signs: [0xe2eb, 0xe2ea] },
  29: { comma: [261n, 256n], signs: [0xee50, 0xee51] },
  31: { comma: [31n, 32n], signs: [0xe2ec, 0xe2ed] },
  37: { comma: [37n, 36n], signs: [0xee52, 0xee53] },
  41: { comma: [82n, 81n], signs: [0xee54, 0xee55] },
  43: { comma: [129n, 128n], signs: [0xee56, 0xee57] },
  47: { comma: [752n, 729n], signs: [0xee58, 0xee59] },
};
const TWO_SEVENS = [0xe2e0, 0xe2e1];
const NATURAL_ARROW_DOWN = 0xe2c2;
/** From the double flat to the double sharp. */
const PLAIN_SIGNS = [0xe264, 0xe260, 0xe261, 0xe262, 0xe263];

function commaOf(prime: bigint): Fraction | undefined {
  const terms = PRIMES[String(prime)]?.comma;
  return terms && Fraction.of(...terms);
}

function raises(prime: bigint): boolean {
  const [p, q] = PRIMES[String(prime)]!.comma;
  return p > q;
}

/** SMuFL has ten signs for each count of arrows: from the double flat to the double sharp, first down and then up. */
function signWithArrows(sharps: number, fives: number): number {
  const arrows = Math.abs(fives);
  const pointsUp = fives < 0;
  return NATURAL_ARROW_DOWN + sharps + 10 * (arrows - 1) + (pointsUp ? 5 : 0);
}

function signsOf({ prime, exponent }: PrimePower): number[] {
  const isInNumerator = exponent > 0;
  const way = raises(prime) === isInNumerator ? 1 : 0;
  const count = Math.abs(exponent);
  const pairs = prime === 7n ? Math.floor(count / 2) : 0;
  const singles = Array<number>(count - 2 * pairs).fill(PRIMES[String(prime)]!.signs![way]!);
  return [...singles, ...Array<number>(pairs).fill(TWO_SEVENS[way]!)];
}

/** `7h` */
const MARK = /^(\d+)h$/;

function readMark(item: string): PrimePower[] {
  const digits = MARK.exec(item)?.[1];
  if (!digits) throw malformed(`The mark ${item} is not a prime and an h. Marks with and without h do not mix.`);
  const prime = BigInt(digits);
  if (commaOf(prime)) return [{ prime, exponent: 1 }];
  throw malformed(`The mark ${item} has no sign: Helmholtz-Ellis has them for the primes from 5 to 47.`);
}
