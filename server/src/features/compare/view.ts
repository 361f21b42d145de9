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
  const [periodOfA, periodOfB] = [comparison.centsOfA.at(-1)!, comparison.centsOfB.at(-1)!];
  const turnCents = Math.max(periodOfA, periodOfB);
  const round = [...a.pitches, ...b.pitches].find(({ cents }) => Math.abs(cents - turnCents) < 1e-6);
  const amount = differenceInWords(largest, settings);
  const extent =
    comparison.relation === "different" ? `; paired pitches are up to ${amount} apart` : `, within ${amount}`;
  return {
    a: heading(a, settings),
    b: heading(b, settings),
    verdict: `${describeLikeness(comparison, "A", "B")}${amount ? extent : ""}`,
    caption: `A is outside and B inside. One turn is ${round ? showSize(round, settings) : showCents(turnCents, settings)}.`,
    rows,
    notes: [
      ...notesOn("A", a.pitches, comparison.centsOfA, comparison.degree),
      ...notesOn("B", b.pitches, comparison.centsOfB, comparison.degreeOfB ?? 0),
    ],
  };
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
