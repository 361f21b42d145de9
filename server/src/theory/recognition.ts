import { orUndefined } from "../math/errors";
import type { Interval } from "../math/interval";
import { recognize, type DecimalUnit, type Recognition } from "./recognize";

export interface TypedDecimal {
  text: string;
  unit: DecimalUnit;
}

/** `recognize`, remembered: a keystroke changes one pitch, and the others are asked about again. */
export function recognized({ text, unit }: TypedDecimal): Recognition {
  const key = unit + text;
  let result = remembered.get(key);
  if (!result) {
    if (remembered.size >= CAPACITY) remembered.clear();
    result = orUndefined(() => recognize(text, unit)) ?? { verdict: "none" };
    if (isRoundCents(result)) result = { verdict: "none" };
    if (text.length < 40) remembered.set(key, result);
  }
  return result;
}

/** The ratio that these cents stand for beyond fair doubt. */
export function exactRatioOf(cents: string): Interval | undefined {
  const match = recognized({ text: cents, unit: "cents" });
  return match.verdict === "exact" && match.value.ratio ? match.value : undefined;
}

/** Any whole number of cents is a step of 1200-EDO, so 484.000 being 121\300 says nothing. */
function isRoundCents(match: Recognition): boolean {
  const divisions = match.verdict === "none" ? undefined : match.value.exactOctaves?.q;
  return (
    divisions !== undefined &&
    divisions > LARGEST_ROUND_EDO &&
    12_000n % divisions === 0n &&
    !EDOS_IN_USE.includes(divisions)
  );
}

const LARGEST_ROUND_EDO = 24n;
const EDOS_IN_USE = [48n, 96n];
const CAPACITY = 8192;
const remembered = new Map<string, Recognition>();
