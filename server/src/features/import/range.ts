/** The values that a rounded number may stand for. */
export interface Range {
  low: number;
  high: number;
}

export function around(value: number, distance: number): Range {
  return { low: value - distance, high: value + distance };
}

export function moved({ low, high }: Range, distance: number): Range {
  return { low: low + distance, high: high + distance };
}

export function common(a: Range, b: Range): Range {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

export function isEmpty({ low, high }: Range): boolean {
  return low > high;
}

export function middleOf({ low, high }: Range): number {
  return (low + high) / 2;
}

/** The cents with the fewest decimals in a range, near its middle: no digit is written that the file does not hold. */
export function plainest(range: Range): number {
  const middle = middleOf(range);
  const reach = reachOf(range);
  for (let decimals = 0; decimals < MOST_DECIMALS; decimals++) {
    const rounded = Number(middle.toFixed(decimals));
    if (Math.abs(rounded - middle) <= reach) return rounded;
  }
  return middle;
}

/** How far from the middle a plainer value may be sought. */
export function reachOf({ low, high }: Range): number {
  return Math.min((high - low) / 2, FARTHEST_CENTS);
}

export const MOST_DECIMALS = 9;

/** Half a step of MTS. */
const FARTHEST_CENTS = 0.0031;
