import { limitDenominator } from "../../math/bounded";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { matchedRatio, nearestOddLimit } from "../../math/odd-limit";
import { Sieve, type Criteria, type SearchResult } from "../../math/search/criteria";
import { nearby } from "../../math/search/nearby";
import * as walks from "../../math/search/walks";
import { simplest } from "../../math/simplest";
import { formatTerms, type Terms } from "../../math/terms";
import type { Work } from "../../math/work";
import { bestRatios, type BestRatiosOptions } from "../../theory/best-ratios";

type Search = (
  x: Interval,
  options: Criteria & BestRatiosOptions & { count: number; depth: number },
) => Work<SearchResult>;

/** The ways to approximate an interval, in the order of their menu. */
export const METHODS: Record<string, { detail: string; search: Search }> = {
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
    search: choosing(inEachOddLimit),
  },
  limitDenominator: {
    detail: "The closest with a denominator of one digit, of two, and so on",
    search: choosing(byDigitsOfDenominator),
  },
  simplest: {
    detail: "The simplest within the tolerance, a tenth of it, and so on",
    search: choosing(inNarrowingRanges),
  },
};

function inEachOddLimit(x: Interval): Terms[] {
  const limits = Array.from({ length: 50 }, (_, index) => 2 * index + 1);
  return limits.map((limit) => matchedRatio(nearestOddLimit(x, limit)));
}

function byDigitsOfDenominator(x: Interval): Terms[] {
  return [9n, 99n, 999n, 9999n, 99_999n, 999_999n].map((largest) => limitDenominator(x.toFraction(), largest));
}

function inNarrowingRanges(x: Interval, { tolerance }: Sieve): Terms[] {
  return [1, 10, 100, 1000, 10_000].map((share) => {
    const margin = Interval.fromCents(tolerance / share);
    return simplest(x.deviation(margin).toFraction(), x.stretch(margin).toFraction());
  });
}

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
