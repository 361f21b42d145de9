import { linesOf, touches, type Line, type Span } from "../../text";
import { unitsNamedIn } from "../words/units";
import { LOOK_BACK, SAMPLE_ROWS, type Grid, type Slot } from "./grid";

/** Tables of plain text that touch a span: a line of headings, and rows lined up under it or parted as it is. */
export function* alignedGrids(text: string, block: Span, within: Span): Generator<Grid> {
  let table: { header: Header; rows: Slot[][] } | undefined;
  function* finished(): Generator<Grid> {
    const rows = table?.rows.filter((row) => touches({ start: row[0]!.start, end: row.at(-1)!.end }, within)) ?? [];
    if (rows.length > 0 && table!.rows.length > 1)
      yield { start: table!.header.line.start, top: table!.rows.slice(0, SAMPLE_ROWS), headerRows: 1, rows };
  }
  for (const line of linesToRead(text, block, within)) {
    if (line.text.length > LONGEST_LINE || RULE.test(line.text)) continue;
    const hasRows = table !== undefined && table.rows.length > 1;
    const isBlank = line.text.trim() === "";
    const isRow = !isBlank && NUMBER_CELL.test(line.text);
    if (table && isRow && !hasRows) table = startedWith(fittedTo(table.header, line));
    const row = table && isRow ? rowUnder(table.header, line) : undefined;
    const header = row || isBlank ? undefined : asHeader(line);
    if (row) table!.rows.push(row);
    else if (header || (isBlank && hasRows)) {
      yield* finished();
      table = header && startedWith(header);
    }
  }
  yield* finished();
}

interface Header {
  line: Line;
  slots: Slot[];
  cell: RegExp;
}

const LONGEST_LINE = 400;
const RULE = /^[\s|]*[-=+:─-╿][-=+:|\s─-╿]*$/;
const NUMBER_CELL = /(?:^|[\s|│,;])[-+−~]?\d[\d.,/:\\]*[c¢]?(?:$|[\s|│,;])/;
const SOURCE_CODE = /[={}]|[;:,(]\s*$|\w\(\w*[,)].*\./;
const BETWEEN_BARS = /[^|│\s](?:[^|│]*[^|│\s])?/g;
const BETWEEN_GAPS = /\S+(?: \S+)*/g;
const BETWEEN_COMMAS = /[^,;\s](?:[^,;]*[^,;\s])?/g;
const WORD = /\S+(?: \([^()]*\))?/g;

function* linesToRead(text: string, block: Span, within: Span): Generator<Line> {
  const end = Math.min(block.end, within.end + SAMPLE_ROWS * 100);
  if (within.start - block.start < 2 * LOOK_BACK) return yield* linesOf(text, block.start, end);
  yield* [...linesOf(text, block.start, block.start + LOOK_BACK / 4)].slice(0, -1);
  yield* [...linesOf(text, within.start - LOOK_BACK / 4, end)].slice(1);
}

function asHeader(line: Line): Header | undefined {
  if (NUMBER_CELL.test(line.text.replace(/\d+ (?=edo|tet|et\b)/gi, "")) || SOURCE_CODE.test(line.text))
    return undefined;
  for (const cell of [BETWEEN_BARS, BETWEEN_GAPS, BETWEEN_COMMAS, WORD]) {
    const slots = slotsOf(line, cell);
    if (slots.length < 2) continue;
    // A sentence has commas and blanks too, so headings parted by them must be short and name a unit.
    const isClear = cell === BETWEEN_BARS || cell === BETWEEN_GAPS;
    const isShort =
      slots.length <= 8 && slots.every(({ start, end }) => end - start <= 20) && !line.text.trimEnd().endsWith(".");
    return isClear || (isShort && unitsNamedIn(line.text).length > 0) ? { line, slots, cell } : undefined;
  }
  return undefined;
}

function startedWith(header: Header): { header: Header; rows: Slot[][] } {
  return { header, rows: [header.slots] };
}

/** Two headings may be only one blank apart, which the first row shows by having a cell for every word. */
function fittedTo(header: Header, firstRow: Line): Header {
  const words = slotsOf(header.line, WORD);
  const isCrowded = header.cell === BETWEEN_GAPS && slotsOf(firstRow, BETWEEN_GAPS).length === words.length;
  return isCrowded ? { ...header, slots: words } : header;
}

function rowUnder(header: Header, line: Line): Slot[] | undefined {
  const slots = slotsOf(line, header.cell);
  if (slots.length === header.slots.length) return slots;
  if (header.cell === WORD || header.cell === BETWEEN_COMMAS) return undefined;
  const words = slotsOf(line, WORD);
  if (header.cell === BETWEEN_GAPS && words.length === header.slots.length) return words;
  if (slots.length < 2) return undefined;
  const shift = line.start - header.line.start;
  return slots.map((slot) => {
    const above = header.slots.find(({ start, end }) => touches(slot, { start: start + shift, end: end + shift }));
    return { ...slot, column: above?.column ?? header.slots.length + slot.column };
  });
}

function slotsOf({ text, start }: Line, cell: RegExp): Slot[] {
  // A comment's mark is no cell.
  const cells = text.replace(/^\s*(?:\/\/|[!>]|```\w*)/, (mark) => " ".repeat(mark.length)).matchAll(cell);
  return Array.from(cells, ({ 0: content, index }, column) => ({
    start: start + index,
    end: start + index + content.length,
    column,
  }));
}
