import type { Interval } from "../../../math/interval";
import { respellOctaves, respellRatio } from "../../../notation/markdown/respell";
import { hasWord } from "../../../notation/markdown/words/patterns";
import { writeFactor, writeScl, writeSclCents } from "../../../notation/write";
import type { Settings } from "../../../model/settings";
import type { Site } from "../../../model/site";
import { showDeviation, showExact } from "../../../model/wording";

/** An interval as a ratio or step, in the notation of its place. Undefined where that has no such form. */
export function writeExactAt({ pitch, mention }: Site, interval: Interval, settings: Settings): string | undefined {
  const { ratio, exactOctaves } = interval;
  if (pitch) return ratio && writeScl(interval);
  if (mention && ratio) return respellRatio(mention, ratio);
  const steps = showExact(interval, settings);
  const power = steps && mention && exactOctaves && respellOctaves(mention, exactOctaves);
  return power ?? (mention?.place === "math" ? undefined : steps);
}

/** An interval in cents, keeping the unit as it is spelled there. */
export function writeCentsAt(site: Site, interval: Interval, settings: Settings): string | undefined {
  const { pitch, mention, decimal, text } = site;
  if (pitch) return writeSclCents(interval);
  if (mention?.place === "math") return undefined;
  const isCents = decimal?.unit === "cents";
  const ownPlaces = isCents ? (decimal.text.split(".")[1]?.length ?? 0) : settings.decimals;
  const digits = interval.formatCents(Math.min(ownPlaces, 12));
  if (isInCentsColumn(site) && !isCents) return digits;
  if (isCents && !site.assumedCents) return digits + text.replace(LEADING_NUMBER, "");
  return digits + (mention?.place === "prose" ? "¢" : "c");
}

/** The `−13,7` of `−13,7 cents`. */
const LEADING_NUMBER = /^[-+−]?[\d.]+(?:,\d+)?(?:e[-+]?\d+)?/i;
/** `2` */
const WHOLE_NUMBER = /^\d+$/;

/** Always with a period, since a whole number is not read as a factor. */
export function writeDecimal(interval: Interval): string {
  return writeFactor(interval).replace(WHOLE_NUMBER, "$&.0");
}

/** Where a heading or a sentence gives the unit, as in "in cents: 0, 240", the place is one for cents. */
export function isInCentsColumn({ mention }: Site): boolean {
  if (mention?.column === "cents" || mention?.column === "deviation") return true;
  if (mention?.expression.kind !== "number") return false;
  const { meaning, because } = mention.verdict();
  const isAnnounced = because === "introduction" || because === "arithmetic" || hasWord("cents", mention.before);
  return meaning === "deviation" || (meaning === "cents" && isAnnounced);
}

export function movement(from: Interval, to: Interval, settings: Settings): string {
  return `pitch moves ${showDeviation(to.cents - from.cents, settings)}`;
}
