import type { Interval } from "../../../math/interval";
import type { SearchResult } from "../../../math/search/criteria";
import { nearby } from "../../../math/search/nearby";
import * as walks from "../../../math/search/walks";
import type { Work } from "../../../math/work";
import { ORDERS, inOrder, searchNote, type Order } from "../../../model/ratio-list";
import { typedDecimal } from "../../../model/site";
import { bestRatios } from "../../../theory/best-ratios";
import type { TypedDecimal } from "../../../theory/recognition";
import { define, type CalculatorFunction, type Collect, type Parameter } from "../function";
import { CENTS, INTEGER, NUMBER, TARGET, oneOf, optional } from "../parameters";
import { list, terms, type Value } from "../value";

const start = { x: TARGET, tolerance: optional(CENTS, "5") };
const limits = {
  maxPrime: optional(NUMBER),
  minPrime: optional(NUMBER),
  oddLimit: optional(NUMBER),
  sortBy: optional(oneOf(...(Object.keys(ORDERS) as Order[]))),
};
const depth = optional(NUMBER, "10");
const maxTerms = optional(NUMBER, "10");

const TARGET_WITH_DIGITS: Parameter<{ interval: Interval; decimal?: TypedDecimal }> = {
  read: (argument) => ({ interval: TARGET.read(argument), decimal: typedDecimal(argument.node) }),
};

function searching<Options extends { x: Interval; sortBy?: Order }>(
  search: (x: Interval, options: NoInfer<Options>) => Work<SearchResult>,
): (options: Options, collect: Collect) => Work<Value> {
  return function* (options, collect) {
    return yield* ratioList(yield* search(options.x, options), options, collect);
  };
}

function* ratioList(
  result: SearchResult,
  { x, sortBy }: { x: Interval; sortBy?: Order },
  collect: Collect,
): Work<Value> {
  const ratios = yield* inOrder(result.ratios, x, sortBy);
  const { items, note } = yield* collect(ratios, terms);
  return { kind: "ratios", target: x, ratios: ratios.slice(0, items.length), note: note ?? searchNote(result) };
}

export const SEARCHES: CalculatorFunction[] = [
  define(
    "bestRatios(696.09c)",
    "The obvious ratio, then up to three more, each at most half as far off as the last.",
    { ...start, x: TARGET_WITH_DIGITS, maxPrime: limits.maxPrime, oddLimit: limits.oddLimit },
    ({ x: { interval, decimal }, ...options }, collect) => {
      const ratios = bestRatios(interval, { ...options, decimal });
      return ratioList({ ratios, stoppedBy: "end" }, { x: interval }, collect);
    },
  ),
  define(
    "nearby(400c, tolerance=15, maxPrime=5, count=2)",
    "The simplest of all ratios within the tolerance, in cents, and the limits.",
    { ...start, count: optional(NUMBER, "8"), ...limits },
    searching(nearby),
  ),
  define(
    "byContinuedFraction(1\\12, depth=3)",
    "The convergents that lie within the tolerance.",
    { ...start, depth: optional(NUMBER), maxTerms, ...limits },
    searching(walks.byContinuedFraction),
  ),
  define(
    "byTreePath(1\\12, maxPrime=17)",
    "The close ratios on the tree's path to x.",
    { ...start, depth, ...limits },
    searching(walks.byTreePath),
  ),
  define(
    "byQuotientWalk(1\\12, depth=3)",
    "The same path, as far as the first maxTerms convergents reach.",
    { ...start, depth, maxTerms, ...limits },
    searching(walks.byQuotientWalk),
  ),
  define(
    "bySuperparticular(3/2, side=lower, depth=2)",
    "A fraction times (n+1)/n, or times n/(n+1) on the lower side.",
    { ...start, depth: optional(NUMBER, "20"), side: optional(oneOf("upper", "lower"), "upper"), ...limits },
    searching(walks.bySuperparticular),
  ),
  define(
    "byNeighborhood(3/2, depth=3)",
    "Close ratios made by nudging multiples of a fraction's terms.",
    { ...start, depth, maxScale: optional(NUMBER, "100"), maxBoundary: optional(NUMBER, "5"), ...limits },
    searching(walks.byNeighborhood),
  ),
  define(
    "neighborhood(3/2)",
    "The rings round a multiple of a fraction's terms, ascending.",
    { x: TARGET, scale: optional(NUMBER, "1"), boundary: optional(NUMBER, "1"), sortBy: limits.sortBy },
    (args, collect) =>
      ratioList({ ratios: walks.neighborhood(args.x, args.scale, args.boundary), stoppedBy: "end" }, args, collect),
  ),
  define(
    "ring(3, 2)",
    "p/q and the pairs whose terms differ from it by k, unreduced.",
    { p: INTEGER, q: INTEGER, k: optional(INTEGER, "1") },
    ({ p, q, k }) => list(walks.ring(p, q, k).map(terms)),
  ),
];
