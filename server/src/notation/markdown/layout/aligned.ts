import { linesOf, touches, type Line, type Span } from "../../text";
import { unitsNamedIn } from "../words/units";
import { LOOK_BACK, SAMPLE_ROWS, spanOfRow, type Grid, type Slot } from "./grid";

/** Tables of plain text that touch a span: a line of headings, and rows lined up under it or parted as it is. */
export function* alignedGrids(text: string, block: Span, within: Span): Generator<Grid> {
  let table: Table | undefined;
  for (const line of linesToRead(text, block, within)) {
    if (line.text.length > LONGEST_LINE || RULE.test(line.text)) continue;
    const isBlank = line.text.trim() === "";
    if (table && !isBlank && NUMBER_CELL.test(line.text)) {
      if (!hasBody(table)) table = startedWith(fittedTo(table.header, line));
      const row = rowUnder(table.header, line);
      if (row) {
        table.rows.push(row);
        continue;
      }
    }
    const header = isBlank ? undefined : asHeader(line);
    if (header || (isBlank && hasBody(table))) {
      yield* gridIfTouched(table, within);
      table = header && startedWith(header);
    }
  }
  yield* gridIfTouched(table, within);
}

interface Table {
  header: Header;
  /** The header's comes first. */
  rows: Slot[][];
}

interface Header {
  line: Line;
  slots: Slot[];
  /** What a cell is in this table. */
  cell: RegExp;
}

const LONGEST_LINE = 400;
/** `-----+-----`, `|:--|`, `═════` */
const RULE = /^[\s|]*[-=+:─-╿][-=+:|\s─-╿]*$/;
/** `702`, `3/2` or `-13.7¢`, with no letter against it. */
const NUMBER_CELL = /(?:^|[\s|│,;])[-+−~]?\d[\d.,/:\\]*[c¢]?(?:$|[\s|│,;])/;
/** `x = 1`, `if (a) {`, `play(a, b).start` */
const SOURCE_CODE = /[={}]|[;:,(]\s*$|\w\(\w*[,)].*\./;
/** Each cell of `Note | Size in cents`. */
const BETWEEN_BARS = /[^|│\s](?:[^|│]*[^|│\s])?/g;
/** Each cell of `Note   Size in cents`. */
const BETWEEN_GAPS = /\S+(?: \S+)*/g;
/** Each cell of `note,size in cents`. */
const BETWEEN_COMMAS = /[^,;\s](?:[^,;]*[^,;\s])?/g;
/** Each cell of `Note Size (cents)`. */
const WORD = /\S+(?: \([^()]*\))?/g;
/** The `12 ` of the heading `12 EDO`. */
const DIVISIONS = /\d+ (?=edo|tet|et\b)/gi;
/** `//`, `!`, `>` or the opening of a fence. It is no cell. */
const OPENING_MARK = /^\s*(?:\/\/|[!>]|```\w*)/;

function* linesToRead(text: string, block: Span, within: Span): Generator<Line> {
  const end = Math.min(block.end, within.end + SAMPLE_ROWS * 100);
  if (within.start - block.start < 2 * LOOK_BACK) return yield* linesOf(text, block.start, end);
  yield* [...linesOf(text, block.start, block.start + LOOK_BACK / 4)].slice(0, -1);
  yield* [...linesOf(text, within.start - LOOK_BACK / 4, end)].slice(1);
}

function asHeader(line: Line): Header | undefined {
  if (NUMBER_CELL.test(line.text.replace(DIVISIONS, "")) || SOURCE_CODE.test(line.text)) return undefined;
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

function startedWith(header: Header): Table {
  return { header, rows: [header.slots] };
}

function hasBody(table: Table | undefined): boolean {
  return table !== undefined && table.rows.length > 1;
}

function* gridIfTouched(table: Table | undefined, within: Span): Generator<Grid> {
  if (!table || !hasBody(table)) return;
  const rows = table.rows.filter((row) => touches(spanOfRow(row), within));
  if (rows.length === 0) return;
  yield { start: table.header.line.start, top: table.rows.slice(0, SAMPLE_ROWS), headerRows: 1, rows };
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
  const cells = text.replace(OPENING_MARK, (mark) => " ".repeat(mark.length)).matchAll(cell);
  return Array.from(cells, ({ 0: content, index }, column) => ({
    start: start + index,
    end: start + index + content.length,
    column,
  }));
}
