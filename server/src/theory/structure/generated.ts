import type { Work } from "../../math/work";
import { followChain, likelyGenerators, nearestIndex, type Chain } from "./chain";
import { beatsChance, bitsOfChoice, bitsOfWhole, chanceOfFit, shortest, type Candidate } from "./chance";
import { generatedRecipe } from "./generated-recipe";
import { nameGenerator } from "./generator";
import { classesOf, modulo, offGrid, type Shape } from "./shape";

/** A chain of one generator in the period, or in each of its equal parts. It may have gaps. */
export function* findGenerated(shape: Shape): Work<Candidate | undefined> {
  const { period, precision } = shape;
  const candidates: (Candidate | undefined)[] = [];
  for (let parts = 1; parts <= Math.min(shape.classes.length / 2, MAX_PARTS); parts++) {
    const part = period.cents / parts;
    const classes = classesOf(shape.classes, part, precision);
    // Parts are worth stating only where notes repeat in them.
    if (classes.length < 2 || (parts > 1 && classes.length > 0.7 * shape.classes.length)) continue;
    for (const guess of likelyGenerators(classes, part, precision.tolerance)) {
      const chain = followChain(classes, part, guess, precision.tolerance);
      const candidate = chain && judge(chain, classes, parts, shape);
      candidates.push(candidate);
      if (chain && lengthOf(chain) === classes.length) break;
    }
    yield;
  }
  return shortest(candidates);
}

const MAX_PARTS = 31;

/** No instrument is tuned nearer to equal steps than this, in cents. */
const LEAST_SPREAD = 1;

/** A chain with more gaps than this for each note tells nothing. */
const MOST_GAPS_A_NOTE = 4;

function judge(chain: Chain, classes: number[], parts: number, shape: Shape): Candidate | undefined {
  const { period, precision } = shape;
  const [count, part] = [shape.classes.length, period.cents / parts];
  const length = lengthOf(chain);
  const gaps = length * parts - count;
  const isRoughAndSmall = precision.decimals === 0 && count < 8;
  const mostGaps = isRoughAndSmall ? 0 : count * (parts === 1 ? MOST_GAPS_A_NOTE : 1);
  if (gaps < 0 || gaps > mostGaps) return undefined;

  const middle = chain.generator;
  const reach = Math.max(...chain.places.map(Math.abs));
  const fits = (cents: number): boolean =>
    [cents, -cents].some(
      (size) => Math.abs(offGrid(size - (chain.low + chain.high) / 2, part)) <= (chain.high - chain.low) / 2 + 1e-9,
    );
  // A chain that fits far better than the tolerance asks has a generator that is known as much better.
  const misses = chain.places.map((place, index) => Math.abs(offGrid(classes[index]! - place * middle, part)));
  const slack = Math.min(precision.tolerance / reach, (2 * Math.max(...misses)) / reach + 5 * precision.unit);
  const named = nameGenerator(middle, slack, period, parts);
  const generator = named.find(({ cents }) => fits(cents))!;
  const layoutBits = bitsOfWhole(parts) + Math.log2(length) + bitsOfWhole(gaps + 1) - 1;
  const bits = generator.bits + layoutBits + bitsOfChoice(gaps, length * parts - 2);
  // A scale that merely repeats in each part is no evidence for a chain with gaps.
  const ownBits = bits - bitsOfChoice(gaps, length * parts - 2) + bitsOfChoice(length - classes.length, length - 2);
  const chance =
    length === classes.length
      ? chanceOfFit(bits, count - 1, rangeOf(shape), precision.tolerance, precision)
      : chanceOfFit(ownBits, classes.length - 1, part, precision.tolerance, precision);
  if (!beatsChance(chance)) return undefined;

  const sign =
    Math.abs(offGrid(generator.cents - middle, part)) <= Math.abs(offGrid(generator.cents + middle, part)) ? 1 : -1;
  const placeOf = (cents: number): number => {
    const index = nearestIndex([...classes, part], modulo(cents, part));
    return sign * chain.places[index % classes.length]! + 0;
  };
  return { bits, recipe: () => generatedRecipe(generator, parts, placeOf, shape) };
}

function lengthOf({ places }: Chain): number {
  return Math.max(...places) - Math.min(...places) + 1;
}

/** Instruments are often tuned near equal steps. Luck then has less room, and finds a chain more easily. */
function rangeOf({ classes, period }: Shape): number {
  const step = period.cents / classes.length;
  const spread = Math.max(...classes.map((cents, degree) => Math.abs(cents - degree * step)));
  return Math.min(period.cents, classes.length * Math.max(spread, LEAST_SPREAD));
}
