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
    while (BLANK.test(this.text.charAt(position))) position++;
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

  /** Whether this punctuation comes next. */
  isAt(mark: string): boolean {
    return this.text.startsWith(mark, this.upcoming);
  }

  /** Takes this punctuation, if it comes next. */
  skip(mark: string): boolean {
    if (!this.isAt(mark)) return false;
    this.start = this.upcoming;
    this.end = this.start + mark.length;
    return true;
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

  expect(mark: string, what: string = `"${mark}"`): void {
    if (!this.skip(mark)) throw this.unexpected(what);
  }

  unexpected(what: string): RatioLensError {
    const found = this.peek(WORD_OR_SIGN)?.[0] ?? "";
    const span = { start: this.upcoming, end: this.upcoming + found.length };
    const isDecimalComma = DECIMAL_COMMA.test(this.text.slice(Math.max(0, span.start - 1), span.start + 2));
    const problem = isDecimalComma
      ? "A decimal takes a period, not a comma."
      : `Expected ${what}, but ${found ? `found ${quoted(found)}` : "the text ends"}.`;
    return new RatioLensError("syntax", `${problem} ${ACCEPTED_FORMS}`, span);
  }
}

/** A space, a tab or a line end. */
const BLANK = /\s/;
/** What an error quotes: `fifth`, `?` */
const WORD_OR_SIGN = /[\p{L}\d]+|[^]/uy;
/** `1,5` */
const DECIMAL_COMMA = /\d,\d/;

type Body<T> = T extends unknown ? Omit<T, "start" | "end"> : never;
