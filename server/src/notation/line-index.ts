import { linesOf, type Line } from "./text";

/** Finds the lines of offsets that come in rising order, reading only as far as it is asked. */
export class LineIndex {
  private readonly lines: Generator<Line>;
  private current: Line = { start: 0, end: 0, margin: 0, next: 0, text: "" };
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
    while (this.number === 0 || (offset >= this.current.next && this.current.next > this.current.end)) {
      const end = this.source.length;
      this.current = (this.lines.next().value as Line | undefined) ?? {
        start: end,
        end,
        margin: end,
        next: end,
        text: "",
      };
      this.number++;
    }
    return this.current;
  }
}
