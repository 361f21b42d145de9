import { Fraction } from "../../../math/fraction";
import { Interval } from "../../../math/interval";
import { Sieve } from "../../../math/search/criteria";
import { nearby } from "../../../math/search/nearby";
import { finishSoon } from "../../../math/work";
import { isValid, type ValidPitch } from "../../../notation/scl/pitch-line";
import { replace } from "../../../notation/text";
import { writeScl } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import { pitchCount, showCents } from "../../../model/wording";
import type { Selection } from "../../../model/selection";

export function approximatePitches({ scale, pitches }: Selection, settings: Settings): Fix[] {
  const allCents = scale.entries.filter(isValid).map(({ interval }) => interval.cents);
  const chosen = grant(wishesOf(pitches, settings), allCents);
  const edits = pitches.flatMap((entry) => {
    const ratio = chosen.get(entry.interval.cents);
    return ratio ? [replace(entry, writeScl(ratio))] : [];
  });
  if (edits.length === 0) return [];
  const largest = [...chosen].reduce((most, [cents, ratio]) => Math.max(most, Math.abs(ratio.cents - cents)), 0);
  const effect = `largest change ${showCents(largest, settings)}`;
  return [
    { title: `Approximate ${pitchCount(edits.length)} in the ${settings.oddLimit}-odd-limit (${effect})`, edits },
  ];
}

/** A size in the scale, and the ratios that it could become, the best first. */
interface Wish {
  cents: number;
  candidates: Interval[];
}

/** One for each size that has a candidate. The closest fits come first. */
function wishesOf(pitches: ValidPitch[], settings: Settings): Wish[] {
  const bySize = new Map(pitches.map(({ interval }) => [interval.cents, interval]));
  const wishes = [...bySize].map(([cents, interval]) => ({ cents, candidates: candidatesFor(interval, settings) }));
  const leastMove = ({ cents, candidates }: Wish): number => Math.abs(candidates[0]!.cents - cents);
  return wishes.filter(({ candidates }) => candidates.length > 0).sort((a, b) => leastMove(a) - leastMove(b));
}

/** The ratio for each size. A pitch moves only between its neighbours, so that none merge or change places. */
function grant(wishes: Wish[], allCents: number[]): Map<number, Interval> {
  const sizes = [...new Set([0, ...allCents])].sort((a, b) => a - b);
  const placeOf = new Map(sizes.map((cents, place) => [cents, place]));
  const chosen = new Map<number, Interval>();
  for (const { cents, candidates } of wishes) {
    const place = placeOf.get(cents)!;
    const below = sizes[place - 1] ?? -Infinity;
    const above = sizes[place + 1] ?? Infinity;
    const ratio = candidates.find((candidate) => candidate.cents > below + 1e-9 && candidate.cents < above - 1e-9);
    if (!ratio) continue;
    chosen.set(cents, ratio);
    sizes[place] = ratio.cents;
  }
  return chosen;
}

function candidatesFor(interval: Interval, { tolerance, oddLimit, primeLimit }: Settings): Interval[] {
  const criteria = { tolerance, oddLimit, maxPrime: primeLimit, count: 4 };
  const isWithinLimits = interval.ratio && new Sieve(interval, criteria).meetsLimits(interval.ratio);
  if (isWithinLimits || Math.abs(interval.octaves) > 20) return [];
  // In the first octave an odd limit leaves the fewest fractions to look through.
  const octaves = Interval.OCTAVE.repeat(interval.wholeOctaves());
  const found = finishSoon(nearby(interval.deviation(octaves), criteria), 4)?.ratios ?? [];
  return found.map((terms) => Interval.fromRatio(Fraction.reduce(terms)).stretch(octaves));
}
