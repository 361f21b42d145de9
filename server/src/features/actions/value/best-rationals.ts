import { orUndefined } from "../../../math/errors";
import { Fraction } from "../../../math/fraction";
import { Interval } from "../../../math/interval";
import { hasPrimesWithin } from "../../../math/primes";
import { literal } from "../../../theory/recognize";
import { nearby } from "../../../math/search/nearby";
import { finishSoon } from "../../../math/work";
import { replacement, type Fix } from "../../../model/fix";
import { recognized } from "../../../theory/recognition";
import type { Settings } from "../../../model/settings";
import type { Site } from "../../../model/site";
import { nearestFraction } from "../../../model/wording";
import { isInCentsColumn, movement, writeExactAt } from "./write-at";

/** Swaps a decimal or cents for a ratio: the exact match, the literal one, a likely one, then approximations. */
export function bestRationals(site: Site, settings: Settings, asked: boolean): Fix[] {
  const { interval, decimal } = site;
  if (!interval || (interval.ratio && !decimal) || (isInCentsColumn(site) && !asked)) return [];
  const match = decimal && recognized(decimal);
  const candidates = [
    { value: match?.verdict === "exact" && match.value, isSure: true },
    { value: decimal && orUndefined(() => literal(decimal.text, decimal.unit)), isSure: true },
    { value: match?.verdict === "likely" && match.value, isSure: false },
    ...approximations(interval, settings).map((ratio) => ({ value: Interval.fromRatio(ratio), isSure: false })),
  ];
  const fixes = new Map<string, Fix>();
  for (const { value, isSure } of candidates) {
    const text = value && writeExactAt(site, value, settings);
    if (!value || !text || fixes.has(text)) continue;
    const confidence = isSure && fixes.size === 0 && !isInCentsColumn(site) ? "certain" : undefined;
    fixes.set(text, replacement(site, text, confidence, isSure ? undefined : movement(interval, value, settings)));
  }
  return [...fixes.values()].slice(0, MOST_OFFERED);
}

const MOST_OFFERED = 5;

function approximations(interval: Interval, settings: Settings): Fraction[] {
  if (Math.abs(interval.octaves) > 100) return [];
  const { tolerance, primeLimit } = settings;
  const near = finishSoon(nearby(interval, { tolerance, maxPrime: primeLimit, count: MOST_OFFERED }))?.ratios ?? [];
  const nearest = [nearestFraction(interval, settings).ratio].filter((ratio) => hasPrimesWithin(ratio, 2, primeLimit));
  return [...nearest, ...near.map((terms) => Fraction.reduce(terms))];
}
