import { touches, type Span } from "../../text";
import { LOOK_BACK, SAMPLE_ROWS, type Grid, type Slot } from "./grid";

/** The HTML tables that touch a span. A blank line ends a block but not a table, so a header may lie before the block. */
export function* htmlGrids(text: string, within: Span): Generator<Grid> {
  const from = Math.max(0, within.start - FARTHEST_HEADER);
  const open = text.slice(from, within.start).lastIndexOf("<table");
  const starts = [...text.slice(within.start, within.end + 6).matchAll(/<table/gi)].map(
    ({ index }) => within.start + index,
  );
  if (open >= 0 && !text.slice(from + open, within.start).includes("</table")) starts.unshift(from + open);
  for (const start of starts) {
    const top: Slot[][] = [];
    for (const row of rowsFrom(text, start + 1, start + LOOK_BACK)) if (top.push(row) > SAMPLE_ROWS) break;
    const isHeader = (row: Slot[]): boolean =>
      row.every((slot) => /<th\b[^<>]*>$/i.test(text.slice(Math.max(0, slot.start - 120), slot.start)));
    const headerRows = top[1] && top[2] && isHeader(top[1]) ? 2 : 1;
    yield { start, top, headerRows, rows: rowsTouching(text, start, within) };
  }
}

const FARTHEST_HEADER = 1 << 20;
const TAG = /<(\/?)(table|tr|td|th)\b([^<>]*)>/gi;

function* rowsTouching(text: string, table: number, within: Span): Generator<Slot[]> {
  const isNear = within.start - table < LOOK_BACK;
  const from = isNear ? table + 1 : Math.max(table + 1, text.lastIndexOf("<tr", within.start));
  for (const row of rowsFrom(text, from, within.end + LOOK_BACK)) {
    if (row[0]!.start > within.end) return;
    if (touches({ start: row[0]!.start, end: row.at(-1)!.end }, within)) yield row;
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
    if (!/t[dh]/i.test(name!)) {
      if (row.length > 0) {
        yield row;
        [row, column, covered] = [[], 0, covered.map((rows) => rows - 1)];
      }
      if (name!.length > 2) return;
    } else if (!slash) {
      while (covered[column]! > 0) column++;
      const width = extent(/colspan\W+(\d\d?)/i, attributes!);
      open = { start: from + index + tag.length, end: to, column, width };
      for (let left = width; left > 0; left--) covered[column++] = extent(/rowspan\W+(\d+)/i, attributes!);
    }
  }
}

function extent(attribute: RegExp, attributes: string): number {
  return Number(attribute.exec(attributes)?.[1]) || 1;
}
