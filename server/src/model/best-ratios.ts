import type { Fraction } from "../math/fraction";
import type { Interval } from "../math/interval";
import { bestRatios } from "../theory/best-ratios";
import type { TypedDecimal } from "../theory/recognition";
import type { Settings } from "./settings";

/** The ladder of best ratios, within the user's tolerance and limits. */
export function ladderFor(interval: Interval, decimal: TypedDecimal | undefined, settings: Settings): Fraction[] {
  const { tolerance, primeLimit, oddLimit } = settings;
  return bestRatios(interval, { tolerance, maxPrime: primeLimit, firstOddLimit: oddLimit, decimal });
}
