import { Fraction } from "../math/fraction";
import type { Interval } from "../math/interval";
import { factorize, oddLimit, primeLimit } from "../math/primes";
import { deviationInCents, type SearchResult } from "../math/search/criteria";
import { formatTerms, heightOf, log2Of, type Terms } from "../math/terms";
import type { Work } from "../math/work";
import type { Row } from "../protocol";
import { nameOf } from "../theory/names";
import type { Settings } from "./settings";
import * as say from "./wording";

/** A search's results as people read them: ordered, and each with its error, limits and name. */

export const ORDERS = {
  found: { label: "as found", key: () => 0 },
  error: { label: "smallest error", key: (ratio, target) => Math.abs(deviationInCents(target, ratio)) },
  cents: { label: "size", key: log2Of },
  height: { label: "simplest reduced form", key: heightOf },
  oddLimit: { label: "odd limit", key: oddLimit },
  maxPrime: { label: "largest prime", key: (ratio) => primeLimit(ratio).prime },
  minPrime: { label: "smallest prime", key: (ratio) => factorize(ratio).powers[0]?.prime ?? 1n },
  factors: {
    label: "fewest prime factors",
    key: (ratio) => factorize(ratio).powers.reduce((sum, { exponent }) => sum + Math.abs(exponent), 0),
  },
} satisfies Record<string, { label: string; key: (ratio: Fraction, target: Interval) => number | bigint }>;

export type Order = keyof typeof ORDERS;

export function* inOrder(ratios: Terms[], target: Interval, order: Order = "found"): Work<Terms[]> {
  if (order === "found") return ratios;
  const keyed: { terms: Terms; key: number | bigint }[] = [];
  for (const terms of ratios) {
    keyed.push({ terms, key: ORDERS[order].key(Fraction.reduce(terms), target) });
    yield;
  }
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ terms }) => terms);
}

export function searchNote({ ratios, stoppedBy }: SearchResult): string | undefined {
  if (stoppedBy === "cap") return "The search reached its cap, so the list is cut off.";
  return ratios.length === 0 ? "No ratio is within the tolerance and the limits." : undefined;
}

export function ratioRow(terms: Terms, target: Interval, settings: Settings): Row {
  const ratio = Fraction.reduce(terms);
  const error = say.showDeviation(deviationInCents(target, ratio), settings);
  const label = say.dotted(
    error,
    ratio.q !== terms.q && `= ${say.showRatio(ratio)}`,
    say.showLimits(ratio),
    nameOf({ ratio }),
  );
  return { text: formatTerms(terms), label, scl: ratio.toString() };
}

/** With its headings. An error is the target minus the ratio. */
export function ratioTable(ratios: Terms[], target: Interval, settings: Settings): string[][] {
  const headings = ["ratio", "reduced", "cents", "error", "odd limit", "prime limit", "factors", "name"];
  const rows = ratios.map((terms) => {
    const ratio = Fraction.reduce(terms);
    return [
      formatTerms(terms),
      ratio.q === terms.q ? "" : ratio.toString(),
      say.showCents(1200 * log2Of(ratio), settings),
      say.showDeviation(deviationInCents(target, ratio), settings),
      say.showOddLimit(ratio),
      say.showPrimeLimit(ratio),
      say.showFactors(factorize(ratio)),
      nameOf({ ratio }) ?? "",
    ];
  });
  const isUsed = headings.map((_, column) => rows.some((row) => row[column] !== ""));
  return [headings, ...rows].map((row) => row.filter((_, column) => isUsed[column]));
}
