import { grouped, requireWhole } from "../../../math/errors";
import * as tree from "../../../math/tree";
import * as paths from "../../../math/tree-paths";
import { take, type Work } from "../../../math/work";
import { define, type CalculatorFunction } from "../function";
import { INTEGER, NODE, NUMBER, RANGE, TEXT, optional } from "../parameters";
import { NOTHING, integer, list, terms, text, truth, type Value } from "../value";

const x = NODE;
const pair = { a: NODE, b: NODE };
const range = optional(RANGE, "sternBrocot");
const depth = optional(NUMBER, "5");
const limit = optional(NUMBER, "10000");

export const TREE: CalculatorFunction[] = [
  define(
    "treeRange(farey)",
    "The ends of a range: sternBrocot, farey, octaveReduced, or two nodes in brackets.",
    { range },
    (args) => list((args.range ?? tree.WHOLE_TREE).map(terms)),
  ),
  define("node(3/2, octaveReduced)", "x, if it lies in the range.", { x, range }, (args) =>
    terms(tree.node(args.x, args.range)),
  ),
  define("mediant(3/2, 4/3)", "The sum of the numerators over the sum of the denominators.", pair, ({ a, b }) =>
    terms(tree.mediant(a, b)),
  ),
  define("mediantDifference(5/4, 3/2)", "The same with differences.", pair, ({ a, b }) =>
    terms(tree.mediantDifference(a, b)),
  ),
  define("areNeighbors(3/2, 4/3)", "Whether their cross products differ by 1.", pair, ({ a, b }) =>
    truth(tree.areNeighbors(a, b)),
  ),
  define("child(1/1, 4/3)", "The mediant of two neighbours; none for any other pair.", pair, ({ a, b }) =>
    terms(tree.child(a, b)),
  ),
  define("sequence(3)", "The ends and so many rounds of mediants, ascending.", { depth, range }, (args, collect) =>
    collect(tree.sequence(args.depth, args.range), terms),
  ),
  define(
    "rows(4)",
    "The ends, then the nodes that are new in each round.",
    { depth: optional(NUMBER, "10"), range },
    function* (args, collect): Work<Value> {
      const rows: Value[] = [];
      for (const nodes of tree.rows(args.depth, args.range)) {
        const row = yield* collect(nodes, terms);
        rows.push(row);
        if (row.note) return list(rows, `The list is cut off in row ${rows.length}.`);
      }
      return list(rows);
    },
  ),
  define(
    "descendants(1/1, 4/3, depth=2)",
    "The sequence between two neighbours.",
    { ...pair, depth },
    (args, collect) => collect(tree.descendants(args.a, args.b, args.depth), terms),
  ),
  define(
    "path(7/4)",
    "The ends, then each mediant on the way to x.",
    { x, range, limit },
    function* (args, collect): Work<Value> {
      const { limit = paths.DEFAULT_PATH_LIMIT } = args;
      requireWhole("limit", limit, 0);
      const nodes = yield* collect(take(paths.path(args.x, args.range), limit + 1), terms);
      const isCut = nodes.items.length > limit;
      return isCut
        ? list(nodes.items.slice(0, limit), `The path is cut off at the limit of ${grouped(limit)}.`)
        : nodes;
    },
  ),
  define("encode(4/3)", "The turns from 1/1 to x: L toward smaller, R toward larger.", { x, limit }, ({ x, limit }) => {
    const code = paths.encode(x, limit);
    if (code === null || code === "I" || paths.depthOf(x) <= code.length) return text(code);
    return { kind: "text", text: code, note: `The code is cut off after ${grouped(code.length)} turns.` };
  }),
  define('decode("RLL")', "The node that these turns lead to.", { text: TEXT }, (args) =>
    terms(paths.decode(args.text)),
  ),
  define("parents(15/13)", "The two neighbours whose mediant is x.", { x }, (args) => {
    const both = paths.parents(args.x);
    return both ? list(both.map(terms)) : NOTHING;
  }),
  define("descendancy(5/4, depth=2)", "The sequence between x's parents.", { x, depth }, (args, collect) =>
    collect(paths.descendancy(args.x, args.depth), terms),
  ),
  define("commonAncestors(4/3, 7/4)", "The nodes on both paths.", pair, ({ a, b }, collect) =>
    collect(paths.commonAncestors(a, b), terms),
  ),
  define("nearestCommonAncestor(4/3, 7/4)", "The last node on both paths.", pair, ({ a, b }) =>
    terms(paths.nearestCommonAncestor(a, b)),
  ),
  define(
    "neighborsOf(3/2, 6)",
    "Every neighbour with a denominator below the bound.",
    { x, bound: optional(INTEGER) },
    (args, collect) => collect(paths.neighborsOf(args.x, args.bound), terms),
  ),
  define("stern(8)", "The first n numbers of Stern's diatomic sequence.", { n: NUMBER }, ({ n }, collect) => {
    requireWhole("n", n, 0);
    return collect(take(tree.stern(), n), integer);
  }),
];
