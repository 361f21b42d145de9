import { Interval } from "../../../math/interval";
import { ladderFor, named } from "../../../model/best-ratios";
import { replacement, type Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import type { Site } from "../../../model/site";
import { sureValues } from "../../../theory/best-ratios";
import { recognized } from "../../../theory/recognition";
import { isInCentsColumn, movement, writeExactAt } from "./write-at";

/** Swaps a decimal or cents for a ratio: the exact match, the literal one, a likely one, then the ladder. */
export function bestRationals(site: Site, settings: Settings, asked: boolean): Fix[] {
  const { interval, decimal } = site;
  if (!interval || (interval.ratio && !decimal) || (isInCentsColumn(site) && !asked)) return [];
  const sure = decimal ? sureValues(decimal) : [];
  const match = decimal && recognized(decimal);
  const likely = match?.verdict === "likely" && !sure.some(({ ratio }) => ratio) ? [match.value] : [];
  const ladder = ladderFor(interval, decimal, settings).map((ratio) => Interval.fromRatio(ratio));
  const mayPrefer = !isInCentsColumn(site) && !site.isUndecided;

  const fixes = new Map<string, Fix>();
  for (const value of [...sure, ...likely, ...ladder]) {
    const text = writeExactAt(site, value, settings);
    if (!text || fixes.has(text)) continue;
    const isSure = sure.includes(value);
    const confidence = isSure && mayPrefer && fixes.size === 0 ? "certain" : undefined;
    const fix = replacement(site, text, confidence, isSure ? undefined : movement(interval, value, settings));
    fixes.set(text, named(fix, value));
  }
  return [...fixes.values()];
}
