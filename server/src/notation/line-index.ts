import { linesOf, type Line } from "./text";

/** Finds the lines of offsets that come in rising order, reading only as far as it is asked. */
export class LineIndex {
  private readonly lines: Generator<Line>;
  private current: Line = emptyLineAt(0);
  private number = 0;

  constructor(private readonly source: string) {
    this.lines = linesOf(source);
  }

  /** Counted from 1; columns are UTF-16 units, as in the editor. */
  placeOf(offset: number): { line: number; column: number } {
    const { start } = this.lineAt(offset);
    return { line: this.number, column: offset - start + 1 };
  }

  lineAt(offset: number): Line {
    while (this.number === 0 || isPast(offset, this.current)) {
      const next = this.lines.next();
      this.current = next.done ? emptyLineAt(this.source.length) : next.value;
      this.number++;
    }
    return this.current;
  }
}

/** A line with no line end is the last, so no offset is past it. */
function isPast(offset: number, { end, next }: Line): boolean {
  return offset >= next && next > end;
}

function emptyLineAt(offset: number): Line {
  return { start: offset, end: offset, margin: offset, next: offset, text: "" };
}
