import { RatioLensError, grouped } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { intervalQuantity, isLogarithmic, isNumber, operate, raise, toInterval, type Quantity } from "./quantity";

/** What terms with colons between them stand for: an interval, a power or a chord. */
export function fromColons(parts: Quantity[]): Quantity {
  const [first, second, third] = parts as [Quantity, Quantity, Quantity?];
  const arePitches = parts.every(({ kind }) => kind === "pitch");
  if (!third) {
    // No one raises 1 to a power, so 1.5:1 is a ratio.
    const isRatio = arePitches || parts.every(isWhole) || isNumber(second, 1n);
    return isRatio ? intervalQuantity(toInterval(operate(first, "/", second)).magnitude()) : raise(second, first);
  }
  if (arePitches) return { kind: "chord", notes: parts.map((part) => chordNote(operate(part, "/", first))) };
  if (parts.length > 3 || isLogarithmic(second)) return { kind: "chord", notes: parts.map(chordNote) };
  const asPower = (): Quantity => {
    const power = raise(third, operate(first, "/", second));
    // 7:12:2 names steps, so it stacks as 7\12 does.
    return power.kind === "interval" ? intervalQuantity(power.interval, true) : power;
  };
  const notes = positiveNumbers(parts);
  if (!notes || !isTriad(notes)) return asPower();
  // Nobody divides a 15/1 into equal steps, but 1:2:3 and 1:4:5 are everyday powers.
  return { kind: "chord", notes, asPower, isFairPower: parts.every(isWhole) && notes[2]!.p <= 5n };
}

/** `4::8`: every harmonic from one to the other. */
export function harmonicChord(from: Quantity, to: Quantity): Quantity {
  if (!isWhole(from) || !isWhole(to)) throw new RatioLensError("syntax", '"::" takes two whole numbers, such as 4::8.');
  const [first, last] = [chordNote(from).p, chordNote(to).p];
  const length = Math.abs(Number(last - first)) + 1;
  if (length < 2 || length > MAX_CHORD_NOTES) {
    throw new RatioLensError("range", `A chord has 2 to ${grouped(MAX_CHORD_NOTES)} notes.`);
  }
  const step = last > first ? 1n : -1n;
  const notes = Array.from({ length }, (_, index) => Fraction.of(first + step * BigInt(index)));
  return { kind: "chord", notes };
}

/** The values, if every one is an exact number above zero. */
export function positiveNumbers(parts: Quantity[]): Fraction[] | undefined {
  const numbers = parts.flatMap((part) => (part.kind === "number" && part.value.sign > 0 ? [part.value] : []));
  return numbers.length === parts.length ? numbers : undefined;
}

/** 1 where the notes rise strictly, -1 where they fall strictly, and otherwise 0. */
export function direction(notes: Fraction[]): number {
  const moves = notes.slice(1).map((note, index) => note.compare(notes[index]!));
  return moves.every((move) => move === moves[0]) ? moves[0]! : 0;
}

const MAX_CHORD_NOTES = 1000;

function isTriad(notes: Fraction[]): boolean {
  const [a, b, c] = notes as [Fraction, Fraction, Fraction];
  const way = direction(notes);
  if (way === 0) return false;
  if (notes.every(({ isInteger }) => isInteger)) return way > 0 || c.p > 3n;
  // The middle term of a power counts equal parts, so it is whole.
  if (!b.isInteger) return true;
  return way > 0 ? c.compare(a.mul(Fraction.TWO)) <= 0 : !a.isInteger && a.compare(c.mul(Fraction.TWO)) <= 0;
}

function chordNote(quantity: Quantity): Fraction {
  const { ratio } = toInterval(quantity);
  if (ratio) return ratio;
  throw new RatioLensError("syntax", "A chord is made of whole numbers, fractions or decimals, such as 1:5/4:3/2.");
}

function isWhole(quantity: Quantity): boolean {
  return quantity.kind === "number" && quantity.value.isInteger;
}
