import { NodeType, Tree, type SyntaxNode } from "@lezer/common";
import type { Span } from "../text";
import type { Block } from "./blocks";
import type { ColumnUnit } from "./mentions";

export interface Cell extends Span {
  column: number;
  unit?: ColumnUnit;
}

/** The cells of each row in the span, the header's too, with what their column's heading says they hold. */
export function* tableRows(block: Block, text: string, within: Span): Generator<Cell[]> {
  // A parent gives the table its place in this version of the document.
  const table = new Tree(NodeType.none, [block.leaf.table!], [block.start], block.end).topNode.firstChild!;
  const header = table.firstChild;
  const headings = header ? cellsOf(header) : [];
  const units = new Map(headings.map(({ start, end, column }) => [column, unitOfHeading(text.slice(start, end))]));
  for (let row = table.childAfter(within.start - 1); row && row.from <= within.end; row = row.nextSibling) {
    if (row.name === "TableHeader") yield headings;
    if (row.name === "TableRow") yield cellsOf(row).map((cell) => ({ ...cell, unit: units.get(cell.column) }));
  }
}

/** An empty cell has no node, so columns are counted by their bars. */
function cellsOf(row: SyntaxNode): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  for (let node = row.firstChild; node; node = node.nextSibling) {
    if (node.name === "TableCell") cells.push({ start: node.from, end: node.to, column });
    else if (node.from > row.from) column++;
  }
  return cells;
}

function unitOfHeading(heading: string): ColumnUnit | undefined {
  if (/¢|\bcents?\b|\(c\)/i.test(heading))
    return /error|deviation|diff|offset|detun|[±Δ]/i.test(heading) ? "deviation" : "cents";
  if (/\b(?:ratios?|factors?|fractions?)\b/i.test(heading)) return "ratio";
  return /\b(?:hz|hertz|freq|frequency)\b/i.test(heading) ? "hertz" : undefined;
}
