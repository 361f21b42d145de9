import { limitDenominator } from "../../math/bounded";
import { Interval } from "../../math/interval";
import { matchedRatio, nearestOddLimit } from "../../math/odd-limit";
import { Sieve, type Criteria, type SearchResult } from "../../math/search/criteria";
import { nearby } from "../../math/search/nearby";
import * as walks from "../../math/search/walks";
import { Fraction } from "../../math/fraction";
import { simplest } from "../../math/simplest";
import { compareTerms, formatTerms, type Terms } from "../../math/terms";
import type { Work } from "../../math/work";
import { toInterval } from "../../notation/expression/quantity";
import type { ApproximateOptions, Approximations, Listing } from "../../protocol";
import { bestRatios, type BestRatiosOptions } from "../../theory/best-ratios";
import { evaluateText, withDeadline, toQuantity } from "../calculator";
import { ORDERS, inOrder, ratioRow, ratioTable, searchNote, type Order } from "../../model/ratio-list";
import type { Settings } from "../../model/settings";
import { isBareCents, typedDecimal } from "../../model/site";
import { markdownTable, nearestFraction } from "../../model/wording";
import { MOST_ROWS, orError } from "./listing";

export function* approximations(input: string, given: ApproximateOptions, settings: Settings): Work<Approximations> {
  const options = {
    method: given.method && Object.hasOwn(METHODS, given.method) ? given.method : "bestRatios",
    order: given.order && Object.hasOwn(ORDERS, given.order) ? given.order : "found",
    tolerance: given.tolerance ?? settings.tolerance,
    primeLimit: given.primeLimit ?? (settings.primeLimit === Infinity ? 0 : settings.primeLimit),
    oddLimit: given.oddLimit ?? 0,
  };
  const listing =
    input.trim() === "" ? { rows: [] } : yield* orError(input, withDeadline(search(input, options, settings)));
  return {
    ...listing,
    options,
    methods: Object.entries(METHODS).map(([value, { detail }]) => ({ value, label: value, detail })),
    orders: Object.entries(ORDERS).map(([value, { label }]) => ({ value, label })),
  };
}

const COUNT = 8;

type Search = (
  x: Interval,
  options: Criteria & BestRatiosOptions & { count: number; depth: number },
) => Work<SearchResult>;

const METHODS: Record<string, { detail: string; search: Search }> = {
  bestRatios: {
    detail: "The obvious ratio, then ever closer ones",
    *search(x, options) {
      yield;
      return { ratios: bestRatios(x, options), stoppedBy: "end" };
    },
  },
  nearby: { detail: "The simplest of all ratios", search: nearby },
  byContinuedFraction: { detail: "Convergents", search: walks.byContinuedFraction },
  byTreePath: { detail: "The Stern–Brocot path", search: walks.byTreePath },
  byQuotientWalk: { detail: "That path, as far as ten convergents reach", search: walks.byQuotientWalk },
  bySuperparticular: { detail: "A fraction times (n+1)/n", search: walks.bySuperparticular },
  byNeighborhood: { detail: "Multiples of a fraction's terms, nudged", search: walks.byNeighborhood },
  neighborhood: {
    detail: "A fraction's own terms nudged by 1, at any distance",
    search: choosing((x) => walks.neighborhood(x), false),
  },
  nearestOddLimit: {
    detail: "The closest in each odd limit to 99",
    search: choosing((x) => Array.from({ length: 50 }, (_, i) => matchedRatio(nearestOddLimit(x, 2 * i + 1)))),
  },
  limitDenominator: {
    detail: "The closest with a denominator of one digit, of two, and so on",
    search: choosing((x) =>
      [1n, 2n, 3n, 4n, 5n, 6n].map((digits) => limitDenominator(x.toFraction(), 10n ** digits - 1n)),
    ),
  },
  simplest: {
    detail: "The simplest within the tolerance, a tenth of it, and so on",
    search: choosing((x, { tolerance }) =>
      [1, 10, 100, 1000, 10_000].map((share) => {
        const margin = Interval.fromCents(tolerance / share);
        return simplest(x.deviation(margin).toFraction(), x.stretch(margin).toFraction());
      }),
    ),
  },
};

/** Makes a search of a method that picks single fractions. */
function choosing(pick: (x: Interval, sieve: Sieve) => Terms[], mustBeClose: boolean = true): Search {
  return function* (x, options) {
    const sieve = new Sieve(x, options);
    const distinct = new Map(pick(x, sieve).map((terms) => [formatTerms(terms), terms]));
    yield;
    const passes = (terms: Terms): boolean =>
      (!mustBeClose || sieve.isClose(terms)) && sieve.meetsLimits(Fraction.reduce(terms));
    return { ratios: [...distinct.values()].filter(passes), stoppedBy: "end" };
  };
}

function* search(
  input: string,
  options: Required<ApproximateOptions>,
  settings: Settings,
): Work<Listing & { markdown?: string }> {
  const assumesCents = isBareCents(Number(input));
  const { value, expression } = yield* evaluateText(assumesCents ? `${input}c` : input, MOST_ROWS);
  const target = toInterval(toQuantity(value));
  const { tolerance, primeLimit, oddLimit } = options;
  const criteria = {
    tolerance,
    maxPrime: primeLimit || Infinity,
    oddLimit: oddLimit || Infinity,
    firstOddLimit: settings.oddLimit,
    decimal: typedDecimal(expression),
    count: COUNT,
    depth: COUNT,
  };
  const result = yield* METHODS[options.method]!.search(target, criteria);
  const ratios = yield* inOrder(result.ratios, target, options.order as Order);
  // The obvious ratio is worth seeing even where it lies just outside the tolerance, as 3/2 does for meantone.
  const nearest = nearestFraction(target, settings).ratio;
  const isMissing =
    options.method === "nearby" &&
    new Sieve(target, criteria).meetsLimits(nearest) &&
    !ratios.some((terms) => compareTerms(terms, nearest) === 0);
  const extra = isMissing
    ? [{ ...ratioRow(nearest, target, settings), group: `nearest in the ${settings.oddLimit}-odd-limit` }]
    : [];
  const more =
    result.stoppedBy === "count" ? `The list stops at ${COUNT}. Other options show other ratios.` : undefined;
  return {
    rows: [...ratios.map((terms) => ratioRow(terms, target, settings)), ...extra],
    note: [assumesCents && "Taken as cents.", searchNote(result) ?? more].filter(Boolean).join(" ") || undefined,
    markdown: ratios.length > 0 ? markdownTable(ratioTable(ratios, target, settings)) : undefined,
  };
}
