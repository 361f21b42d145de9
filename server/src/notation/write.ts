import { formatDecimal } from "../math/decimal";
import { orUndefined } from "../math/errors";
import type { Fraction } from "../math/fraction";
import type { Interval } from "../math/interval";
import { monzo } from "../math/primes";

/** Enough for a ratio to be recognised again 99 times in 100. */
const SCL_DECIMALS = 6;
const FACTOR_DECIMALS = 6;

/** A ratio, or else cents, as an `.scl` file writes them. */
export function writeScl(interval: Interval): string {
  return interval.ratio?.toString() ?? writeSclCents(interval);
}

/** Always with a period, and with no padding where the value ends sooner. */
export function writeSclCents(interval: Interval): string {
  const places = exactPlaces(interval.exactOctaves, 1200n);
  return interval.formatCents(places === undefined ? SCL_DECIMALS : Math.max(1, places));
}

/** `3/2`, `7\12` or `9\13<3>`; undefined where the interval is none of these. */
export function writeExact(interval: Interval): string | undefined {
  const { ratio, power } = interval;
  if (ratio || !power) return ratio?.toString();
  const octaves = interval.exactOctaves;
  const { p, q } = octaves ?? power.exponent;
  const equave = octaves ? "" : `<${power.base.isInteger ? power.base.p : power.base.toString()}>`;
  return q <= MAX_DIVISIONS ? `${p}\\${q}${equave}` : undefined;
}

export function writeMonzo(ratio: Fraction, maxLength: number = 25): string | undefined {
  const exponents = orUndefined(() => monzo(ratio));
  return exponents && exponents.length <= maxLength ? `[${exponents.join(" ") || 0}⟩` : undefined;
}

/** The factor to six places, or in full where it ends soon; with an exponent where it is huge or tiny. */
export function writeFactor(interval: Interval): string {
  if (Math.abs(interval.octaves) > 40) {
    const log10 = interval.octaves * Math.log10(2);
    const exponent = Math.floor(log10 + 1e-9);
    return `${(10 ** (log10 - exponent)).toFixed(FACTOR_DECIMALS)}e${exponent}`;
  }
  const leadingZeros = Math.max(0, -Math.ceil(Math.log10(interval.factor)));
  const places = exactPlaces(interval.ratio, 1n);
  const mostPlaces = FACTOR_DECIMALS + leadingZeros;
  return formatDecimal(interval.toTerms(), Math.min(places ?? mostPlaces, mostPlaces));
}

/** Past this, `702c` would be shown as 117\200 or worse. */
const MAX_DIVISIONS = 10_000n;

/** How many decimal places value × scale has, if they end within 15. */
function exactPlaces(value: Fraction | undefined, scale: bigint): number | undefined {
  for (let places = 0; value && places <= 15; places++, scale *= 10n) {
    if ((value.p * scale) % value.q === 0n) return places;
  }
  return undefined;
}
