import type { Work } from "../../math/work";
import { followChain, likelyGenerators, nearestClass, type Chain } from "./chain";
import { beatsChance, bitsOfChoice, bitsOfWhole, chanceOfFit, shortest, type Candidate } from "./chance";
import { generatedRecipe } from "./generated-recipe";
import { nameGenerator, type Generator } from "./generator";
import { classesOf, offGrid, type Shape } from "./shape";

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
      if (!chain) continue;
      candidates.push(judge(chain, classes, parts, shape));
      if (lengthOf(chain) === classes.length) break;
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
  const count = shape.classes.length;
  const part = period.cents / parts;
  const length = lengthOf(chain);
  const gaps = length * parts - count;
  if (gaps < 0 || gaps > mostGaps(shape, parts)) return undefined;

  const generator = generatorOf(chain, classes, parts, shape);
  const layoutBits = bitsOfWhole(parts) + Math.log2(length) + bitsOfWhole(gaps + 1) - 1;
  const gapBits = bitsOfChoice(gaps, length * parts - 2);
  const bits = generator.bits + layoutBits + gapBits;
  // A scale that merely repeats in each part is no evidence for a chain with gaps.
  const ownBits = bits - gapBits + bitsOfChoice(length - classes.length, length - 2);
  const chance =
    length === classes.length
      ? chanceOfFit(bits, count - 1, rangeOf(shape), precision.tolerance, precision)
      : chanceOfFit(ownBits, classes.length - 1, part, precision.tolerance, precision);
  if (!beatsChance(chance)) return undefined;

  // The named generator may be the inversion of the one that was followed. Adding 0 turns −0 into 0.
  const distanceTo = (cents: number): number => Math.abs(offGrid(generator.cents - cents, part));
  const sign = distanceTo(chain.generator) <= distanceTo(-chain.generator) ? 1 : -1;
  const placeOf = (cents: number): number => sign * chain.places[nearestClass(classes, part, cents)]! + 0;
  return { bits, recipe: () => generatedRecipe(generator, parts, placeOf, shape) };
}

function mostGaps({ classes, precision }: Shape, parts: number): number {
  const isRoughAndSmall = precision.decimals === 0 && classes.length < 8;
  if (isRoughAndSmall) return 0;
  return classes.length * (parts === 1 ? MOST_GAPS_A_NOTE : 1);
}

/** The first name for the chain's generator that gives every pitch. */
function generatorOf(chain: Chain, classes: number[], parts: number, { period, precision }: Shape): Generator {
  const { generator, low, high, places } = chain;
  const part = period.cents / parts;
  const reach = Math.max(...places.map(Math.abs));
  // A chain that fits far better than the tolerance asks has a generator that is known as much better.
  const misses = places.map((place, index) => Math.abs(offGrid(classes[index]! - place * generator, part)));
  const slack = Math.min(precision.tolerance / reach, (2 * Math.max(...misses)) / reach + 5 * precision.unit);
  const fits = (cents: number): boolean => Math.abs(offGrid(cents - (low + high) / 2, part)) <= (high - low) / 2 + 1e-9;
  return nameGenerator(generator, slack, period, parts).find(({ cents }) => fits(cents) || fits(-cents))!;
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
