import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { commaRatio } from "../structure/commas";
import { chainOf, withinPeriod } from "./generate";

/** A distance from pure, negative where narrow. The parts are kept apart so that whole commas give exact ratios. */
export interface Offset {
  syntonic: Fraction;
  pythagorean: Fraction;
  cents: Fraction;
}

export const PURE: Offset = { syntonic: Fraction.ZERO, pythagorean: Fraction.ZERO, cents: Fraction.ZERO };

/** A chain of like fifths, of which `down` lie below 1/1. */
export function meantoneChain(each: Offset, size: number, down: number): Interval[] {
  const noteAt = (place: number): Interval => temperedFifths(place, scaleOffset(each, Fraction.of(BigInt(place))));
  return chainOf(noteAt, Interval.OCTAVE, size, down);
}

/** The scale of twelve fifths that close the circle, given upward from 1/1. */
export function circleOfFifths(fifths: Offset[]): Interval[] {
  const notes = fifths.map((_, place) => temperedFifths(place, sum(fifths.slice(0, place))));
  return withinPeriod(notes, Interval.OCTAVE).slice(1);
}

/** What the other fifths of a circle must take up: twelve pure ones overshoot by a Pythagorean comma. */
export function leftToClose(fifths: Offset[]): Offset {
  return scaleOffset(sum([...fifths, { ...PURE, pythagorean: Fraction.ONE }]), Fraction.ONE.negate());
}

/** `count` pure fifths, moved by `total`. */
export function temperedFifths(count: number, total: Offset): Interval {
  return Interval.fromRatio(Fraction.of(3n, 2n)).repeat(count).stretch(toInterval(total));
}

export function scaleOffset({ syntonic, pythagorean, cents }: Offset, times: Fraction): Offset {
  return { syntonic: syntonic.mul(times), pythagorean: pythagorean.mul(times), cents: cents.mul(times) };
}

export function centsOff(offset: Offset): number {
  return toInterval(offset).cents;
}

function toInterval({ syntonic, pythagorean, cents }: Offset): Interval {
  return Interval.fromPower(commaRatio("syntonic"), syntonic)
    .stretch(Interval.fromPower(commaRatio("Pythagorean"), pythagorean))
    .stretch(Interval.fromCents(cents));
}

function sum(offsets: Offset[]): Offset {
  const total = (part: keyof Offset): Fraction => offsets.reduce((all, one) => all.add(one[part]), Fraction.ZERO);
  return { syntonic: total("syntonic"), pythagorean: total("pythagorean"), cents: total("cents") };
}
