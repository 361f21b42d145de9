/** UTF-16 offsets into a document. */
export interface Span {
  start: number;
  end: number;
}

/** A line's content, without its line end. */
export interface Line extends Span {
  text: string;
  /** Where the physical line starts: before `start` in a Markdown fence that is quoted or indented. */
  margin: number;
  /** Where the next line starts. */
  next: number;
}

export interface Edit extends Span {
  text: string;
}

/** The lines of text[start, end). LF, CRLF and a lone CR each end one. */
export function* linesOf(text: string, start: number = 0, end: number = text.length): Generator<Line> {
  while (start < end) {
    const line = lineFrom(text, start, end);
    yield line;
    start = line.next;
  }
}

export function lineFrom(text: string, start: number, end: number): Line {
  let stop = start;
  for (; stop < end; stop++) {
    const code = text.charCodeAt(stop);
    if (code === LF || code === CR) break;
  }
  const isCrLf = stop < end && text.charCodeAt(stop) === CR && text.charCodeAt(stop + 1) === LF;
  const next = stop === end ? end : stop + (isCrLf ? 2 : 1);
  return { start, end: stop, text: text.slice(start, stop), margin: start, next };
}

/** The document's own line end. */
export function lineEndOf(text: string): string {
  return LINE_END.exec(text)?.[0] ?? "\n";
}

/** CRLF, a lone CR or LF. */
const LINE_END = /\r\n|\r|\n/;

/** A line without the blanks around it. */
export function trimmed(line: Line): Span {
  const start = line.end - line.text.trimStart().length;
  return { start, end: Math.max(start, line.start + line.text.trimEnd().length) };
}

/** Ends count, since a cursor at either end of a word is on it. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export function caret(offset: number): Span {
  return { start: offset, end: offset };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new Error("Edits overlap.");
    pieces.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  return pieces.join("") + text.slice(done);
}

const LF = 10;
const CR = 13;
