import { quoted } from "../../math/decimal";
import { RatioLensError } from "../../math/errors";
import { ACCEPTED_FORMS, type Expression } from "./syntax";

/** A position in an expression's text. Patterns must be sticky; white space before a token is skipped. */
export class Scanner {
  /** The end of the last token taken. */
  end = 0;
  /** The start of the last token taken. */
  start = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.upcoming >= this.text.length;
  }

  /** Where the next token starts. */
  get upcoming(): number {
    let position = this.end;
    while (/\s/.test(this.text.charAt(position))) position++;
    return position;
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.upcoming;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) {
      this.start = match.index;
      this.end = match.index + match[0].length;
    }
    return match;
  }

  /** A node that runs from `start` to the end of the last token. */
  node(start: number, body: Body<Expression>): Expression {
    // A spread of so many shapes is several times slower.
    return Object.assign(body, { start, end: this.end });
  }

  /** A node of the last token alone. */
  token(body: Body<Expression>): Expression {
    return this.node(this.start, body);
  }

  expect(pattern: RegExp, what: string): void {
    if (!this.take(pattern)) throw this.unexpected(what);
  }

  unexpected(what: string): RatioLensError {
    const found = this.peek(/[\p{L}\d]+|[^]/uy)?.[0] ?? "";
    const span = { start: this.upcoming, end: this.upcoming + found.length };
    const isDecimalComma = /\d,\d/.test(this.text.slice(Math.max(0, span.start - 1), span.start + 2));
    const problem = isDecimalComma
      ? "A decimal takes a period, not a comma."
      : `Expected ${what}, but ${found ? `found ${quoted(found)}` : "the text ends"}.`;
    return new RatioLensError("syntax", `${problem} ${ACCEPTED_FORMS}`, span);
  }
}

type Body<T> = T extends unknown ? Omit<T, "start" | "end"> : never;
