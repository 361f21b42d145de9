import { orUndefined } from "../math/errors";
import { Interval } from "../math/interval";
import { parseDecimal } from "../math/decimal";
import { EXACT_CHANCE, LIKELY_CHANCE, recognize, type DecimalUnit, type Recognition } from "./recognize";
import { isRoundEdo } from "./scale/edo";

export interface TypedDecimal {
  text: string;
  unit: DecimalUnit;
  /** Where it is a pitch of a scale. */
  company?: Company;
}

/** What the other cents of a scale say about one of them. Each part is worked out on demand. */
export interface Company {
  /** The places that carry information. Zeros past them are padding. */
  decimals(): number;
  /** How many values are typed in cents. */
  size: number;
  /** How many of those match something. */
  matching(): number;
}

/** `recognize`, less the matches that only follow from how the number was typed, or from how many were tried. */
export function recognized(decimal: TypedDecimal): Recognition {
  const match = recognizedAlone(decimal);
  if (decimal.unit !== "cents" || (match.verdict !== "none" && isLossless(decimal, match.value))) return match;
  const text = withoutPadding(decimal);
  const unpadded = recognizedAlone({ text, unit: "cents" });
  // Whole cents lie near a ratio too easily, so they must match with their zeros as well.
  const isConfirmed = text === decimal.text || text.includes(".") || isSame(match, unpadded);
  if (unpadded.verdict === "none" || !isConfirmed) return NONE;
  return decimal.company ? amongOthers(unpadded, decimal.company) : unpadded;
}

/** By its own digits. It is remembered: a keystroke changes one pitch, and the others are asked about again. */
export function recognizedAlone({ text, unit }: TypedDecimal): Recognition {
  const key = unit + text;
  let result = remembered.get(key);
  if (!result) {
    if (remembered.size >= CAPACITY) remembered.clear();
    result = orUndefined(() => recognize(text, unit)) ?? NONE;
    if (isRoundCents(result)) result = NONE;
    if (text.length < TOO_LONG_TO_REMEMBER) remembered.set(key, result);
  }
  return result;
}

/** The ratio that these cents stand for beyond fair doubt. */
export function exactRatioOf(cents: TypedDecimal): Interval | undefined {
  const match = recognized(cents);
  return match.verdict === "exact" && match.value.ratio ? match.value : undefined;
}

/** Cents without the zeros that say nothing. A lone `484.0` is how whole cents are written. */
export function withoutPadding({ text, company }: TypedDecimal): string {
  const [, whole, places] = ENDS_IN_ZERO.exec(text) ?? [];
  if (whole === undefined || places === undefined) return text;
  const decimals = company?.decimals() ?? (places === "0" ? 0 : places.length);
  const kept = places.slice(0, decimals) + places.slice(decimals).replace(TRAILING_ZEROS, "");
  return kept === "" ? whole : `${whole}.${kept}`;
}

/** `696.09000` */
const ENDS_IN_ZERO = /^([-+]?\d+)\.(\d*0)$/;
/** The `000` of `09000` */
const TRAILING_ZEROS = /0+$/;

/** Among many values one matches by luck, so a match counts for less the fewer of the others have one. */
function amongOthers(match: Exclude<Recognition, { verdict: "none" }>, company: Company): Recognition {
  if (match.chance * company.size <= EXACT_CHANCE) return match;
  const chance = (match.chance * company.size) / Math.max(1, company.matching());
  if (chance > LIKELY_CHANCE) return NONE;
  return chance > EXACT_CHANCE ? { ...match, verdict: "likely" } : match;
}

/** 700.0 is 7\12 however it was rounded. */
function isLossless({ text }: TypedDecimal, value: Interval): boolean {
  return value.exactOctaves !== undefined && value.compare(Interval.fromCents(parseDecimal(text).value)) === 0;
}

function isSame(a: Recognition, b: Recognition): boolean {
  return a.verdict !== "none" && b.verdict !== "none" && a.value.compare(b.value) === 0;
}

function isRoundCents(match: Recognition): boolean {
  const divisions = match.verdict === "none" ? undefined : match.value.exactOctaves?.q;
  return divisions !== undefined && isRoundEdo(Number(divisions));
}

const NONE: Recognition = { verdict: "none" };
const CAPACITY = 8192;
const TOO_LONG_TO_REMEMBER = 40;
const remembered = new Map<string, Recognition>();
