/**
 * Facts about a scale's shape. Each takes the pitches in cents, ascending, above 0 and ending with the period,
 * and the difference in cents below which two intervals count as the same.
 */

export interface StepSize {
  cents: number;
  count: number;
}

export type Propriety = "strictly proper" | "proper" | "improper";

/** Largest first. */
export function stepSizes(cents: readonly number[], sameWithin: number): StepSize[] {
  const groups: { first: number; sum: number; count: number }[] = [];
  for (const step of stepsOf(cents).sort((a, b) => b - a)) {
    if ((groups.at(-1)?.first ?? Infinity) - step > sameWithin) groups.push({ first: step, sum: 0, count: 0 });
    groups.at(-1)!.sum += step;
    groups.at(-1)!.count++;
  }
  return groups.map(({ sum, count }) => ({ cents: sum / count, count }));
}

/** The numbers of large and small steps, if there are two sizes and they are spread as evenly as can be. */
export function momentOfSymmetry(
  cents: readonly number[],
  sameWithin: number,
): { large: number; small: number } | undefined {
  const [large, small, third] = stepSizes(cents, sameWithin);
  if (!large || !small || third) return undefined;
  // The spread is even when the running count of large steps never strays a whole step from its average.
  let [lead, least, most] = [0, 0, 0];
  for (const step of stepsOf(cents)) {
    lead += 2 * step > large.cents + small.cents ? small.count : -large.count;
    least = Math.min(least, lead);
    most = Math.max(most, lead);
  }
  return most - least < cents.length ? { large: large.count, small: small.count } : undefined;
}

/** Rothenberg's: whether an interval of more steps is always larger (strictly proper), or never smaller (proper). */
export function propriety(cents: readonly number[], sameWithin: number): Propriety {
  const twoPeriods = spanTwoPeriods(cents);
  let verdict: Propriety = "strictly proper";
  let largestBefore = 0;
  for (let steps = 1; steps <= cents.length; steps++) {
    let [smallest, largest] = [Infinity, 0];
    for (let from = 0; from < cents.length; from++) {
      const size = twoPeriods[from + steps]! - twoPeriods[from]!;
      if (size < smallest) smallest = size;
      if (size > largest) largest = size;
    }
    if (smallest < largestBefore - sameWithin) return "improper";
    if (smallest <= largestBefore + sameWithin) verdict = "proper";
    largestBefore = largest;
  }
  return verdict;
}

/** Wilson's: whether each interval always spans the same number of steps. */
export function isConstantStructure(cents: readonly number[], sameWithin: number): boolean {
  const twoPeriods = spanTwoPeriods(cents);
  // Sizes are filed in cells as wide as the tolerance, so an equal one lies in the same cell or next to it.
  const seen = new Map<number, { steps: number; least: number; most: number }>();
  for (let steps = 1; steps <= cents.length; steps++) {
    for (let from = 0; from < cents.length; from++) {
      const size = twoPeriods[from + steps]! - twoPeriods[from]!;
      const cell = Math.floor(size / sameWithin);
      for (let near = cell - 1; near <= cell + 1; near++) {
        const other = seen.get(near);
        if (!other || other.steps === steps) continue;
        if (size >= other.least - sameWithin && size <= other.most + sameWithin) return false;
      }
      const { least = size, most = size } = seen.get(cell) ?? {};
      seen.set(cell, { steps, least: Math.min(least, size), most: Math.max(most, size) });
    }
  }
  return true;
}

function stepsOf(cents: readonly number[]): number[] {
  return cents.map((pitch, index) => pitch - (cents[index - 1] ?? 0));
}

function spanTwoPeriods(cents: readonly number[]): Float64Array {
  const period = cents.at(-1) ?? 0;
  return Float64Array.from([0, ...cents, ...cents.map((pitch) => pitch + period)]);
}
