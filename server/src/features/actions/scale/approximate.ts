import { Fraction } from "../../../math/fraction";
import { Interval } from "../../../math/interval";
import { Sieve } from "../../../math/search/criteria";
import { nearby } from "../../../math/search/nearby";
import { finishSoon } from "../../../math/work";
import { isValid } from "../../../notation/scl/pitch-line";
import { replace } from "../../../notation/text";
import { writeScl } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import { pitchCount, showCents } from "../../../model/wording";
import type { Selection } from "../../../model/selection";

/** Each pitch moves only between its neighbours, so that none merge or change places. The closest fits choose first. */
export function approximatePitches({ scale, pitches }: Selection, settings: Settings): Fix[] {
  const all = scale.entries.filter(isValid).map(({ interval }) => interval.cents);
  const sizes = [...new Set([0, ...all])].sort((a, b) => a - b);
  const placeOf = new Map(sizes.map((cents, place) => [cents, place]));
  const wishes = [...new Map(pitches.map(({ interval }) => [interval.cents, interval])).values()]
    .map((interval) => ({ cents: interval.cents, candidates: candidatesFor(interval, settings) }))
    .filter(({ candidates }) => candidates.length > 0)
    .sort((a, b) => Math.abs(a.candidates[0]!.cents - a.cents) - Math.abs(b.candidates[0]!.cents - b.cents));
  const chosen = new Map<number, Interval>();
  for (const { cents, candidates } of wishes) {
    const place = placeOf.get(cents)!;
    const [below = -Infinity, above = Infinity] = [sizes[place - 1], sizes[place + 1]];
    const ratio = candidates.find((candidate) => candidate.cents > below + 1e-9 && candidate.cents < above - 1e-9);
    if (!ratio) continue;
    chosen.set(cents, ratio);
    sizes[place] = ratio.cents;
  }
  const edits = pitches.flatMap((entry) => {
    const ratio = chosen.get(entry.interval.cents);
    return ratio ? [replace(entry, writeScl(ratio))] : [];
  });
  const largest = [...chosen].reduce((most, [cents, ratio]) => Math.max(most, Math.abs(ratio.cents - cents)), 0);
  const title = `Approximate ${pitchCount(edits.length)} in the ${settings.oddLimit}-odd-limit (largest change ${showCents(largest, settings)})`;
  return edits.length > 0 ? [{ title, edits }] : [];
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
