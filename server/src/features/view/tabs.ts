import type { ScaleView, ViewTab } from "../../protocol";
import type { TableRow } from "./table";

/** More pitches than this only trace the curve of harmonic entropy. */
const MOST_FOR_ENTROPY = 100;
const SAME_STEP_CENTS = 0.02;

/** The tabs that have something to say about this scale. */
export function suitedTabs(rows: TableRow[], pictures: Pick<ScaleView, "fifths" | "chain" | "lattice">): ViewTab[] {
  const { fifths, chain, lattice } = pictures;
  const pitches = rows.slice(1).flatMap(({ interval }) => interval ?? []);
  const belowPeriod = rows.slice(1, -1);
  const suits: Record<ViewTab, boolean> = {
    Table: true,
    Keyboard: pitches.length > 0,
    Fifths: fifths !== undefined,
    Chain: chain !== undefined,
    // With equal steps, every row would be the same.
    Matrix: !hasEqualSteps(pitches.map(({ cents }) => cents)),
    Lattice: "edges" in lattice && lattice.edges.length > 0,
    // The path to a pitch in cents never arrives.
    Tree: belowPeriod.some(({ interval }) => interval?.ratio),
    Entropy: pitches.length > 0 && pitches.length <= MOST_FOR_ENTROPY,
  };
  return (Object.keys(suits) as ViewTab[]).filter((tab) => suits[tab]);
}

function hasEqualSteps(cents: number[]): boolean {
  const steps = cents.map((pitch, index) => pitch - (cents[index - 1] ?? 0));
  return steps.every((step) => Math.abs(step - steps[0]!) <= SAME_STEP_CENTS);
}
