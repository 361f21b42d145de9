import type { Heading } from "../tables";
import { hasWord, pattern, words } from "../words/patterns";
import { fitsUnit, spelledOut } from "../words/units";
import type { Context, Meaning } from "./context";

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

const OPENS_WITH_OTHER = pattern(() => `^${words("counted", "unrelated")}`);

function unitUnder(heading: Heading | undefined, value: number): Meaning | undefined {
  const fitting = heading?.units.filter((unit) => fitsUnit(value, unit)) ?? [];
  // Under "Ratio (cents)", 1.5 is the ratio.
  if (fitting.includes("ratio") && value >= 1 && value <= 4 && !SAYS_IN_CENTS.test(heading!.text)) return "ratio";
  if (fitting.length > 0 || heading?.units[0] !== "hertz") return fitting[0];
  return value >= 1 && value <= 2 && !hasWord("hertz", heading.text) && !hasWord("unrelated", heading.text)
    ? "ratio"
    : "other";
}

const SAYS_IN_CENTS = /in cents|error|diff|deviation/i;

function isOther(heading: Heading | undefined, places: number): boolean {
  if (!heading) return false;
  return heading.text.includes("%") || hasWord("unrelated", spelledOut(heading.text)) || isCount(heading, places);
}

/** "Steps" counts, while "Step size" and "12-EDO" do not. */
function isCount(heading: Heading | undefined, places: number): boolean {
  if (!heading || places > 0 || /\d/.test(heading.text) || hasWord("size", heading.text)) return false;
  return (
    /^[#№n]$/i.test(heading.text) ||
    (["counted", "semitones", "octaves"] as const).some((topic) => hasWord(topic, spelledOut(heading.text)))
  );
}

/** The 12 of a cell "in 12 steps". */
function isInPhrase({ before, after }: Context): boolean {
  return /^ ?\p{L}/u.test(after) || /\p{L}{2} $/u.test(before.slice(-3));
}
