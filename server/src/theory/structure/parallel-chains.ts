import { Interval } from "../../math/interval";
import type { Work } from "../../math/work";
import { likelyGenerators, nearestClass } from "./chain";
import { beatsChance, bitsOfChoice, chanceOfFit, shortest, type Candidate } from "./chance";
import { PURE_FIFTH } from "./commas";
import { generatorInWords } from "./generated-recipe";
import { FIFTH_REACH } from "./generator";
import { followLattice, sieveOf, sizeOf, type Lattice } from "./lattice";
import type { GeneratedRecipe } from "./recipe";
import { offGrid, type Shape } from "./shape";
import { centsInWords, sizeInWords } from "./wording";

/** Chains of one generator, evenly spaced: two keyboards a comma apart, or a temperament with two generators. */
export function* findParallelChains(shape: Shape): Work<Candidate | undefined> {
  const { classes, period, precision } = shape;
  if (classes.length < FEWEST_NOTES || precision.decimals === 0) return undefined;
  const guesses = likelyGenerators(classes, period.cents, precision.tolerance);
  const sieve = sieveOf(shape);
  const candidates: (Candidate | undefined)[] = [];
  for (const generator of guesses.slice(0, 4)) {
    for (const offset of guesses.filter((guess) => guess !== generator)) {
      const lattice = followLattice(shape, [generator, offset], sieve);
      candidates.push(lattice && judge(lattice, shape));
    }
    yield;
  }
  return shortest(candidates);
}

const FEWEST_NOTES = 6;

function judge(lattice: Lattice, shape: Shape): Candidate | undefined {
  const { classes, period, precision } = shape;
  const [length, chains] = [extentOf(lattice, 0), extentOf(lattice, 1)];
  // Chains of one or two notes each are no chains.
  if (chains > classes.length / 2) return undefined;
  const sizeBits = 2 * Math.log2(period.cents / precision.tolerance);
  const bits = sizeBits + 2 * Math.log2(length * chains) + bitsOfChoice(classes.length, length * chains);
  const chance = chanceOfFit(bits, classes.length - 1, period.cents, precision.tolerance, precision);
  if (!beatsChance(chance)) return undefined;
  // Of two ways to tell one lattice, musicians expect the one in fifths, and then the one with fewer chains.
  const preference = chains - (isFourth(lattice.sizes[0], shape) ? 8 : 0);
  return { bits: bits + preference, recipe: () => recipeOf(lattice, shape) };
}

function extentOf({ places }: Lattice, axis: 0 | 1): number {
  const steps = places.map((place) => place[axis]);
  return Math.max(...steps) - Math.min(...steps) + 1;
}

function isFourth(cents: number, { period }: Shape): boolean {
  return Math.abs(period.cents - 1200) < 20 && Math.abs(period.cents - cents - PURE_FIFTH) < FIFTH_REACH;
}

function recipeOf(lattice: Lattice, shape: Shape): GeneratedRecipe {
  const { classes, period, precision } = shape;
  const [size, offset] = lattice.sizes;
  const isTurned = isFourth(size, shape);
  const generator = isTurned ? period.cents - size : size;
  const found = shape.pitches.map(
    ({ interval }) => lattice.places[nearestClass(classes, period.cents, interval.cents)]!,
  );
  const pitches = shape.pitches.map(({ interval }, index) => {
    if (interval.ratio) return { interval, meant: interval.ratio.toString() };
    const miss = offGrid(interval.cents - sizeOf(found[index]!, lattice.sizes), period.cents);
    return { interval: Interval.fromCents(interval.cents - miss) };
  });
  const lowest = Math.min(...found.map(([, chain]) => chain));
  const chains = new Set(found.map(([, chain]) => chain)).size;
  const periods = extentOf(lattice, 1);
  const links = generatorInWords({ cents: generator, bits: 0 }, shape);
  const spacing = `${chains < periods ? "multiples of " : ""}${centsInWords(offset, precision)} apart`;
  const within = period.cents === 1200 ? "" : `, in a period of ${sizeInWords(period, precision)}`;
  return {
    kind: "generated",
    summary: `notes from ${chains} chains of ${links}, ${spacing}${within}`,
    pitches,
    generator: Interval.fromCents(generator),
    periods,
    offset: Interval.fromCents(offset),
    places: found.map(([steps, chain]) => ({ generators: (isTurned ? -steps : steps) + 0, part: chain - lowest })),
  };
}
