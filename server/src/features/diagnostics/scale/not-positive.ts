import { quoted } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import type { Span } from "../../../notation/text";
import { faultRule, finding, type Rule } from "../rule";
import { replacement, type Fix } from "../../../model/fix";
import { readingFixes, type Readings } from "./readings";

/** `0` or `0/1` */
const ZERO = /^[-+]?0+(?:\D|$)/;
/** `-50` */
const NEGATIVE_WHOLE = /^[-−]0*[1-9]\d{0,5}$/;
/** `-3/2` or `3/-2`, with its two terms. */
const SIGNED_RATIO = /^[-+−]?(0*[1-9]\d*)\s*\/\s*[-+]?(0*[1-9]\d*)$/;

export const notPositive: Rule<ScaleFile> = faultRule("not-positive", (entry) => {
  const remedy = ZERO.test(entry.text)
    ? "The unison is 1/1, or 0.0 in cents."
    : "A falling interval is a ratio below 1, such as 2/3, or negative cents with a period.";
  const message = `${quoted(entry.text)} is not above zero, so a synth rejects it or falls silent. ${remedy}`;
  return finding(entry, message, () => readingFixes(entry, signReadings(entry.text)));
});

export const zeroDenominator: Rule<ScaleFile> = faultRule("zero-denominator", (entry) => {
  const message = `${quoted(entry.text)} divides by zero, so a synth rejects it or plays no pitch. Give it a denominator of 1 or more.`;
  return finding(entry, message);
});

function signReadings(text: string): Readings {
  if (NEGATIVE_WHOLE.test(text)) return { cents: `-${text.slice(1)}.0` };
  const [, p, q] = SIGNED_RATIO.exec(text) ?? [];
  return p && q ? { "falling intervals": `${q}/${p}`, "rising intervals": `${p}/${q}` } : {};
}

/** A minus sign before a ratio may mean a falling interval, or be a slip. */
export function signFixes(span: Span, text: string): Fix[] {
  const [, p, q] = SIGNED_RATIO.exec(text) ?? [];
  if (!p || !q) return [];
  return [replacement(span, `${q}/${p}`, undefined, "falling"), replacement(span, `${p}/${q}`)];
}
