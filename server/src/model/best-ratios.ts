import { nameOf } from "../theory/names";
import type { Fix } from "./fix";
import { dotted } from "./wording";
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

/** The fix, with the name of the interval that it writes at the end of its title. */
export function named(fix: Fix, interval: Interval): Fix {
  return { ...fix, title: dotted(fix.title, nameOf(interval)) };
}
