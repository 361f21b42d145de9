import { bracket } from "./bounded";
import { RatioLensError } from "./errors";
import { Fraction } from "./fraction";
import { compareIntegers } from "./integers";
import type { Interval } from "./interval";
import { compareTerms, log2Of, timesPowerOfTwo, type Terms } from "./terms";

export interface OddLimitMatch {
  /** From 1/1 to 2/1. */
  fraction: Fraction;
  octaves: number;
  /** The interval minus the match. */
  deviationCents: number;
}

/** Of all fractions whose terms have odd parts up to the limit, the closest in cents. */
export function nearestOddLimit(interval: Interval, limit: number): OddLimitMatch {
  if (!(limit >= 1 && limit < Infinity)) throw new RatioLensError("range", "The odd limit must be 1 or more.");
  const octaves = interval.wholeOctaves();
  const cents = interval.cents - 1200 * octaves;
  const quick = limit <= LARGEST_TABLE ? lookUp(cents, Math.floor(limit)) : undefined;
  const match = quick ?? searchExactly(interval, octaves, BigInt(Math.floor(limit)));
  return { fraction: match.fraction, octaves, deviationCents: cents - match.cents };
}

/** The match in the interval's own octave. */
export function matchedRatio({ fraction, octaves }: OddLimitMatch): Fraction {
  return octaves === 0 ? fraction : Fraction.reduce(timesPowerOfTwo(fraction, octaves));
}

/** The tonality diamond: every fraction of the odd limit from 1/1 to 2/1, ascending. */
export function diamond(limit: number): Fraction[] {
  const members = new Map<string, Fraction>([["2/1", Fraction.TWO]]);
  for (let p = 1; p <= limit; p += 2) {
    for (let q = 1; q <= limit; q += 2) {
      const octaves = Math.floor(Math.log2(p / q));
      const member = Fraction.reduce(timesPowerOfTwo({ p: BigInt(p), q: BigInt(q) }, -octaves));
      members.set(member.toString(), member);
    }
  }
  return [...members.values()].sort(compareTerms);
}

interface Member {
  fraction: Fraction;
  cents: number;
}

const LARGEST_TABLE = 127;
const TIE_IN_CENTS = 1e-9;
const tables = new Map<number, Member[]>();

function toMember(fraction: Fraction): Member {
  return { fraction, cents: 1200 * log2Of(fraction) };
}

function tableOf(limit: number): Member[] {
  let table = tables.get(limit);
  if (!table) {
    table = diamond(limit).map(toMember);
    tables.set(limit, table);
  }
  return table;
}

/** Undefined where doubles cannot tell the two neighbours apart. */
function lookUp(cents: number, limit: number): Member | undefined {
  const table = tableOf(limit);
  let low = 0;
  let high = table.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle]!.cents <= cents) low = middle;
    else high = middle;
  }
  const lean = 2 * cents - table[low]!.cents - table[high]!.cents;
  return Math.abs(lean) < 1e-6 ? undefined : table[lean < 0 ? low : high];
}

/**
 * In the octave, a fraction of the odd limit is either a/b with a ≤ limit, or 2a/b with b ≤ limit.
 * So the answer is next to 1/t or to t/2 among the fractions whose denominator is within the limit.
 */
function searchExactly(interval: Interval, octaves: number, limit: bigint): Member {
  const t = timesPowerOfTwo(interval.toFraction(), -octaves);
  const byInverse = bracket({ p: t.q, q: t.p }, limit).map(({ p, q }) => ({ p: q, q: p }));
  const byHalf = bracket({ p: t.p, q: 2n * t.q }, limit).map(({ p, q }) => ({ p: 2n * p, q }));
  const inOctave = [...byInverse, ...byHalf].filter(({ p, q }) => p >= q && p <= 2n * q);
  const distance = ({ p, q }: Fraction): Terms =>
    p * t.q >= q * t.p ? { p: p * t.q, q: q * t.p } : { p: q * t.p, q: p * t.q };
  const byDistance = (a: Fraction, b: Fraction): number => {
    const tied = !interval.ratio && 1200 * Math.abs(log2Of(distance(a)) - log2Of(distance(b))) < TIE_IN_CENTS;
    return tied ? 0 : compareTerms(distance(a), distance(b));
  };
  const ranked = inOctave
    .map((terms) => Fraction.reduce(terms))
    .sort((a, b) => byDistance(a, b) || compareIntegers(a.q, b.q) || a.compare(b));
  return toMember(ranked[0]!);
}
