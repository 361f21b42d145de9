import type { ScaleFile } from "../../notation/scl/scale";
import type { Settings } from "../../model/settings";
import { markdownTable } from "../../model/wording";
import { scaleTable, tableCells, type TableRow } from "./table";

/** The table to copy or save, with each value in full. */
export function exportScale(scale: ScaleFile, format: "markdown" | "csv", settings: Settings): string {
  const rows = scaleTable(scale, settings).map((row, degree) => ({
    ...row,
    value: scale.entries[degree - 1]?.text ?? row.value,
  }));
  // In Markdown a bare decimal would be a factor.
  const withUnit = (row: TableRow): TableRow =>
    row.interval && row.value.includes(".") ? { ...row, value: `${row.value}¢` } : row;
  return format === "markdown" ? markdownTable(tableCells(rows.map(withUnit))) : csv(tableCells(rows));
}

const BYTE_ORDER_MARK = "\uFEFF";
const NUMERIC: readonly string[] = ["degree", "cents", "hertz"];

/** The mark makes Excel read UTF-8. A leading apostrophe keeps 3/2 from becoming a date, and = from starting a formula. */
function csv([headings = [], ...rows]: string[][]): string {
  const cell = (text: string, column: number): string => {
    const isNumber = NUMERIC.includes(headings[column]!);
    return isNumber || text === "" ? text.replace("−", "-") : `"'${text.replaceAll('"', '""')}"`;
  };
  const lines = [headings, ...rows.map((row) => row.map(cell))].map((cells) => `${cells.join(",")}\r\n`);
  return BYTE_ORDER_MARK + lines.join("");
}
