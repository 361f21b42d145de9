import { NodeType, Tree, type SyntaxNode } from "@lezer/common";
import type { Span } from "../../text";
import type { Block } from "../blocks";
import { topOf, type Grid, type Slot } from "./grid";

export function pipeGrid(block: Block, within: Span): Grid {
  // A parent gives the table its place in this version of the document.
  const table = new Tree(NodeType.none, [block.leaf.table!], [block.start], block.end).topNode.firstChild!;
  return { start: block.start, top: topOf(rowsIn(table, block)), headerRows: 1, rows: rowsIn(table, within) };
}

function* rowsIn(table: SyntaxNode, within: Span): Generator<Slot[]> {
  for (let row = table.childAfter(within.start - 1); row && row.from <= within.end; row = row.nextSibling) {
    if (row.name === "TableHeader" || row.name === "TableRow") yield slotsOf(row);
  }
}

/** An empty cell has no node, so columns are counted by their bars. */
function slotsOf(row: SyntaxNode): Slot[] {
  const slots: Slot[] = [];
  let column = 0;
  for (let node = row.firstChild; node; node = node.nextSibling) {
    if (node.name === "TableCell") slots.push({ start: node.from, end: node.to, column });
    else if (node.from > row.from) column++;
  }
  return slots;
}
