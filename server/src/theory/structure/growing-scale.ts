import { Fraction } from "../../math/fraction";
import { log2Of, timesPowerOfTwo } from "../../math/terms";
import { noveltyOf, primeSetOf, sieveOfSteps, stepsNear, totalWeight } from "./just-steps";
import type { TypedPitch } from "./recipe";
import { offGrid } from "./shape";
import type { PrimeSet, Step } from "./step-table";

/** The odds against luck that each pitch needs. Below 1, since the whole scale is tested as well. */
const LEAST_ODDS = 0.25;
/** How many times likelier a pitch's ratio must be than all its rivals together. */
const LEAST_LEAD = 3;
/** The weight of tuning straight from 1/1, where that of tuning from any known pitch is 1. */
const FROM_UNISON = 0.25;

/** A ratio that a pitch may be: a step from a known one, weighed by all the known ones that lead to it. */
interface Candidate {
  from: Fraction;
  step: Step;
  cents: number;
  weight: number;
}

interface Choice {
  index: number;
  ratio: Fraction;
  /** Against luck. */
  odds: number;
}

/** A scale of which some pitches have their ratios, and the others have candidates a step away from those. */
export class GrowingScale {
  readonly ratios: Fraction[] = [];
  /** The candidates of each pitch that has no ratio yet, by its index. */
  private readonly open = new Map<number, Candidate[]>();
  /** In cents, one for each settled note, octaves aside. */
  private readonly known: number[] = [];
  private primes: PrimeSet = 0;

  constructor(
    private readonly pitches: readonly TypedPitch[],
    private readonly tolerance: number,
  ) {
    for (const [index, { interval }] of pitches.entries()) if (!interval.ratio) this.open.set(index, []);
    this.reachFrom(Fraction.ONE, 0);
  }

  get isComplete(): boolean {
    return this.open.size === 0;
  }

  /** False for the octave of a known pitch, which tells nothing. */
  settle(index: number, ratio: Fraction): boolean {
    this.ratios[index] = ratio;
    this.open.delete(index);
    const cents = 1200 * log2Of(ratio);
    if (this.known.some((other) => isSameClass(cents, other))) return false;
    this.primes |= primeSetOf(ratio.p * ratio.q);
    this.reachFrom(ratio, cents);
    return true;
  }

  /** The open pitch whose ratio is least in doubt, if any is sure enough. */
  surest(): Choice | undefined {
    const luck = ((2 * this.tolerance) / 1200) * totalWeight(this.primes) * this.known.length * (1 + FROM_UNISON);
    let surest: { index: number; best: Candidate; odds: number; sureness: number } | undefined;
    for (const [index, candidates] of this.open) {
      let best: Candidate | undefined;
      let odds = 0;
      let total = 0;
      for (const candidate of candidates) {
        const own = this.likelihoodOf(candidate) / luck;
        total += own;
        if (own > odds) {
          best = candidate;
          odds = own;
        }
      }
      if (!best || odds < LEAST_ODDS || odds < LEAST_LEAD * (total - odds)) continue;
      const sureness = odds / (1 + total - odds);
      if (sureness > (surest?.sureness ?? 0)) surest = { index, best, odds, sureness };
    }
    if (!surest) return undefined;
    const { index, best, odds } = surest;
    return { index, ratio: ratioOf(best, this.pitches[index]!), odds };
  }

  private likelihoodOf({ from, step, weight }: Candidate): number {
    const direct = from === Fraction.ONE ? step.weight * FROM_UNISON * this.known.length : 0;
    const newPrimes = step.primes & ~this.primes;
    return (weight + direct) * noveltyOf(newPrimes);
  }

  /** Offers each open pitch the steps that lead to it from a newly known one. */
  private reachFrom(from: Fraction, fromCents: number): void {
    this.known.push(fromCents);
    // A sieve takes a while to make, and most scales that are not just get no further than 1/1.
    const sieve = this.known.length > 1 ? sieveOfSteps(this.tolerance) : undefined;
    for (const [index, candidates] of this.open) {
      const distance = this.pitches[index]!.interval.cents - fromCents;
      if (sieve && !sieve.mayBeNear(distance)) continue;
      for (const step of stepsNear(distance, this.tolerance)) {
        const cents = fromCents + step.cents;
        const same = candidates.find((candidate) => isSameClass(candidate.cents, cents));
        if (same) same.weight += step.weight;
        else candidates.push({ from, step, cents, weight: step.weight });
      }
    }
  }
}

/** In the octave in which the pitch was typed. */
function ratioOf({ from, step }: Candidate, { interval }: TypedPitch): Fraction {
  const inAnyOctave = from.mul(Fraction.ofSmall(step.p, step.q));
  const octaves = Math.round(interval.octaves - log2Of(inAnyOctave));
  return Fraction.reduce(timesPowerOfTwo(inAnyOctave, octaves));
}

function isSameClass(a: number, b: number): boolean {
  return Math.abs(offGrid(a - b, 1200)) < 1e-8;
}
