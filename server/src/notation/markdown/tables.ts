import type { Span } from "../text";
import type { Block } from "./blocks";
import { alignedGrids } from "./layout/aligned";
import type { Grid, Slot } from "./layout/grid";
import { htmlGrids } from "./layout/html";
import { pipeGrid } from "./layout/pipe";
import { withoutMarkup } from "./markup";
import { unitsNamedIn, type ColumnUnit } from "./words/units";

export interface Cell extends Span {
  column: number;
  /** What the heading of its column or row says that it holds. */
  unit?: ColumnUnit;
  block: Block;
  /** Where its table starts. */
  tableStart: number;
  /** Undefined for a cell of the header. */
  under?: Column;
  /** The first cell of its row, if that is a name. */
  beside?: Heading;
  row: Span;
}

export interface Heading {
  text: string;
  units: ColumnUnit[];
}

export interface Column extends Heading {
  /** The texts of its first cells. */
  sample: () => string[];
}

/** The cells of each row in the span, the header's too, in a pipe table, an HTML table or aligned text. */
export function* tableRows(block: Block, text: string, within: Span): Generator<Cell[]> {
  for (const grid of gridsIn(block, text, within)) {
    const columns = new Map<number, Column>();
    const bodyStart = grid.top[grid.headerRows]?.[0]?.start ?? Infinity;
    for (const slots of grid.rows) {
      const [first] = slots;
      if (!first) continue;
      const row = { start: first.start, end: slots.at(-1)!.end };
      const name = first.column === 0 ? rowHeading(contentOf(first, text)) : undefined;
      yield slots.map(({ start, end, column }) => {
        if (!columns.has(column)) columns.set(column, columnOf(grid, column, text));
        const under = start >= bodyStart ? columns.get(column) : undefined;
        const beside = column > 0 ? name : undefined;
        const unit = under?.units[0] ?? beside?.units[0];
        return { start, end, column, unit, block, tableStart: grid.start, under, beside, row };
      });
    }
  }
}

const LONGEST_HEADING = 200;
const LONGEST_ROW_HEADING = 40;
/** Two blanks, a tab or a bar between two words: `Note  Cents`. */
const GAP = /\S(?: {2,}|\t+| ?[|│] ?)\S/;

/** `<pre>`, whose text may be aligned. */
const PREFORMATTED = /^\s*<pre/i;

function gridsIn(block: Block, text: string, within: Span): Iterable<Grid> {
  if (block.kind === "table") return [pipeGrid(block, within)];
  const span = { start: Math.max(block.start, within.start), end: Math.min(block.end, within.end) };
  const top = text.slice(block.start, Math.min(block.end, block.start + 2 * LONGEST_HEADING));
  if (block.kind === "html" && !PREFORMATTED.test(top)) return htmlGrids(text, span);
  const mayBeAligned = block.kind === "code" || (block.kind !== "scl" && top.includes("\n") && GAP.test(top));
  return mayBeAligned ? alignedGrids(text, block, span) : [];
}

function columnOf({ top, headerRows }: Grid, column: number, text: string): Column {
  const textsIn = (rows: Slot[][]): string[] =>
    rows.flatMap((row) => {
      const slot = slotCovering(column, row);
      return slot ? [contentOf(slot, text)] : [];
    });
  const heading = textsIn(top.slice(0, headerRows)).join(" ");
  return { text: heading, units: unitsNamedIn(heading), sample: () => textsIn(top.slice(headerRows)) };
}

function slotCovering(column: number, row: Slot[]): Slot | undefined {
  if (row[column]?.column === column) return row[column];
  return row.find((slot) => slot.column <= column && column < slot.column + (slot.width ?? 1));
}

/** The `D` of `D4`: anything that a number or a ratio does not have. */
const NO_FIGURE = /[^-+\d\s./:,\\]/;
/** `702¢`, `440 Hz` */
const VALUE_WITH_UNIT = /^[-+−]?[\d.,]+ ?(?:¢|c|cents?|hz)$/i;
/** `¢`, `Hz`, `音分`. Other headings as short are notes. */
const SHORT_UNIT = /¢|hz|[^\0-ӿ]/i;

function rowHeading(text: string): Heading | undefined {
  const isName = text.length <= LONGEST_ROW_HEADING && NO_FIGURE.test(text) && !VALUE_WITH_UNIT.test(text);
  if (!isName) return undefined;
  const mayNameUnit = text.length > 2 || SHORT_UNIT.test(text);
  return { text, units: mayNameUnit ? unitsNamedIn(text) : [] };
}

function contentOf({ start, end }: Span, text: string): string {
  return withoutMarkup(text.slice(start, Math.min(end, start + LONGEST_HEADING))).trim();
}
