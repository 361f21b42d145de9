import { quoted } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import type { Span } from "../../../notation/text";
import { faultRule, finding, type Rule } from "../rule";
import { replacement, type Fix } from "../../../model/fix";
import { readingFixes } from "./readings";

export const notPositive: Rule<ScaleFile> = faultRule("not-positive", (entry) => {
  const remedy = /^[-+]?0+(?:\D|$)/.test(entry.text)
    ? "The unison is 1/1, or 0.0 in cents."
    : "A falling interval is a ratio below 1, such as 2/3, or negative cents with a period.";
  const message = `${quoted(entry.text)} is not above zero, so a synth rejects it or falls silent. ${remedy}`;
  return finding(entry, message, () => {
    const isWhole = /^[-−]0*[1-9]\d{0,5}$/.test(entry.text);
    if (isWhole) return readingFixes(entry, { cents: `-${entry.text.slice(1)}.0` });
    const [falling, rising] = signFixes(entry, entry.text).map(({ edits }) => edits[0]!.text);
    return readingFixes(entry, { "falling intervals": falling, "rising intervals": rising });
  });
});

export const zeroDenominator: Rule<ScaleFile> = faultRule("zero-denominator", (entry) =>
  finding(
    entry,
    `${quoted(entry.text)} divides by zero, so a synth rejects it or plays no pitch. Give it a denominator of 1 or more.`,
  ),
);

/** A minus sign before a ratio may mean a falling interval, or be a slip. */
export function signFixes(span: Span, text: string): Fix[] {
  const [, p, q] = /^[-+−]?(0*[1-9]\d*)\s*\/\s*[-+]?(0*[1-9]\d*)$/.exec(text) ?? [];
  if (!p || !q) return [];
  return [replacement(span, `${q}/${p}`, undefined, "falling"), replacement(span, `${p}/${q}`)];
}
