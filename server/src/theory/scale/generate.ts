import { RatioLensError, grouped, requireWhole } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { diamond } from "../../math/odd-limit";
import { termsOfDouble } from "../../math/terms";
import { sequence, treeRange } from "../../math/tree";
import { descent } from "../../math/tree-paths";
import { take } from "../../math/work";
import { edoStep } from "./edo";
import { momentOfSymmetry } from "./structure";

// Each generator returns a scale as `.scl` lists it: without 1/1, and ending with the period.

export const MAX_GENERATED = 10_000;
const LARGEST_MOMENT = 200;

export function equalDivisions(divisions: number, equave: Interval): Interval[] {
  requireWhole("The number of divisions", divisions, 1, MAX_GENERATED);
  requireRising(equave);
  return Array.from({ length: divisions }, (_, index) => edoStep(index + 1, divisions, equave));
}

export function harmonicSegment(from: number, to: number): Interval[] {
  return segment(from, to, (offset) => Fraction.of(BigInt(from + offset), BigInt(from)));
}

export function subharmonicSegment(from: number, to: number): Interval[] {
  return segment(from, to, (offset) => Fraction.of(BigInt(to), BigInt(to - offset)));
}

/** A chain of `size` notes, of which `down` lie below 1/1, reduced into the period. */
export function generatorChain(generator: Interval, period: Interval, size: number, down: number = 0): Interval[] {
  return chainOf((place) => generator.repeat(place), period, size, down);
}

/** The same, from the note at each place of the chain. */
export function chainOf(noteAt: (place: number) => Interval, period: Interval, size: number, down: number): Interval[] {
  requireWhole("The size", size, 1, 1000);
  requireWhole("The number of generators down", down, 0, size - 1);
  const chain = Array.from({ length: size }, (_, index) => noteAt(index - down));
  const pitches = withinPeriod(chain, period);
  if (pitches.some((pitch, index) => index > 0 && pitch.cents - pitches[index - 1]!.cents < 1e-6)) {
    throw new RatioLensError("range", `The chain returns to its start before it has ${grouped(size)} notes.`);
  }
  return pitches.slice(1);
}

/** The notes reduced and sorted, and then the period. */
export function withinPeriod(notes: Interval[], period: Interval): Interval[] {
  return [...notes.map((note) => note.reduce(period)).sort((a, b) => a.compare(b)), period];
}

/** The sizes at which a chain has two step sizes: the denominators on the tree path to generator ÷ period. */
export function momentSizes(generator: Interval, period: Interval): { size: number; large: number; small: number }[] {
  const share = generator.reduce(period).stepCount(period);
  const path = take(descent(termsOfDouble(share), treeRange("farey")), LARGEST_MOMENT);
  const sizes = Array.from(path, ({ q }) => Number(q)).filter((size) => size <= LARGEST_MOMENT);
  return sizes.flatMap((size) => {
    const chain = Array.from({ length: size - 1 }, (_, index) => (((index + 1) * share) % 1) * period.cents);
    const pattern = momentOfSymmetry([...chain.sort((a, b) => a - b), period.cents], 1e-6);
    return pattern ? [{ size, ...pattern }] : [];
  });
}

export function oddLimitDiamond(limit: number): Interval[] {
  requireWhole("The odd limit", limit, 1, 199);
  return diamond(limit).slice(1).map(toInterval);
}

/** Every fraction above 1/1 and up to 2/1 whose denominator is at most the order. */
export function fareyScale(order: number): Interval[] {
  requireWhole("The order", order, 1, 150);
  const pitches: Interval[] = [];
  // Two neighbours a/b and c/d of a Farey sequence give the next.
  let [a, b, c, d] = [1, 1, order + 1, order];
  while (c <= 2 * d) {
    pitches.push(toInterval(Fraction.of(BigInt(c), BigInt(d))));
    const k = Math.floor((order + b) / d);
    [a, b, c, d] = [c, d, k * c - a, k * d - b];
  }
  return pitches;
}

export function sternBrocotScale(depth: number): Interval[] {
  requireWhole("The depth", depth, 0, 13);
  const nodes = [...sequence(depth, treeRange("octaveReduced"))];
  return nodes.slice(1).map((terms) => toInterval(Fraction.reduce(terms)));
}

function segment(from: number, to: number, ratioAt: (offset: number) => Fraction): Interval[] {
  requireWhole("The first harmonic", from, 1, 1e12);
  requireWhole("The last harmonic", to, from + 1, from + MAX_GENERATED);
  return Array.from({ length: to - from }, (_, index) => toInterval(ratioAt(index + 1)));
}

function requireRising(period: Interval): void {
  if (period.cents <= 0) throw new RatioLensError("range", "The interval to divide must be larger than 1/1.");
}

function toInterval(ratio: Fraction): Interval {
  return Interval.fromRatio(ratio);
}
