import { touches, type Span } from "../../text";
import { LOOK_BACK, spanOfRow, topOf, type Grid, type Slot } from "./grid";

/** The HTML tables that touch a span. A blank line ends a block but not a table, so a header may lie before the block. */
export function* htmlGrids(text: string, within: Span): Generator<Grid> {
  for (const start of tableStarts(text, within)) {
    const top = topOf(rowsFrom(text, start + 1, start + LOOK_BACK));
    const headerRows = top[1] && top[2] && isHeader(top[1], text) ? 2 : 1;
    yield { start, top, headerRows, rows: rowsTouching(text, start, within) };
  }
}

const FARTHEST_HEADER = 1 << 20;
/** `<td colspan="2">`, `</tr>` */
const TAG = /<(\/?)(table|tr|td|th)\b([^<>]*)>/gi;
/** `<table` */
const TABLE_OPENING = /<table/gi;
/** Text that ends in `<th align="left">`. */
const ENDS_IN_HEADER_TAG = /<th\b[^<>]*>$/i;
/** `colspan="2"` */
const COLSPAN = /colspan\W+(\d\d?)/i;
/** `rowspan="2"` */
const ROWSPAN = /rowspan\W+(\d+)/i;

/** Of the table that is still open where the span starts, and of those that open in it. */
function tableStarts(text: string, within: Span): number[] {
  const inside = text.slice(within.start, within.end + "<table".length);
  const starts = Array.from(inside.matchAll(TABLE_OPENING), ({ index }) => within.start + index);
  const from = Math.max(0, within.start - FARTHEST_HEADER);
  const before = text.slice(from, within.start);
  const opening = before.lastIndexOf("<table");
  const isOpen = opening >= 0 && !before.includes("</table", opening);
  return isOpen ? [from + opening, ...starts] : starts;
}

function isHeader(row: Slot[], text: string): boolean {
  return row.every(({ start }) => ENDS_IN_HEADER_TAG.test(text.slice(Math.max(0, start - 120), start)));
}

function* rowsTouching(text: string, table: number, within: Span): Generator<Slot[]> {
  const isNear = within.start - table < LOOK_BACK;
  const from = isNear ? table + 1 : Math.max(table + 1, text.lastIndexOf("<tr", within.start));
  for (const row of rowsFrom(text, from, within.end + LOOK_BACK)) {
    if (row[0]!.start > within.end) return;
    if (touches(spanOfRow(row), within)) yield row;
  }
}

function* rowsFrom(text: string, from: number, to: number): Generator<Slot[]> {
  let row: Slot[] = [];
  let open: Slot | undefined;
  let column = 0;
  /** For each column, how many rows a cell above still covers. */
  let covered: number[] = [];
  for (const { 0: tag, 1: slash, 2: name, 3: attributes, index } of text.slice(from, to).matchAll(TAG)) {
    if (open) row.push({ ...open, end: from + index });
    open = undefined;
    const element = name!.toLowerCase();
    if (element === "tr" || element === "table") {
      if (row.length > 0) {
        yield row;
        row = [];
        column = 0;
        covered = covered.map((rows) => rows - 1);
      }
      if (element === "table") return;
    } else if (!slash) {
      while (covered[column]! > 0) column++;
      const width = extent(COLSPAN, attributes!);
      open = { start: from + index + tag.length, end: to, column, width };
      for (let left = width; left > 0; left--) covered[column++] = extent(ROWSPAN, attributes!);
    }
  }
}

function extent(attribute: RegExp, attributes: string): number {
  return Number(attribute.exec(attributes)?.[1]) || 1;
}
