import type { Span } from "../../text";

/** A text on its way into our own notation, which remembers where each of its characters came from. */
export class Rewritten {
  /** Undefined while every character is still in its place. */
  private origins?: Span[];

  constructor(public text: string) {}

  /** A replacement stands, as a whole, for all that it replaced. One that `keepsPlaces` has the same length. */
  replace(search: RegExp, replacement: (match: RegExpExecArray) => string, keepsPlaces: boolean = false): boolean {
    if (this.text.search(search) < 0) return false;
    const origins: Span[] = [];
    let text = "";
    let done = 0;
    const keep = (end: number): void => {
      for (; done < end; done++) origins.push(this.originOf(done, done + 1));
    };
    for (const match of this.text.matchAll(search)) {
      const written = replacement(match);
      const end = match.index + match[0].length;
      text += this.text.slice(done, match.index) + written;
      keep(keepsPlaces || written === match[0] ? end : match.index);
      const origin = this.originOf(match.index, end);
      while (origins.length < text.length) origins.push(origin);
      done = end;
    }
    text += this.text.slice(done);
    keep(this.text.length);
    const hasChanged = text !== this.text;
    this.text = text;
    this.origins = origins;
    return hasChanged;
  }

  originOf(start: number, end: number): Span {
    return this.origins ? { start: this.origins[start]!.start, end: this.origins[end - 1]!.end } : { start, end };
  }
}

/** An operand that is safe beside any operator. */
export function bracketed(operand: string): string {
  const text = operand.trim();
  return ONE_OPERAND.test(text) ? text : `(${text})`;
}

/** `1.5`, `(3/2)` */
const ONE_OPERAND = /^(?:[\d.]+|\([^()]*\))$/;
