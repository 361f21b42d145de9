import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import type { PrimePower } from "../../math/primes";
import { malformed } from "./malformed";
import { fromTwosAndThrees, lowExponents, primesFrom, productOf } from "./primes";
import { ifShort, requireShort } from "./length";
import type { Names } from "./system";
import { noteName, qualityOf, readInterval, readNote } from "./pythagorean";

/** How the FJS and Helmholtz-Ellis differ. Both add a mark for each prime above 3 to a Pythagorean name. */
export interface Marks {
  /** Undefined where the prime has no sign. */
  commaOf(prime: bigint): Fraction | undefined;
  /** Whether the prime follows `^` when it is in the numerator. */
  isAbove(prime: bigint): boolean;
  ending: string;
  /** The primes of one item of a list. */
  read(item: string): PrimePower[];
}

/** A ratio as a place on the chain of fifths and on the staff, and the primes whose commas move it from there. */
export interface Spelled {
  fifths: number;
  staffSteps: number;
  primes: PrimePower[];
}

export function markedIntervals(marks: Marks): Names {
  const nameOf = (fifths: number, steps: number): string =>
    steps < 0 ? `${qualityOf(-fifths)}-${1 - steps}` : `${qualityOf(fifths)}${steps + 1}`;
  return { write: (ratio) => write(ratio, marks, nameOf), read: (name) => read(name, marks, readInterval) };
}

export function markedNotes(marks: Marks): Names {
  return { write: (ratio) => write(ratio, marks, noteName), read: (name) => read(name, marks, readNote) };
}

export function spell(ratio: Fraction, marks: Marks): Spelled | undefined {
  const primes = primesFrom(5n, ratio);
  if (!primes?.every(({ prime }) => marks.commaOf(prime))) return undefined;
  const pythagorean = orUndefined(() => ratio.div(productOf(primes, (prime) => marks.commaOf(prime)!)));
  if (!pythagorean) return undefined;
  const [twos, fifths] = lowExponents(pythagorean);
  return { fifths, staffSteps: 7 * twos + 11 * fifths, primes };
}

function write(ratio: Fraction, marks: Marks, nameOf: (fifths: number, steps: number) => string): string | undefined {
  const spelled = spell(ratio, marks);
  if (!spelled) return undefined;
  const above: string[] = [];
  const below: string[] = [];
  for (const { prime, exponent } of spelled.primes) {
    const isInNumerator = exponent > 0;
    const list = marks.isAbove(prime) === isInNumerator ? above : below;
    list.push(...Array<string>(Math.abs(exponent)).fill(`${prime}${marks.ending}`));
  }
  return ifShort(nameOf(spelled.fifths, spelled.staffSteps) + writeList("^", above) + writeList("_", below));
}

function writeList(sign: "^" | "_", items: string[]): string {
  return items.length > 0 ? sign + items.join(",") : "";
}

/** Parts `d5^7_5` into `d5`, `^7` and `_5`. */
const BEFORE_MARK = /(?=[\^_])/;

function read(name: string, marks: Marks, readPlace: typeof readNote): Fraction {
  requireShort(name);
  const [head = "", ...lists] = name.split(BEFORE_MARK);
  const { fifths, staffSteps } = readPlace(head);
  const primes = lists.flatMap((list) => readList(list, marks));
  const commas = productOf(primes, (prime) => marks.commaOf(prime)!);
  return fromTwosAndThrees((staffSteps - 11 * fifths) / 7, fifths).mul(commas);
}

function readList(list: string, marks: Marks): PrimePower[] {
  const items = list.slice(1).split(",");
  if (items.includes("")) throw malformed(`A prime is missing in the marks ${list}.`);
  const isAbove = list.startsWith("^");
  const primes = items.flatMap((item) => marks.read(item));
  return primes.map(({ prime, exponent }) => ({
    prime,
    exponent: marks.isAbove(prime) === isAbove ? exponent : -exponent,
  }));
}
