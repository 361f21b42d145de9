import { ROUNDING } from "./best-fit";
import { modeOf, nearestIn, type Circle } from "./circle";
import type { Match } from "./relation";

/** In cents, from the place where the two scales are laid on each other. `difference` is b − a. */
export interface Pair {
  a: number;
  b: number;
  difference: number;
}

/** Each pitch of the smaller scale with its partner; with no match, each pitch of either with its nearest. */
export function pairsOf(a: Circle, b: Circle, match: Match | undefined): Pair[] {
  const [startOfA, startOfB] = [match?.startOfA ?? 0, match?.startOfB ?? 0];
  const [modeA, modeB] = [modeOf(a, startOfA), modeOf(b, startOfB)];
  const fromA = (): Pair[] => modeA.map((cents) => pair(cents, nearestInMode(b, startOfB, cents)));
  const fromB = (): Pair[] => modeB.map((cents) => pair(nearestInMode(a, startOfA, cents), cents));
  if (!match) return distinct([...fromA(), ...fromB()]);
  if (match.relation === "subset") return fromB();
  if (match.relation === "superset") return fromA();
  return modeA.map((cents, index) => pair(cents, modeB[index]!));
}

/** Without what doubles add, so that equal pitches differ by 0. */
export function tidy(cents: number): number {
  return Math.abs(cents) < ROUNDING ? 0 : Number(cents.toFixed(9));
}

function pair(a: number, b: number): Pair {
  return { a: tidy(a), b: tidy(b), difference: tidy(b - a) };
}

function nearestInMode(circle: Circle, start: number, cents: number): number {
  const root = circle.cents[start]!;
  return nearestIn(circle, root + cents) - root;
}

/** Two pitches that are each other's nearest make one pair. */
function distinct(pairs: Pair[]): Pair[] {
  const sorted = pairs.sort((x, y) => x.a + x.b - (y.a + y.b));
  const gap = (x: Pair, y: Pair): number => Math.abs(x.a - y.a) + Math.abs(x.b - y.b);
  return sorted.filter((each, index) => index === 0 || gap(each, sorted[index - 1]!) > 10 * ROUNDING);
}
