import { Fraction } from "../../math/fraction";
import { log2Of, timesPowerOfTwo } from "../../math/terms";
import type { Work } from "../../math/work";
import { noveltyOf, primeSetOf, sieveOfSteps, stepsNear, totalWeight } from "./just-steps";
import type { TypedPitch } from "./recipe";
import { offGrid } from "./shape";
import type { PrimeSet, Step } from "./step-table";

/** A ratio for every pitch. */
export interface Recovery {
  ratios: Fraction[];
  /** How many times likelier the typed cents are with this reading than by luck, as a power of two. */
  evidence: number;
  /** Some pitch could be luck, and others may hang from it. */
  hasWeakLink?: boolean;
}

/**
 * Grows a just scale outward from 1/1 and the typed ratios, the surest pitch first. No pitch may lean on the
 * evidence of the others: a temperament has pure intervals too, but no simple step leads from 1/1 to all of them.
 */
export function* growRatios(pitches: readonly TypedPitch[], tolerance: number): Work<Recovery | undefined> {
  const growth = new Growth(pitches, tolerance);
  for (const [index, { interval }] of pitches.entries()) {
    if (!interval.ratio) continue;
    growth.settle(index, interval.ratio);
    yield;
  }
  let evidence = 0;
  let hasWeakLink = false;
  while (growth.open.size > 0) {
    const choice = growth.surest();
    if (!choice) return undefined;
    if (growth.settle(choice.index, choice.ratio)) evidence += Math.log2(choice.odds);
    hasWeakLink ||= choice.odds < SURE_ODDS;
    yield;
  }
  return { ratios: growth.ratios, evidence, hasWeakLink };
}

/** The odds against luck that each pitch needs. Below 1, since the whole scale is tested as well. */
const LEAST_ODDS = 0.25;
const SURE_ODDS = 10;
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

class Growth {
  readonly ratios: Fraction[] = [];
  readonly open = new Map<number, Candidate[]>();
  private readonly known: number[] = [];
  private primes: PrimeSet = 0;

  constructor(
    private readonly pitches: readonly TypedPitch[],
    private readonly tolerance: number,
  ) {
    for (const [index, { interval }] of pitches.entries()) if (!interval.ratio) this.open.set(index, []);
    this.reachFrom(Fraction.ONE, 0);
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

  surest(): Choice | undefined {
    const luck = ((2 * this.tolerance) / 1200) * totalWeight(this.primes) * this.known.length * (1 + FROM_UNISON);
    let surest: { index: number; best: Candidate; odds: number; sureness: number } | undefined;
    for (const [index, candidates] of this.open) {
      let best: Candidate | undefined;
      let odds = 0;
      let total = 0;
      for (const candidate of candidates) {
        const direct = candidate.from === Fraction.ONE ? candidate.step.weight * FROM_UNISON * this.known.length : 0;
        const own = ((candidate.weight + direct) * noveltyOf(candidate.step.primes & ~this.primes)) / luck;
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
    const inAnyOctave = best.from.mul(Fraction.ofSmall(best.step.p, best.step.q));
    const octaves = Math.round(this.pitches[index]!.interval.octaves - log2Of(inAnyOctave));
    return { index, ratio: Fraction.reduce(timesPowerOfTwo(inAnyOctave, octaves)), odds };
  }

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

function isSameClass(a: number, b: number): boolean {
  return Math.abs(offGrid(a - b, 1200)) < 1e-8;
}
