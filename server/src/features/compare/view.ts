import { shortened } from "../../math/decimal";
import type { Interval } from "../../math/interval";
import type { Settings } from "../../model/settings";
import { counted, pitchCount, showCents, showSize } from "../../model/wording";
import type { ComparedScale, ComparisonView } from "../../protocol";
import { compareScales, type Comparison } from "./compare";
import { describeLikeness } from "./describe";
import type { Candidate } from "./similar";
import { comparisonRows } from "./view-rows";

/** Every number and word that the editor's comparison draws. */
export function comparisonView(a: Candidate, b: Candidate, settings: Settings): ComparisonView {
  const comparison = compareScales(a.pitches, b.pitches, settings.tolerance);
  const { rows, largest } = comparisonRows(a.pitches, b.pitches, comparison, settings);
  return {
    a: heading(a, settings),
    b: heading(b, settings),
    verdict: verdictOf(comparison, largest, settings),
    caption: `A is outside and B inside. One turn is ${longerPeriod(a, b, comparison, settings)}.`,
    rows,
    notes: [
      ...notesOn("A", a.pitches, comparison.centsOfA, comparison.degree),
      ...notesOn("B", b.pitches, comparison.centsOfB, comparison.degreeOfB ?? 0),
    ],
  };
}

function verdictOf(comparison: Comparison, largestDifference: number, settings: Settings): string {
  const likeness = describeLikeness(comparison, "A", "B");
  const amount = differenceInWords(largestDifference, settings);
  if (!amount) return likeness;
  if (comparison.relation === "different") return `${likeness}; paired pitches are up to ${amount} apart`;
  return `${likeness}, within ${amount}`;
}

function longerPeriod(a: Candidate, b: Candidate, { centsOfA, centsOfB }: Comparison, settings: Settings): string {
  const cents = Math.max(centsOfA.at(-1)!, centsOfB.at(-1)!);
  const period = [...a.pitches, ...b.pitches].find((pitch) => Math.abs(pitch.cents - cents) < 1e-6);
  return period ? showSize(period, settings) : showCents(cents, settings);
}

/** Nothing where it is too small to show. */
export function differenceInWords(cents: number, settings: Settings): string | undefined {
  return Number(cents.toFixed(settings.decimals)) > 0 ? showCents(cents, settings) : undefined;
}

function heading({ file, description, pitches }: Candidate, settings: Settings): ComparedScale {
  const size = `${pitchCount(pitches.length)} · period ${showSize(pitches.at(-1)!, settings)}`;
  return { name: file, description: shortened(description, 300), size };
}

/** Why the values that are shown are not those of the file. */
function notesOn(name: string, pitches: readonly Interval[], distinct: Comparison["centsOfA"], root: number): string[] {
  const repeats = pitches.length - distinct.length;
  const notes = [
    root > 0 && `The pitches of ${name} are measured from its degree ${root}.`,
    repeats > 0 && `${name} has ${counted(repeats, "repeated pitch", "repeated pitches")}, shown once.`,
  ];
  return notes.filter((note) => note !== false);
}
