import { Sieve, type SearchResult } from "../../math/search/criteria";
import { compareTerms } from "../../math/terms";
import type { Work } from "../../math/work";
import { toInterval } from "../../notation/expression/quantity";
import type { ApproximateOptions, Approximations, Listing } from "../../protocol";
import { evaluateText, withDeadline, toQuantity } from "../calculator";
import { ORDERS, inOrder, ratioRow, ratioTable, searchNote, type Order } from "../../model/ratio-list";
import type { Settings } from "../../model/settings";
import { isBareCents, typedDecimal } from "../../model/site";
import { markdownTable, nearestFraction } from "../../model/wording";
import { MOST_ROWS, orError } from "./listing";
import { METHODS } from "./methods";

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
  const rows = ratios.map((terms) => ratioRow(terms, target, settings));
  // The obvious ratio is worth seeing even where it lies just outside the tolerance, as 3/2 does for meantone.
  const nearest = nearestFraction(target, settings).ratio;
  const isListed = ratios.some((terms) => compareTerms(terms, nearest) === 0);
  if (options.method === "nearby" && !isListed && new Sieve(target, criteria).meetsLimits(nearest)) {
    rows.push({ ...ratioRow(nearest, target, settings), group: `nearest in the ${settings.oddLimit}-odd-limit` });
  }
  const notes = [assumesCents && "Taken as cents.", whyItStops(result)];
  return {
    rows,
    note: notes.filter(Boolean).join(" ") || undefined,
    markdown: ratios.length > 0 ? markdownTable(ratioTable(ratios, target, settings)) : undefined,
  };
}

function whyItStops(result: SearchResult): string | undefined {
  const isFull = result.stoppedBy === "count";
  return searchNote(result) ?? (isFull ? `The list stops at ${COUNT}. Other options show other ratios.` : undefined);
}
