import { quoted, shortened } from "../../../../math/decimal";
import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { replace } from "../../../../notation/text";
import { asFactor } from "../../scale/readings";
import type { Draft } from "./draft";
import type { Observation } from "./rewrite";

/** `1,25`, `1,5`, `2,0`, as Scale Workshop writes factors. */
export function commaFactors({ rows }: Draft): Observation | undefined {
  const factors = rows.filter(({ text }) => FACTOR.test(text));
  const others = rows.filter(({ text }) => !FACTOR.test(text));
  // Among cents, or alone among ratios, such a value may be a few cents.
  if (factors.length < Math.min(2, rows.length) || others.some(({ text }) => DECIMAL_MARK.test(text))) return undefined;
  const first = factors[0]!;
  const meant = ({ text }: PitchEntry): string => asFactor(text.replace(",", "."));
  const title = (): string => {
    const shown = factors.slice(0, 3).map((factor) => shortened(meant(factor)));
    return `Write the factors as ${shown.join(", ")}${factors.length > 3 ? ", …" : ""}`;
  };
  return {
    code: "decimal-comma",
    at: first,
    message: `These are factors with a decimal comma, but a synth stops at the comma, and reads ${quoted(first.text)} as ${first.text[0]}/1. Write ratios or cents: ${shortened(meant(first))}.`,
    rewrites: () => [
      { title: title(), edits: factors.map((row) => replace(row, meant(row))), count: rows.length, isCertain: true },
    ],
    untouched: others,
  };
}

/** `1,25` */
const FACTOR = /^[1-4],\d{1,20}$/;
/** In `386.3` or `386,3`. */
const DECIMAL_MARK = /[.,]/;
