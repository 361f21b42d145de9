import type { Interval } from "../../math/interval";
import { deviationInCents } from "../../math/search/criteria";
import { nearby } from "../../math/search/nearby";
import { Fraction } from "../../math/fraction";
import { finishSoon } from "../../math/work";
import { writeFactor, writeMonzo } from "../../notation/write";
import { nameOf } from "../../theory/names";
import { recognized, type TypedDecimal } from "../../theory/recognition";
import type { Settings } from "../../model/settings";
import * as say from "../../model/wording";

/** A hover's title and lines for any interval. */
export function describeInterval(
  interval: Interval,
  decimal: TypedDecimal | undefined,
  settings: Settings,
): { title: string; lines: string[] } {
  const cents = say.showCents(interval.cents, settings);
  const factor = `factor ${writeFactor(interval)}`;
  const step = say.showEdoStep(interval.cents, settings);
  const nearest = nearestLine(interval, settings);
  // As a fraction 1.3333 is 13333/10000, which is true and of no use.
  const ratio = decimal?.unit === "factor" && interval.ratio!.q > 72n ? undefined : interval.ratio;
  if (ratio) {
    const lines = [say.dotted(cents, nameOf(interval)), say.dotted(factor, say.showLimits(ratio)), nearest];
    return { title: say.showRatio(ratio), lines: [...lines, say.dotted(writeMonzo(ratio, 12), step)] };
  }
  const lines = [factor, decimal && recognitionLine(decimal, interval, settings), nearest, step];
  // Once we know which ratio it is, others that lie near are only noise.
  const match = decimal && recognized(decimal);
  const near = match?.verdict === "exact" && match.value.ratio ? [] : nearbyLines(interval, settings);
  return { title: cents, lines: [...lines.filter((line) => line !== undefined), ...near] };
}

export function nearestLine(interval: Interval, settings: Settings): string {
  const { ratio, deviation } = say.nearestFraction(interval, settings);
  const lead = `nearest in the ${settings.oddLimit}-odd-limit: ${say.showRatio(ratio)}`;
  if (interval.ratio?.equals(ratio)) return `${lead} itself, ${say.showDeviation(0, settings)}`;
  return say.dotted(`${lead}, ${say.showDeviation(deviation, settings)}`, `odd limit ${say.showOddLimit(ratio)}`);
}

function recognitionLine(decimal: TypedDecimal, typed: Interval, settings: Settings): string | undefined {
  const match = recognized(decimal);
  if (match.verdict === "none") return undefined;
  const { value, verdict, truncated } = match;
  const shown = value.ratio ? say.showRatio(value.ratio) : say.showExact(value, settings);
  const claim = `${verdict === "exact" || value.compare(typed) === 0 ? "this is" : "could be"} ${shown}${truncated ? ", cut short" : ""}`;
  return say.dotted(claim, nameOf(value), value.ratio && say.showLimits(value.ratio));
}

function nearbyLines(interval: Interval, settings: Settings): string[] {
  if (Math.abs(interval.octaves) > 20) return [];
  const search = nearby(interval, { tolerance: settings.tolerance, maxPrime: settings.primeLimit, count: 3 });
  return (finishSoon(search)?.ratios ?? []).map((terms) => {
    const error = say.showDeviation(deviationInCents(interval, terms), settings);
    return say.dotted(`near ${say.showRatio(terms)}, ${error}`, say.showLimits(Fraction.reduce(terms)));
  });
}
