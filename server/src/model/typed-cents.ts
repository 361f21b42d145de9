import { LIMITS } from "../notation/limits";
import { isValid, type ValidPitch } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import { recognizedAlone, withoutPadding, type Company, type TypedDecimal } from "../theory/recognition";
import type { TypedPitch } from "../theory/structure/recipe";
import { precisionOf } from "../theory/structure/precision";

/** A pitch's digits, to be judged along with the rest of its scale. */
export function centsIn(scale: ScaleFile, { text }: { text: string }): TypedDecimal {
  if (!companies.has(scale)) companies.set(scale, companyOf(scale));
  return { text, unit: "cents", company: companies.get(scale) };
}

export function typedPitch({ interval, form, text }: ValidPitch): TypedPitch {
  return { interval, cents: form === "cents" ? text : undefined };
}

const companies = new WeakMap<ScaleFile, Company | undefined>();

/** Fewer may all end in a zero by luck. */
const FEWEST_IN_COMPANY = 3;

function companyOf({ entries }: ScaleFile): Company | undefined {
  const pitches = entries.slice(0, LIMITS.analysedPitches).filter(isValid);
  const typed = pitches.filter(({ form, interval }) => form === "cents" && !interval.ratio);
  if (typed.length < FEWEST_IN_COMPANY) return undefined;
  const isMatched = ({ text }: ValidPitch): boolean =>
    recognizedAlone({ text: withoutPadding({ text, unit: "cents", company }), unit: "cents" }).verdict !== "none";
  let decimals: number | undefined;
  let matching: number | undefined;
  const company: Company = {
    size: typed.length,
    decimals: () => (decimals ??= precisionOf(typed.map(typedPitch)).decimals),
    matching: () => (matching ??= typed.filter(isMatched).length),
  };
  return company;
}
