import { grouped } from "../../math/errors";
import { limitDenominator } from "../../math/bounded";
import { compareTerms, formatTerms, type Terms } from "../../math/terms";
import { childOfNeighbors, node as requireInRange, treeRange, type TreeRange } from "../../math/tree";
import { decode, depthOf, descent, encode, neighborsOf, parents } from "../../math/tree-paths";
import { take, type Work } from "../../math/work";
import type { Listing, Row, TreeRangeName } from "../../protocol";
import { evaluateText, NODE, termsRow, toQuantity } from "../calculator";
import type { Settings } from "../../model/settings";
import { dotted } from "../../model/wording";
import { Fraction } from "../../math/fraction";
import { MOST_ROWS, orError } from "./listing";

/** A node and every node that is one step from it. Rows in the group "here" are about the node itself. */
export function treeNode(input: string, rangeName: TreeRangeName, settings: Settings): Work<Listing> {
  return orError(input, surroundings(input, rangeName, settings));
}

const MOST_PATH_NODES = 100;
const NEIGHBOURS_SHOWN = 8;

/** `RLL`, or `I` for the root. */
const TURNS = /^(?:[LRlr]+|I)$/;

/** Where a node goes in the list, and what it is to the one in hand. */
type NodeRow = (group: string, terms: Terms, role?: string) => Row;

function* surroundings(input: string, rangeName: TreeRangeName, settings: Settings): Work<Listing> {
  const range = treeRange(rangeName);
  const root = childOfNeighbors(...range);
  const { x, isRounded } = input.trim() === "" ? { x: root, isRounded: false } : yield* readNode(input);
  requireInRange(x, range);
  const row: NodeRow = (group, terms, role) => {
    const plain = termsRow(terms, settings);
    return { ...plain, label: dotted(role, plain.label), group };
  };
  const path = [...take(descent(x, range), MOST_PATH_NODES + 1)];
  const isEndOfRange = path.length === 0;
  const rows = [
    row("here", x),
    ...(isEndOfRange ? [row("children", root, "the root, below both ends")] : familyRows(x, range, row)),
    ...path.slice(0, -1).map((ancestor, depth) => row("path", ancestor, `depth ${depth}`)),
    ...firstNeighbours(x, range).map((neighbour) => row("first neighbours", neighbour)),
  ];
  const note = dotted(
    isRounded && `The value is irrational: ${formatTerms(x)} is the closest node with a denominator up to 1,000.`,
    path.length > MOST_PATH_NODES && `The path is cut off after ${grouped(MOST_PATH_NODES)} nodes.`,
  );
  return { rows, note: note || undefined };
}

function familyRows(x: Terms, range: TreeRange, row: NodeRow): Row[] {
  const [left, right] = parents(x)!;
  return [
    row("children", childOfNeighbors(left, x), "left child"),
    row("children", childOfNeighbors(x, right), "right child"),
    row("parents", left, "left parent"),
    row("parents", right, "right parent"),
    { text: codeIn(range, x), label: "L/R code", group: "code" },
  ];
}

function firstNeighbours(x: Terms, [low, high]: TreeRange): Terms[] {
  if (x.q === 0n) return [];
  const candidates = [...take(neighborsOf(x, 20n * x.q), 4 * NEIGHBOURS_SHOWN)];
  const inRange = candidates.filter((terms) => compareTerms(low, terms) <= 0 && compareTerms(terms, high) <= 0);
  return inRange.slice(0, NEIGHBOURS_SHOWN);
}

function* readNode(input: string): Work<{ x: Terms; isRounded: boolean }> {
  if (TURNS.test(input.trim())) return { x: decode(input.trim()), isRounded: false };
  const { expression, value } = yield* evaluateText(input, MOST_ROWS);
  const quantity = toQuantity(value);
  const x = NODE.read({ node: expression, value });
  const isRounded = quantity.kind === "real" || (quantity.kind === "interval" && !quantity.interval.ratio);
  return { x: isRounded ? limitDenominator(Fraction.reduce(x), 1000n) : x, isRounded };
}

/** The turns from the range's own root. */
function codeIn(range: TreeRange, x: Terms): string {
  const skipped = Number(depthOf(childOfNeighbors(...range)));
  const code = encode(x, MOST_PATH_NODES + skipped)!.replace("I", "");
  return (code.slice(skipped) || "I") + (depthOf(x) > code.length ? "…" : "");
}
