import { createColors } from "picocolors";

export const EXIT = { ok: 0, badInput: 1, wrongCall: 2 } as const;

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
export const colours = createColors(
  !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : !!process.stdout.isTTY && TERM !== "dumb"),
);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit(process.exitCode);
});

let pending = "";
let showsProgress = false;

export function print(text: string): void {
  pending += `${text}\n`;
  if (pending.length > 65_536 || process.stdout.isTTY) flush();
}

export function flush(): void {
  clearProgress();
  if (pending !== "") process.stdout.write(pending);
  pending = "";
}

export function complain(message: string): void {
  flush();
  process.stderr.write(`${printable(message)}\n`);
}

/** Says why a command cannot go on, and gives its exit status. */
export function refuse(message: string, status: number = EXIT.wrongCall): number {
  complain(message);
  return status;
}

/** One line of JSON that is safe on a terminal too. */
export function printJson(value: unknown): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(JSON.stringify(value).replace(UNPRINTABLE, escape));
}

/** `\x1b` could move the cursor or retitle the window, and a direction mark such as U+202E reorder the line. */
const UNPRINTABLE = /[\p{Cc}\u202A-\u202E\u2066-\u2069\u2028\u2029]/gu;

/** Of the same length, so that a caret under it stays in place. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return character === "\t" ? " " : code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
  });
}

/** Aligns columns; those that hold numbers, to the right. */
export function printTable(cells: string[][], hasHeadings: boolean): void {
  const rows = cells.map((row) => row.map(printable));
  const body = hasHeadings ? rows.slice(1) : rows;
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, Math.min(WIDEST_ALIGNED, row[column]!.length)), 0),
    isNumeric: hasHeadings && body.every((row) => NUMBER_OR_NOTHING.test(row[column]!)),
  }));
  rows.forEach((row, index) => {
    const line = columns
      .map(({ width, isNumeric }, column) => row[column]![isNumeric ? "padStart" : "padEnd"](width))
      .join("  ")
      .trimEnd();
    print(hasHeadings && index === 0 ? colours.bold(line) : line);
  });
}

const WIDEST_ALIGNED = 44;
/** `12`, `−1.955¢` */
const NUMBER_OR_NOTHING = /^[-+−]?[\d.]*¢?$/;

/** A line of text, cut to fit, with carets under a part of it. */
export function pointAt(line: string, start: number, end: number): [text: string, carets: string] {
  const from = start > 70 ? start - 40 : 0;
  const shown = printable(line.slice(from, from + 110));
  const width = (text: string): number => [...text].length;
  const lead = from > 0 ? "…" : "";
  const carets = "^".repeat(Math.max(1, width(shown.slice(start - from, end - from))));
  return [
    lead + shown + (line.length > from + 110 ? "…" : ""),
    " ".repeat(width(lead + shown.slice(0, start - from))) + carets,
  ];
}

/** Goes through the items, counting them on a terminal once the run has taken a while. */
export function* withProgress<T>(items: T[]): Generator<T> {
  let next = Date.now() + 500;
  for (const [index, item] of items.entries()) {
    if (process.stderr.isTTY && Date.now() >= next) {
      process.stderr.write(`\r${index} of ${items.length} files`);
      [showsProgress, next] = [true, Date.now() + 100];
    }
    yield item;
  }
  clearProgress();
}

function clearProgress(): void {
  if (showsProgress) process.stderr.write("\r\x1b[K");
  showsProgress = false;
}
