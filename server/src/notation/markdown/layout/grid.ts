import type { Span } from "../../text";

/** Where a cell is. */
export interface Slot extends Span {
  column: number;
  /** How many columns it covers, if more than one. */
  width?: number;
}

/** A table of any kind, as far as one request needs it. */
export interface Grid {
  start: number;
  /** Its first rows: the header, and a sample of the rest. */
  top: Slot[][];
  headerRows: number;
  /** The rows that were asked for. */
  rows: Iterable<Slot[]>;
}

export const SAMPLE_ROWS = 14;

/** In a longer table, the rows between its top and those asked for are skipped. */
export const LOOK_BACK = 8192;

/** For a row with at least one cell. */
export function spanOfRow(row: Slot[]): Span {
  return { start: row[0]!.start, end: row.at(-1)!.end };
}

/** The header and a sample of the rest. No more rows are read. */
export function topOf(rows: Iterable<Slot[]>): Slot[][] {
  const top: Slot[][] = [];
  for (const row of rows) {
    top.push(row);
    if (top.length > SAMPLE_ROWS) break;
  }
  return top;
}
