import type { Heading } from "../tables";
import { hasWord, pattern, words } from "../words/patterns";
import { fitsUnit, spelledOut } from "../words/units";
import type { Context, Meaning } from "./context";
import { WORD_AHEAD } from "./neighbours";

/** The heading of the number's column or row. */
export function heading(context: Context): Meaning | undefined {
  const { cell, value, places } = context;
  if (!cell || value === undefined) return undefined;
  if (places === 0 && isInPhrase(context)) return undefined;
  const { under, beside } = cell;
  const unit = unitUnder(under, value) ?? (isCount(under, places) ? undefined : unitUnder(beside, value));
  if (unit) return unit;
  const namesOtherRow = beside !== undefined && OPENS_WITH_OTHER().test(beside.text) && isOther(beside, places);
  return isOther(under, places) || namesOtherRow ? "other" : undefined;
}

/** `Step number`, `Beats a second` */
const OPENS_WITH_OTHER = pattern(() => `^${words("counted", "unrelated")}`);

function unitUnder(heading: Heading | undefined, value: number): Meaning | undefined {
  const fitting = heading?.units.filter((unit) => fitsUnit(value, unit)) ?? [];
  // Under "Ratio (cents)", 1.5 is the ratio.
  if (fitting.includes("ratio") && value >= 1 && value <= 4 && !SAYS_IN_CENTS.test(heading!.text)) return "ratio";
  if (fitting.length > 0 || heading?.units[0] !== "hertz") return fitting[0];
  // Under "Frequency", 1.5 is too low for hertz, and may be a relative frequency.
  const isRelative = value >= 1 && value <= 2 && !hasWord("hertz", heading.text) && !hasWord("unrelated", heading.text);
  return isRelative ? "ratio" : "other";
}

/** `Ratio in cents`, `Ratio error` */
const SAYS_IN_CENTS = /in cents|error|diff|deviation/i;

function isOther(heading: Heading | undefined, places: number): boolean {
  if (!heading) return false;
  return heading.text.includes("%") || hasWord("unrelated", spelledOut(heading.text)) || isCount(heading, places);
}

/** `12-EDO` has one. */
const DIGIT = /\d/;
/** `#`, `n` */
const NUMBER_SIGN = /^[#№n]$/i;

/** "Steps" counts, while "Step size" and "12-EDO" do not. */
function isCount(heading: Heading | undefined, places: number): boolean {
  if (!heading || places > 0 || DIGIT.test(heading.text) || hasWord("size", heading.text)) return false;
  if (NUMBER_SIGN.test(heading.text)) return true;
  const phrase = spelledOut(heading.text);
  return hasWord("counted", phrase) || hasWord("semitones", phrase) || hasWord("octaves", phrase);
}

/** The `in ` of `in 12 steps`. */
const WORD_BEHIND = /\p{L}{2} $/u;

/** The 12 of a cell "in 12 steps". */
function isInPhrase({ before, after }: Context): boolean {
  return WORD_AHEAD.test(after) || WORD_BEHIND.test(before.slice(-3));
}
